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

    const Input written = openInput(output.path, {.raw = true});
    const std::string printed = written.text->copy(0, std::min<Offset>(written.text->size(), 200)) + " 0";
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

/// Whether to map the file is the choice that matters; the others here only ever make it faster.
ProcessRun ripgrepAtItsBest(const char* job, const std::string& pattern, const std::string& file, int runs)
{
    const auto with = [&](const char* reading) {
        return timeProcess({"rg", job, reading, "--no-config", "--no-unicode", "--text", "-e", pattern, file},
                           runs);
    };
    return std::ranges::min({with("--mmap"), with("--no-mmap")}, {}, &ProcessRun::seconds);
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
            const ProcessRun peer = ripgrepAtItsBest("-c", workload.patterns.front(), file.path, runs);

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

void runListing(const Settings& settings)
{
    const auto corpus = corpusFolder();
    if (!corpus)
        return;
    printHeader({"pattern", "lines", "`--list`", "peak memory", "`--list --json`", "`rg -n`", "ratio"});
    const TemporaryFile file("log");
    const std::string log = readFile(*corpus / "logs/openssh.log") + "\n";
    file.fill(log, static_cast<int>(std::max<std::size_t>(settings.bytes / log.size(), 1)));
    for (const char* pattern : {"Failed password", "Accepted \\w+", "\\d+\\.\\d+\\.\\d+"}) {
        std::vector<std::string> arguments =
            matchArguments({.patterns = {pattern}}, Mode::Lines, Engine::Auto, file.path);
        const ProcessRun counted = timeProcess(arguments, 1);
        arguments.emplace_back("--list");
        const ProcessRun json = timeProcess(arguments, 5);
        std::erase(arguments, "--json");
        const ProcessRun plain = timeProcess(arguments, 5);
        const ProcessRun peer = ripgrepAtItsBest("-n", pattern, file.path, 5);
        printRow({fmt::format("`{}`", pattern), withCommas(counted.count), durationText(plain.seconds),
                  sizeText(plain.peakBytes), durationText(json.seconds), durationText(peer.seconds),
                  times(peer.seconds / plain.seconds)});
    }
}

const bool listingRegistered =
    addSection("listing", 31, "listing the lines of a cached log into a file", runListing);
const bool processRegistered = addSection("process", 20, "the whole process on a cached file", runProcess);
const bool ripgrepRegistered =
    addSection("ripgrep", 30, "the whole process in `lines` mode on a cached file", runRipgrep);

} // namespace
} // namespace automata::bench
