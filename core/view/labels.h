#pragma once

#include "core/automata/alphabet.h"

#include <string>

namespace automata {

inline constexpr std::string_view kEpsilonLabel = "ε";

/// One symbol as people read it: `a`, `␣`, `\n`, `\xFF`. A literal ε, Σ or ∅ gets a backslash.
[[nodiscard]] std::string symbolLabel(Symbol symbol, Unit unit);
/// The shortest of `a`, `a,b`, `[0-4]`, `[^a]`, `Σ` and `∅` that fits. A long class ends in an ellipsis.
[[nodiscard]] std::string setLabel(const SymbolSet& symbols, const SymbolSet& universe, Unit unit);
[[nodiscard]] std::string classesLabel(const Alphabet& alphabet, std::span<const ClassId> classes);
[[nodiscard]] std::string classLabel(const Alphabet& alphabet, ClassId id);
/// A word, or ε. Past `most` symbols it ends in an ellipsis and its length.
[[nodiscard]] std::string wordLabel(std::u32string_view word, Unit unit, std::size_t most = 60);
/// "f₁₂"
[[nodiscard]] std::string subscripted(std::string_view letter, std::size_t number);
/// "{0, 2, 5}" or "∅". Past `most` members it ends in an ellipsis and their number.
[[nodiscard]] std::string stateSetLabel(std::span<const StateId> states, std::size_t most = 12);

} // namespace automata
