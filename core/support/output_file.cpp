#include "core/support/output_file.h"

#include "core/support/error.h"
#include "core/support/translation.h"

#include <fmt/core.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <fcntl.h>
#include <sys/stat.h>
#include <system_error>
#include <unistd.h>
#include <utility>

namespace automata {
namespace {

/// A write past the limit on a file's size also sends its thread a signal, which would end the process with
/// all its unsaved work. This one only fails, as it does on a full disk.
ssize_t writeWithoutSizeSignal(int descriptor, std::string_view bytes)
{
    sigset_t tooLarge;
    sigset_t before;
    sigemptyset(&tooLarge);
    sigaddset(&tooLarge, SIGXFSZ);
    pthread_sigmask(SIG_BLOCK, &tooLarge, &before);
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    const int cause = errno;
    if (const timespec atOnce{}; written < 0 && cause == EFBIG)
        sigtimedwait(&tooLarge, nullptr, &atOnce);
    pthread_sigmask(SIG_SETMASK, &before, nullptr);
    errno = cause;
    return written;
}

} // namespace

OutputFile::OutputFile(std::filesystem::path path) : m_path(std::move(path))
{
    struct stat existing{};
    const bool exists = ::stat(m_path.c_str(), &existing) == 0;
    if (exists && !S_ISREG(existing.st_mode)) {
        m_descriptor = ::open(m_path.c_str(), O_WRONLY | O_CLOEXEC);
    } else {
        if (exists && ::access(m_path.c_str(), W_OK) != 0)
            fail();
        if (exists)
            m_path = std::filesystem::canonical(m_path); // A link keeps pointing at the file.
        static std::atomic<unsigned> serial{0};
        m_temporary = m_path.parent_path() / fmt::format(".automata-{}-{}.part", ::getpid(), serial++);
        m_descriptor = ::open(m_temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC,
                              exists ? existing.st_mode & 0777 : 0666);
    }
    if (m_descriptor < 0)
        fail();
}

OutputFile::~OutputFile()
{
    if (m_descriptor >= 0)
        ::close(m_descriptor);
    if (!m_temporary.empty())
        ::unlink(m_temporary.c_str());
}

void OutputFile::write(std::string_view bytes)
{
    while (!bytes.empty()) {
        const ssize_t written = writeWithoutSizeSignal(m_descriptor, bytes);
        if (written >= 0)
            bytes.remove_prefix(static_cast<std::size_t>(written));
        else if (errno != EINTR)
            fail();
    }
}

void OutputFile::commit()
{
    if (m_temporary.empty())
        return;
    if (::fsync(m_descriptor) != 0 || ::close(std::exchange(m_descriptor, -1)) != 0 ||
        ::rename(m_temporary.c_str(), m_path.c_str()) != 0)
        fail();
    m_temporary.clear();
}

void OutputFile::fail() const
{
    throw Error(phrase("Cannot write {}: {}.", m_path.string(), std::generic_category().message(errno)));
}

void writeFile(const std::filesystem::path& path, std::string_view bytes)
{
    OutputFile file(path);
    file.write(bytes);
    file.commit();
}

} // namespace automata
