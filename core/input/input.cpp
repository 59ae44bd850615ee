#include "core/input/input.h"

#include "core/input/file.h"
#include "core/input/pipeline.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

#include <cerrno>
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

namespace automata {
namespace {

constexpr std::size_t kReadSize = 256 * kKiB;
constexpr int kPollMilliseconds = 10;

Descriptor openForReading(const std::filesystem::path& path, std::string_view name)
{
    // Without O_NONBLOCK, opening a FIFO waits for its writer and cannot be cancelled.
    const int number = path == "-" ? ::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                   : ::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY);
    if (number < 0)
        throw FileError(name, lastFileProblem());
    return Descriptor(number);
}

/// Reads from where the descriptor stands to its end.
void pump(const Descriptor& file, std::string_view name, Sink& sink, const Control& control)
{
    std::string block(kReadSize, '\0');
    while (true) {
        control.check();
        pollfd waiting{file.number(), POLLIN, 0};
        if (::poll(&waiting, 1, kPollMilliseconds) <= 0)
            continue;
        const ssize_t got = ::read(file.number(), block.data(), block.size());
        if (got == 0)
            break;
        if (got > 0) {
            sink.write({block.data(), static_cast<std::size_t>(got)});
            control.advance(static_cast<std::uint64_t>(got));
        } else if (errno != EINTR && errno != EAGAIN) {
            throw FileError(name, lastFileProblem());
        }
    }
    sink.finish();
}

/// Sets the text of a regular file that needs no decoding, and then takes the descriptor if it needs it.
void openIfPlain(Descriptor& file, Offset begin, Offset size, const InputOptions& options, Input& input)
{
    std::string head(std::min<Offset>(size, kHeadSize), '\0');
    // Files under /sys are shorter than they claim.
    if (file.readAt(begin, head, input.name) < head.size())
        return;
    const auto start = plainStart(head, options, input);
    if (!start)
        return;
    if (head.size() == size)
        input.text = std::make_shared<MemoryText>(std::move(head.erase(0, *start)));
    else
        input.text = fileText(std::move(file), begin + *start, size - *start, input.name);
}

std::shared_ptr<const Text> preloaded(const Text& text, const Control& control)
{
    const auto memory = static_cast<Offset>(::sysconf(_SC_PHYS_PAGES) * ::sysconf(_SC_PAGESIZE));
    if (text.size() > memory / 2)
        throw Error(phrase("preloading {} would take over half of the memory", sizeText(text.size())));
    if (control.progress != nullptr)
        control.progress->restart(text.size());
    std::string bytes;
    bytes.reserve(text.size());
    std::vector<std::uint8_t> buffer;
    while (bytes.size() < text.size()) {
        control.check();
        const std::size_t length = std::min<Offset>(kReadSize, text.size() - bytes.size());
        bytes += asChars(text.read(bytes.size(), length, buffer));
        control.advance(length);
    }
    return std::make_shared<MemoryText>(std::move(bytes));
}

void readInto(Input& input, const std::filesystem::path& path, const InputOptions& options,
              const Control& control)
{
    Descriptor file = openForReading(path, input.name);
    struct stat status{};
    if (::fstat(file.number(), &status) != 0)
        throw FileError(input.name, lastFileProblem());
    if (S_ISDIR(status.st_mode))
        throw FileError(input.name, translated("it is a folder"));

    // Standard input may be a file of which somebody has read a part. Files under /proc claim to be empty.
    const off_t begin = path == "-" ? ::lseek(file.number(), 0, SEEK_CUR) : 0;
    const Offset size = S_ISREG(status.st_mode) ? std::max<off_t>(status.st_size - begin, 0) : 0;
    if (size > 0)
        openIfPlain(file, begin, size, options, input);
    if (!input.text) {
        if (control.progress != nullptr)
            control.progress->restart(size);
        pump(file, input.name, *pipeline(options, control, input), control);
    }
    if (options.preload && !input.text->inMemory())
        input.text = preloaded(*input.text, control);
}

} // namespace

Input openInput(const std::filesystem::path& path, const InputOptions& options, const Control& control)
{
    Input input{path.string()};
    try {
        readInto(input, path, options, control);
    } catch (const FileError&) {
        throw;
    } catch (const Error& error) {
        // The layers say what is wrong, but do not know the file.
        std::string_view cause = error.what();
        cause.remove_suffix(cause.ends_with('.') ? 1 : 0);
        throw FileError(input.name, cause);
    }
    return input;
}

} // namespace automata
