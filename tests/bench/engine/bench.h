#pragma once

#include "core/match/matcher.h"

#include <filesystem>

namespace automata::bench {

struct Settings {
    /// The size of each workload's text.
    std::size_t bytes = 256'000'000;
    /// Only the workloads with these names; all if empty.
    std::vector<std::string> only;

    [[nodiscard]] bool wants(std::string_view name) const;
};

/// Files a section under its name; use it as `const bool xRegistered = addSection(...)`. `./dev bench` runs
/// the sections in ascending `order`.
bool addSection(const char* name, int order, const char* title, void (*run)(const Settings&));

/// The folder that AUTOMATA_CORPUS names; nothing if it is unset.
[[nodiscard]] std::optional<std::filesystem::path> corpusFolder();
[[nodiscard]] std::string readFile(const std::filesystem::path& path);

/// A row of workloads.tsv, which lies beside the corpus. Patterns are taken as bytes.
struct Workload {
    std::string name;
    Mode mode = Mode::Ends;
    std::string input;
    std::vector<std::string> patterns;

    [[nodiscard]] bool isGenerated() const { return input.starts_with("generated"); }
    [[nodiscard]] std::shared_ptr<const Language> language() const;
    /// Generated or repeated to about `bytes`.
    [[nodiscard]] std::string text(std::size_t bytes) const;
};

/// Those that the settings ask for; prints why if there are none.
[[nodiscard]] std::vector<Workload> workloads(const Settings& settings);

/// The least time of some runs, in seconds; it stops early once the runs have taken a second.
[[nodiscard]] double bestOf(int runs, const std::function<void()>& work);

/// bestOf() for several pieces of work, taken in turns, so that a slow spell of the machine falls on all
/// alike.
[[nodiscard]] std::vector<double> bestInTurns(int rounds, const std::vector<std::function<void()>>& works);

struct Measured {
    std::uint64_t count = 0;
    /// Bytes a second in the best scan.
    double speed = 0;
    double buildSeconds = 0;
    std::string engine;
};
[[nodiscard]] Measured measure(const std::shared_ptr<const Language>& language, const MatchOptions& options,
                               const Input& input, int threads = 1);

/// Prints a Markdown table row at once, so that a long run shows its progress. printHeader() adds the rule.
void printHeader(const std::vector<std::string>& cells);
void printRow(const std::vector<std::string>& cells);
/// "12.3", of bytes a second in GB/s.
[[nodiscard]] std::string gigabytes(double speed);
/// "3.1x"
[[nodiscard]] std::string times(double ratio);
/// "geometric mean 3.1x, least 0.9x"
[[nodiscard]] std::string meanAndLeast(const std::vector<double>& ratios);
/// Prints a warning, and makes the benchmark fail, if two counts that should agree do not.
void expectSame(std::string_view what, std::uint64_t ours, std::uint64_t theirs);

} // namespace automata::bench
