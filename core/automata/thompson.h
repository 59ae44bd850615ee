#pragma once

#include "core/automata/draft.h"
#include "core/support/control.h"

namespace automata {

/// Thompson's construction, with concatenation sharing a state: linear in the expanded pattern.
/// Adds the pattern's states to `draft`, beginning at `from`. Throws Halted.
void addThompson(Draft& draft, const Tree& tree, PatternId pattern, StateId from, const Control& control);

} // namespace automata
