#pragma once

#include "core/match/matcher.h"

namespace automata::testing {

struct Outcome {
    MatchResult result;
    std::vector<Match> matches;
    std::string engine;
};

/// Builds a matcher, scans the text and lists the matches.
[[nodiscard]] Outcome matchText(const std::shared_ptr<const Language>& language, const MatchOptions& options,
                                const std::string& text, int threads = 1, Journal* journal = nullptr);

/// Runs an engine on the random patterns and texts of one seed, in the modes whole, ends and lines, as text
/// and as FASTA records, with random chunk sizes, reductions and threads. Gives the first difference from the
/// oracle, or nothing. A case that passes a small budget is left out.
[[nodiscard]] std::string differenceFromOracle(MatchOptions options, unsigned seed,
                                               std::size_t textLength = 24);

} // namespace automata::testing
