#pragma once

#include "core/document/document.h"

namespace automata {

/// The bytes of a typed word. Escapes are those of readCutWord(), but `|` is itself; `ε` alone is the empty
/// word, and `\ε` alone that letter.
[[nodiscard]] std::string readTestWord(std::string_view typed, Unit unit);
/// What readTestWord() reads back as the same word.
[[nodiscard]] std::string typedTestWord(std::string_view word, Unit unit);

/// One word a line; empty lines are passed over. A line may end in "accept", "accepted", "reject" or
/// "rejected", in any case, after spaces, tabs or a comma; the other words get `expected`.
[[nodiscard]] std::vector<TestWord> readTestWords(std::string_view text, std::optional<Expectation> expected,
                                                  Unit unit);

} // namespace automata
