#include "core/layout/graphviz.h"

#include "core/support/error.h"
#include "core/support/translation.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <sstream>
#include <system_error>

namespace automata {
namespace {

[[noreturn]] void failToRunGraphviz(int code)
{
    if (code == ENOENT)
        throw Error(translated("This needs Graphviz, whose program dot was not found. Install it with “sudo "
                               "apt install graphviz”. Tables and matching work without it."));
    throw Error(phrase("Graphviz could not be run: {}.", std::generic_category().message(code)));
}

/// A child whose standard input and output are one socket, which unlike a pipe can be written without
/// SIGPIPE.
class LayoutProcess {
public:
    explicit LayoutProcess(std::vector<std::string> words)
    {
        std::array<int, 2> ends{};
        if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
            failToRunGraphviz(errno);
        posix_spawn_file_actions_t actions;
        posix_spawn_file_actions_init(&actions);
        posix_spawn_file_actions_adddup2(&actions, ends[1], STDIN_FILENO);
        posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
        posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
        words.insert(words.begin(), "dot");
        std::vector<char*> arguments(words.size() + 1, nullptr);
        std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });
        const int code = posix_spawnp(&m_child, "dot", &actions, nullptr, arguments.data(), environ);
        posix_spawn_file_actions_destroy(&actions);
        close(ends[1]);
        m_socket = ends[0];
        if (code != 0) {
            close(m_socket);
            failToRunGraphviz(code);
        }
    }
    ~LayoutProcess()
    {
        close(m_socket);
        if (m_child != 0) {
            kill(m_child, SIGKILL);
            reap();
        }
    }
    LayoutProcess(const LayoutProcess&) = delete;
    LayoutProcess& operator=(const LayoutProcess&) = delete;

    /// Waits a few milliseconds at most, and moves what it can each way. False once the child has gone.
    bool exchange(std::string_view& input, std::string& output)
    {
        pollfd wanted{m_socket, static_cast<short>(input.empty() ? POLLIN : POLLIN | POLLOUT), 0};
        poll(&wanted, 1, 5);
        if (!input.empty()) {
            if (const auto sent = send(m_socket, input.data(), input.size(), MSG_NOSIGNAL | MSG_DONTWAIT);
                sent > 0)
                input.remove_prefix(static_cast<std::size_t>(sent));
            if (input.empty())
                shutdown(m_socket, SHUT_WR);
        }
        std::array<char, 16 * kKiB> buffer{};
        const auto received = recv(m_socket, buffer.data(), buffer.size(), MSG_DONTWAIT);
        if (received > 0)
            output.append(buffer.data(), static_cast<std::size_t>(received));
        return received > 0 || (received < 0 && (errno == EAGAIN || errno == EINTR));
    }

    /// Waits for the child to end, and returns whether it succeeded.
    bool reap()
    {
        int status = 0;
        while (waitpid(m_child, &status, 0) < 0 && errno == EINTR) {
        }
        m_child = 0;
        return status == 0;
    }

private:
    pid_t m_child = 0;
    int m_socket = -1;
};

} // namespace

bool isGraphvizInstalled()
{
    const char* const path = std::getenv("PATH"); // NOLINT(concurrency-mt-unsafe): nothing here sets it
    std::istringstream folders(path != nullptr ? path : "/bin:/usr/bin");
    for (std::string folder; std::getline(folders, folder, ':');)
        if (access((folder.empty() ? "dot" : folder + "/dot").c_str(), X_OK) == 0)
            return true;
    return false;
}

std::optional<std::string> runGraphviz(std::string_view engine, std::string_view input,
                                       std::chrono::milliseconds limit, const Control& control)
{
    control.check();
    const auto deadline = std::chrono::steady_clock::now() + limit;
    LayoutProcess process({"-Tplain", "-K" + std::string(engine)});
    std::string output;
    while (!output.ends_with("\nstop\n")) {
        control.check();
        if (std::chrono::steady_clock::now() >= deadline)
            return std::nullopt;
        if (!process.exchange(input, output))
            throw Error(translated("Graphviz could not lay out this graph."));
    }
    return output;
}

std::string renderByGraphviz(const std::vector<std::string>& arguments, std::string_view input,
                             const Control& control)
{
    LayoutProcess process(arguments);
    std::string output;
    while (process.exchange(input, output))
        control.check();
    if (!process.reap() || output.empty())
        throw Error(translated("Graphviz could not render this graph."));
    return output;
}

} // namespace automata
