#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace automata {

/// One or more parsed patterns in RE2's syntax. Immutable, cheap to copy, and safe to share between threads.
/// A bad pattern, option or file throws std::runtime_error, whose message names the cause.
class Regex {
public:
    struct Options {
        bool ignoreCase = false;
        /// One symbol is one byte, not one character of UTF-8.
        bool bytes = false;
        /// From 1 to 256, or 0 for one a core.
        int threads = 0;
    };

    /// What counts as a match; the same as the command's `--mode`.
    enum class Mode { Lines, Whole, Ends, Spans };

    /// Offsets are bytes of the decoded text from 0, end excluded; in FASTA, residues of the record.
    struct Match {
        /// For a line or a whole text, the lowest pattern that matches it.
        std::size_t pattern = 0;
        /// Known in every mode but Ends. A line's range leaves out its line break.
        std::optional<std::uint64_t> start;
        std::uint64_t end = 0;
        /// In Lines mode outside FASTA, from 1; otherwise 0.
        std::uint64_t line = 0;
        /// The index of the FASTA record.
        std::optional<std::size_t> record;
    };
    /// Is handed the matches in order, by one thread at a time, until it returns false; counting goes on.
    using OnMatch = std::function<bool(const Match&)>;

    explicit Regex(std::string_view pattern);
    Regex(std::string_view pattern, const Options& options);
    /// The patterns are numbered from 0.
    [[nodiscard]] static Regex anyOf(const std::vector<std::string>& patterns);
    [[nodiscard]] static Regex anyOf(const std::vector<std::string>& patterns, const Options& options);

    /// Both return the number of matches. Each call chooses a method for its text and builds its tables.
    std::uint64_t scanText(std::string_view text, Mode mode, const OnMatch& onMatch = {}) const;
    /// Undoes compression and byte-order marks, and reads FASTA as records, as the command does.
    std::uint64_t scanFile(const std::filesystem::path& path, Mode mode, const OnMatch& onMatch = {}) const;

    /// The states of the minimal DFA and of its SFA, a dead one included; nothing if the construction needs
    /// more than 1,500,000 states or 1 GiB.
    [[nodiscard]] std::optional<std::size_t> dfaStates() const;
    [[nodiscard]] std::optional<std::size_t> sfaStates() const;

private:
    struct Parsed;
    explicit Regex(std::shared_ptr<const Parsed> parsed);

    std::shared_ptr<const Parsed> m_parsed;
};

} // namespace automata
