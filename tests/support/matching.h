#pragma once

#include "core/match/matcher.h"

namespace automata::testing {

struct Outcome {
    MatchResult result;
    std::vector<Match> matches;
    std::string engine;
    /// From a scan without a sink, which takes another way.
    std::uint64_t unlistedCount = 0;
};

/// Builds a matcher, scans the text and lists the matches.
[[nodiscard]] Outcome matchText(const std::shared_ptr<const Language>& language, const MatchOptions& options,
                                const std::string& text, int threads = 1, Journal* journal = nullptr);

/// Takes each line of the text as a FASTA record, and gives what the oracle finds in each.
[[nodiscard]] std::pair<Input, std::vector<Match>> oracleInRecords(const Language& language, Mode mode,
                                                                   std::string text);

/// Runs an engine on the random patterns and texts of one seed, in every mode, as text
/// and as FASTA records, with random chunk sizes, reductions and threads. Gives the first difference from the
/// oracle, or nothing. A case that passes a small budget is left out.
[[nodiscard]] std::string differenceFromOracle(MatchOptions options, unsigned seed,
                                               std::size_t textLength = 24);

} // namespace automata::testing
