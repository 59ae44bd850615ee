#pragma once

#include "core/match/scan/result.h"
#include "core/syntax/parse.h"

namespace automata::testing {

/// The matches that RE2 finds one after another for the patterns as one alternation; nothing if it refuses
/// them. Of the options it takes the unit and `ignoreCase`.
[[nodiscard]] std::optional<std::vector<Match>> re2Spans(const std::vector<std::string>& patterns,
                                                         const ParseOptions& options, std::string_view text);

/// The first difference between two lists of spans, or nothing.
[[nodiscard]] std::string firstDifference(const std::vector<Match>& ours, const std::vector<Match>& theirs);

} // namespace automata::testing
