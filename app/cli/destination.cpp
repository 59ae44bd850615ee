#include "app/cli/destination.h"

#include "app/cli/terminal.h"
#include "core/support/output_file.h"

#include <csignal>

namespace automata {
namespace {

std::atomic<int> deferredSignal{0};

/// While it lives, a signal that would end the program is only noted. It is raised again at the end.
class SignalDeferral {
public:
    SignalDeferral()
    {
        for (std::size_t i = 0; i < kDeferred.size(); ++i) {
            m_before[i] = std::signal(kDeferred[i], [](int number) { deferredSignal = number; });
            if (m_before[i] == SIG_IGN)
                std::signal(kDeferred[i], SIG_IGN);
        }
    }
    ~SignalDeferral()
    {
        for (std::size_t i = 0; i < kDeferred.size(); ++i)
            std::signal(kDeferred[i], m_before[i]);
        if (deferredSignal != 0)
            std::raise(deferredSignal);
    }
    SignalDeferral(const SignalDeferral&) = delete;
    SignalDeferral& operator=(const SignalDeferral&) = delete;

private:
    static constexpr std::array kDeferred{SIGINT, SIGTERM, SIGHUP};
    std::array<void (*)(int), kDeferred.size()> m_before{};
};

void writeToFile(const std::string& path, const std::function<void(const Outlet&)>& produce)
{
    // Both begin with the first bytes, so that a long construction before them ends at once on Ctrl+C.
    std::optional<SignalDeferral> deferral;
    std::optional<OutputFile> file;
    const Outlet outlet = [&](std::string_view bytes) {
        if (!file) {
            std::error_code unknown;
            // A pipe may block for ever, and leaves nothing to clean up.
            if (!std::filesystem::is_other(path, unknown))
                deferral.emplace();
            file.emplace(path);
        }
        if (deferredSignal != 0)
            throw Halted(Halt::Cancelled);
        file->write(bytes);
    };
    produce(outlet);
    outlet({});
    file->commit();
}

} // namespace

void writeTo(const std::string& path, const std::function<void(const Outlet&)>& produce)
{
    if (path.empty() || path == "-")
        produce([](std::string_view bytes) { print(bytes); });
    else
        writeToFile(path, produce);
}

} // namespace automata
