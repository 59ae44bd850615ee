#include "core/input/spool.h"

#include "core/input/file.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

#include <cerrno>
#include <cstdlib>
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/statvfs.h>
#include <unistd.h>

namespace automata {
namespace {

/// What is left free on the disk, or a tenth of a small one.
constexpr Offset kDiskReserve = 1024 * kMiB;
constexpr std::size_t kWriteSize = kMiB;

class Spool final : public Sink {
public:
    explicit Spool(Input& input) : m_input(input) {}

    void write(std::string_view bytes) override
    {
        if (m_pending.size() + bytes.size() > (m_file.isOpen() ? kWriteSize : kSpoolMemory))
            flush();
        m_pending += bytes;
    }

    void finish() override
    {
        if (m_file.isOpen()) {
            flush();
            m_input.text = fileText(std::move(m_file), 0, m_written, m_input.name);
        } else {
            m_input.text = std::make_shared<MemoryText>(std::move(m_pending));
        }
    }

private:
    [[noreturn]] void fail(std::string_view cause) const
    {
        throw Error(phrase("its text needs a temporary file in {} ({}); set TMPDIR to a folder with "
                           "more room",
                           printable(m_folder), cause));
    }

    void create()
    {
        // /tmp is often kept in memory, which is what the file is there to spare.
        const char* chosen = std::getenv("TMPDIR");
        if (chosen != nullptr && *chosen != '\0')
            m_folder = chosen;
        else
            m_folder = ::access("/var/tmp", W_OK) == 0 ? "/var/tmp" : "/tmp";
        std::string path = m_folder + "/automata-XXXXXX";
        const int number = ::mkostemp(path.data(), O_CLOEXEC);
        if (number < 0)
            fail(lastFileProblem());
        m_file = Descriptor(number);
        ::unlink(path.c_str());
    }

    void checkRoom() const
    {
        struct statvfs disk{};
        if (::fstatvfs(m_file.number(), &disk) == 0 && disk.f_blocks > 0) {
            const Offset reserve = std::min<Offset>(kDiskReserve, disk.f_blocks * disk.f_frsize / 10);
            if (disk.f_bavail * disk.f_frsize < reserve + m_pending.size())
                fail(phrase("the disk is nearly full after {}", sizeText(m_written)));
        }
        // Writing past this limit would end the process with a signal.
        rlimit limit{};
        if (::getrlimit(RLIMIT_FSIZE, &limit) == 0 && m_written + m_pending.size() > limit.rlim_cur)
            fail(phrase("files are limited to {}", sizeText(limit.rlim_cur)));
    }

    void flush()
    {
        if (!m_file.isOpen())
            create();
        checkRoom();
        for (std::string_view rest = m_pending; !rest.empty();) {
            const ssize_t put = ::write(m_file.number(), rest.data(), rest.size());
            if (put >= 0)
                rest.remove_prefix(static_cast<std::size_t>(put));
            else if (errno != EINTR)
                fail(lastFileProblem());
        }
        m_written += m_pending.size();
        m_pending.clear();
    }

    Input& m_input;
    std::string m_pending;
    std::string m_folder;
    Descriptor m_file;
    Offset m_written = 0;
};

} // namespace

SinkPtr spool(Input& input)
{
    return std::make_unique<Spool>(input);
}

} // namespace automata
