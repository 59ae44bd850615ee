#pragma once

#include "core/match/scan/method.h"
#include "core/match/scan/options.h"
#include "core/syntax/language.h"
#include "core/syntax/parse.h"

namespace automata::testing {

// The oracle simulates the pattern nondeterministically on its syntax tree, with sets of offsets. It shares
// nothing with the engine but the parser.

[[nodiscard]] std::shared_ptr<const Language> languageOf(const std::vector<std::string>& patterns,
                                                         const ParseOptions& options = {},
                                                         std::optional<std::string> alphabet = {});

/// Whether the text is, as a whole, a word of some pattern.
[[nodiscard]] bool oracleAccepts(const Language& language, std::string_view text);
/// Every pair of offset and pattern at which a match ends, ascending.
[[nodiscard]] std::vector<Hit> oracleEnds(const Language& language, std::string_view text);
/// The numbers, from 1, of the lines that hold a match.
[[nodiscard]] std::vector<std::uint64_t> oracleLines(const Language& language, std::string_view text);
/// The count in any mode but spans.
[[nodiscard]] std::uint64_t oracleCount(const Language& language, Mode mode, std::string_view text);

} // namespace automata::testing
