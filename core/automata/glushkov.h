#pragma once

#include "core/automata/draft.h"
#include "core/support/control.h"

namespace automata {

/// Glushkov's construction: one state for each position of the expanded pattern, numbered from the left, and
/// no ε-edges, at the price of up to n² edges. Adds them to `draft`, sharing its state 0. Throws Halted.
void addGlushkov(Draft& draft, const Tree& tree, PatternId pattern, const Control& control);

} // namespace automata
