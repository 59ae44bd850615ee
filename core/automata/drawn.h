#pragma once

#include "core/automata/draft.h"
#include "core/support/control.h"

namespace automata {

/// Adds a drawn automaton as it is, with ε-edges from `from` to its initial states. Its states keep their
/// order, and the states inside edges that read several symbols follow. A state's origin is the span
/// [n, n + 1) for state n of the drawing.
void addDrawn(Draft& draft, const Drawing& drawing, PatternId pattern, StateId from);

/// The same without ε-edges, from state 0: each state takes over the edges of its ε-closure. Throws Halted.
void addDrawnWithoutEpsilon(Draft& draft, const Drawing& drawing, PatternId pattern, const Control& control);

} // namespace automata
