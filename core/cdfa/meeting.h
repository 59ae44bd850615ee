#pragma once

#include "core/automata/nfa.h"
#include "core/cdfa/bit_matrix.h"
#include "core/support/control.h"

namespace automata {

/// The pairs of states that some word activates together: the reachable part of the NFA's product with
/// itself. Patterns are explored in parallel. Progress counts states. Throws Halted.
[[nodiscard]] BitMatrix<StateId> meetingPairs(const Nfa& nfa, const Control& control);

/// The pattern that alone has this state; nothing for the states that all patterns have in common.
/// No edge joins the states of two patterns.
[[nodiscard]] inline std::optional<PatternId> ownerOf(const Nfa& nfa, StateId state)
{
    if (state == kStart || nfa.isIdle(state) || !nfa.origins[state])
        return std::nullopt;
    return nfa.origins[state]->pattern;
}

} // namespace automata
