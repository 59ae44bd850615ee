#pragma once

#include "core/analysis/analysis.h"

namespace automata {

// An automaton as a drawing of the same language, without positions. A state accepts if it accepts some
// pattern.

[[nodiscard]] Drawing drawingOf(const Nfa& nfa);
/// Leaves out the dead state, unless it is the initial one.
[[nodiscard]] Drawing drawingOf(const Dfa& dfa);
/// Builds the stage if need be. Throws Halted if it does not fit the budget, and Error for a stage that is
/// not one finite automaton.
[[nodiscard]] Drawing drawingOf(Analysis analysis, Stage stage, const Control& control = {});

/// Throws Error if a drawing made over this unit would read otherwise as characters.
void requireCharacters(const Drawing& drawing, Unit unit);

/// Gives each state without a position one, in columns by its distance from the initial states.
void placeStates(Drawing& drawing);

/// A language of one drawn automaton.
[[nodiscard]] Language drawnLanguage(Drawing drawing);

} // namespace automata
