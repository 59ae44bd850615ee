#pragma once

#include "core/match/scan/result.h"
#include "core/syntax/language.h"

namespace automata::testing {

/// The matches that a backtracking matcher finds one after another in valid UTF-8. It knows no drawings, and
/// is RE2 only for patterns without loopsOverEmptyWord().
[[nodiscard]] std::vector<Match> oracleSpans(const Language& language, std::string_view text);

[[nodiscard]] bool loopsOverEmptyWord(const Language& language);

} // namespace automata::testing
