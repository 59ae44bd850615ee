#include "core/support/error.h"
#include "core/support/output_file.h"
#include "core/support/wording.h"
#include "tests/bench/engine/bench.h"

#include <fmt/core.h>

#include <fcntl.h>

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>

namespace automata::bench {
namespace {

/// A file in the temporary folder that goes with its owner.
struct TemporaryFile {
    explicit TemporaryFile(const char* name)
        : path(std::filesystem::temp_directory_path() / fmt::format("automata-bench-{}-{}", getpid(), name))
    {
    }
    ~TemporaryFile() { unlink(path.c_str()); }
    TemporaryFile(const TemporaryFile&) = delete;
    TemporaryFile& operator=(const TemporaryFile&) = delete;

    void fill(std::string_view piece, int copies = 1) const
    {
        OutputFile file(path);
        for (int i = 0; i < copies; ++i)
            file.write(piece);
        file.commit();
    }

    std::string path;
};

struct ProcessRun {
    double seconds = 0;
    std::size_t peakBytes = 0;
    /// The first number it printed.
    std::uint64_t count = 0;
};

ProcessRun timeProcess(std::vector<std::string> arguments, int runs)
{
    const TemporaryFile output("output");
    std::vector<char*> pointers(arguments.size() + 1, nullptr);
    std::ranges::transform(arguments, pointers.begin(),
                           [](std::string& argument) { return argument.data(); });

    rusage usage{};
    const double seconds = bestOf(runs, [&] {
        // A child of posix_spawn() would report this process's peak of memory as its own.
        const pid_t child = fork();
        if (child == 0) {
            dup2(open(output.path.c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0600), STDOUT_FILENO);
            execvp(pointers.front(), pointers.data());
            _exit(2);
        }
        int status = 0;
        if (child < 0 || wait4(child, &status, 0, &usage) < 0 || !WIFEXITED(status) ||
            WEXITSTATUS(status) > 1)
            throw Error(arguments.front() + " failed.");
    });

    const std::string printed = readFile(output.path) + " 0";
    return {seconds, static_cast<std::size_t>(usage.ru_maxrss) * kKiB,
            std::stoull(printed.substr(printed.find_first_of("0123456789")))};
}

std::vector<std::string> matchArguments(const Workload& workload, Mode mode, Engine engine,
                                        const std::string& file)
{
    return {std::filesystem::read_symlink("/proc/self/exe").replace_filename("automata"),
            "match",
            "--json",
            "--bytes",
            "--mode",
            std::string(nameOf(mode)),
            "--engine",
            std::string(nameOf(engine)),
            "-e",
            workload.patterns.front(),
            file};
}

void runProcess(const Settings& settings)
{
    printHeader({"workload", "file", "`auto`", "`dfa`", "ratio", "peak memory"});
    const TemporaryFile file("text");
    for (const Workload& workload : workloads(settings)) {
        if (!workload.isGenerated())
            continue;
        file.fill(workload.text(settings.bytes), 4);
        const ProcessRun ours =
            timeProcess(matchArguments(workload, workload.mode, Engine::Auto, file.path), 5);
        const ProcessRun textbook =
            timeProcess(matchArguments(workload, workload.mode, Engine::Dfa, file.path), 1);
        expectSame(workload.name, ours.count, textbook.count);
        printRow({workload.name, sizeText(std::filesystem::file_size(file.path)), durationText(ours.seconds),
                  durationText(textbook.seconds), times(textbook.seconds / ours.seconds),
                  sizeText(ours.peakBytes)});
    }
}

void runRipgrep(const Settings& settings)
{
    printHeader({"workload", "`automata`", "`rg -c`", "ratio", "1 KB: `automata`", "1 KB: `rg -c`"});
    const TemporaryFile file("text");
    std::vector<double> ratios;
    for (const Workload& workload : workloads(settings)) {
        if (workload.isGenerated() || workload.patterns.size() > 1)
            continue;
        const auto compare = [&](int runs) {
            const ProcessRun ours =
                timeProcess(matchArguments(workload, Mode::Lines, Engine::Auto, file.path), runs);
            const ProcessRun peer = timeProcess({"rg", "-c", "--no-config", "--no-unicode", "--crlf", "-e",
                                                 workload.patterns.front(), file.path},
                                                runs);
            expectSame(workload.name, ours.count, peer.count);
            return std::pair(ours.seconds, peer.seconds);
        };
        // The text is freed first, since fork() takes longer the more memory this process holds.
        file.fill(workload.text(settings.bytes));
        const auto [ours, peer] = compare(7);
        file.fill(workload.text(1).substr(0, 1000));
        const auto [oursSmall, peerSmall] = compare(50);
        ratios.push_back(peer / ours);
        printRow({workload.name, durationText(ours), durationText(peer), times(ratios.back()),
                  durationText(oursSmall), durationText(peerSmall)});
    }
    fmt::print("\nTo ripgrep: {}.\n", meanAndLeast(ratios));
}

const bool processRegistered = addSection("process", 20, "the whole process on a cached file", runProcess);
const bool ripgrepRegistered =
    addSection("ripgrep", 30, "the whole process in `lines` mode on a cached file", runRipgrep);

} // namespace
} // namespace automata::bench
