#pragma once

#include "core/automata/draft.h"
#include "core/support/control.h"

namespace automata {

/// Replaces each edge over characters by paths over the bytes of their UTF-8 form. States keep their numbers
/// and edges their order; the states inside a character follow, shared by all edges with the same label and
/// target. An invalid byte has no path. Throws Halted.
[[nodiscard]] Draft lowerToBytes(const Draft& draft, const Control& control);

} // namespace automata
