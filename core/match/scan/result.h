#pragma once

#include "core/input/text.h"
#include "core/support/ids.h"

#include <functional>
#include <memory>
#include <optional>

namespace automata {

class Matcher;

/// Offsets are in the input's text, also for FASTA; subtract the record's begin for residues.
struct Match {
    /// For a line or a whole text, the lowest pattern that matches there.
    PatternId pattern{};
    /// Known in every mode but `ends`. A line's range leaves out its line break.
    std::optional<Offset> start;
    Offset end = 0;
    /// In lines mode, from 1; otherwise 0.
    std::uint64_t line = 0;
    /// The index of the FASTA record.
    std::optional<std::size_t> record;
    bool operator==(const Match&) const = default;
};

/// Is handed the matches in file order, by one thread at a time, until it returns false; counting goes on.
using MatchSink = std::function<bool(const Match&)>;

/// Where a mode puts its matches: it counts them, and hands them to the sink until that refuses one.
class MatchOutput {
public:
    /// Counts for each of `patterns` apart, if they are several.
    MatchOutput(MatchSink sink, std::size_t patterns)
        : m_sink(std::move(sink)), m_perPattern(patterns > 1 ? patterns : 0, 0)
    {
    }

    void add(const Match& match)
    {
        ++m_count;
        countFor(match.pattern, 1);
        if (m_sink && !m_sink(match))
            m_sink = nullptr;
    }
    void addUnlisted(std::uint64_t count) { m_count += count; }
    /// A span DFA numbers further spans of a pattern beyond the last pattern.
    void countFor(PatternId pattern, std::uint64_t count)
    {
        if (raw(pattern) < m_perPattern.size())
            m_perPattern[pattern] += count;
        else if (!m_perPattern.empty())
            m_perPattern[static_cast<PatternId>(raw(pattern) % m_perPattern.size())] += count;
    }

    [[nodiscard]] bool lists() const { return m_sink != nullptr; }
    [[nodiscard]] bool wantsMore() const { return lists() || !m_perPattern.empty(); }
    [[nodiscard]] std::uint64_t count() const { return m_count; }
    [[nodiscard]] const IdVector<PatternId, std::uint64_t>& perPattern() const { return m_perPattern; }

private:
    MatchSink m_sink;
    std::uint64_t m_count = 0;
    IdVector<PatternId, std::uint64_t> m_perPattern;
};

struct MatchResult {
    std::uint64_t count = 0;
    /// Filled if MatchOptions::perPattern is set. A line counts for each pattern that it matches.
    IdVector<PatternId, std::uint64_t> perPattern;
    Offset bytes = 0;
    /// The threads that the scan could use.
    int threads = 1;
    /// Of the whole scan, with the listing and the counts for each pattern.
    double seconds = 0;
    /// For a rejected whole text, the offset of the byte that no word continues with; nothing if it ends too
    /// soon.
    std::optional<Offset> diedAt;
    /// A rejected whole text would be accepted without its final line break.
    bool onlyLineBreakToBlame = false;
    /// If the run of a span DFA was lost, the matcher that then read the text again.
    std::shared_ptr<const Matcher> redoneBy;
};

} // namespace automata
