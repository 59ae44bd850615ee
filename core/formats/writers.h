#pragma once

#include "core/support/control.h"
#include "core/syntax/drawing.h"

namespace automata {

// Both formats list one transition for each symbol. They throw Error, naming the cause, for an edge with
// thousands of symbols and for a symbol that the format cannot hold.

/// A `.jff` file. States without a position get one, and several initial states get a new one in front.
[[nodiscard]] std::string jflapText(Drawing drawing);
/// Grail has no ε, so those edges are removed first. Throws Halted if that passes the budget.
[[nodiscard]] std::string grailText(const Drawing& drawing, const Control& control = {});

} // namespace automata
