#pragma once

#include "core/input/text.h"
#include "core/support/ids.h"

#include <functional>
#include <optional>

namespace automata {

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

struct MatchResult {
    std::uint64_t count = 0;
    /// Filled if MatchOptions::perPattern is set. A line counts for each pattern that it matches.
    IdVector<PatternId, std::uint64_t> perPattern;
    Offset bytes = 0;
    /// The threads that the scan could use.
    int threads = 1;
    double seconds = 0;
    /// For a rejected whole text, the offset of the byte that no word continues with; nothing if it ends too
    /// soon.
    std::optional<Offset> diedAt;
    /// A rejected whole text would be accepted without its final line break.
    bool onlyLineBreakToBlame = false;
};

} // namespace automata
