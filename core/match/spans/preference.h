#pragma once

#include "core/automata/draft.h"
#include "core/input/text.h"
#include "core/support/control.h"
#include "core/syntax/language.h"

namespace automata::spans {

/// All patterns as one alternation over bytes, with the ε-edges in RE2's order of preference. State 0 has one
/// ε-edge for each pattern, and only ε-edges have guards. Unlike Thompson's drawing, it joins the way into a
/// loop and the way round it as RE2 does, which decides what a loop over an empty word prefers. Throws
/// Halted.
[[nodiscard]] Draft preferenceDraft(const Language& language, const Control& control);

/// Bounds on the bytes of a pattern's matches.
struct Lengths {
    Offset least = 0;
    /// Nothing for a loop or a drawn automaton.
    std::optional<Offset> most = 0;
};

[[nodiscard]] IdVector<NodeId, Lengths> lengthsOf(const Tree& tree);

} // namespace automata::spans
