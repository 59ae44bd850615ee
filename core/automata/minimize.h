#pragma once

#include "core/automata/dfa.h"
#include "core/support/control.h"

namespace automata {

struct MinimalDfa {
    Dfa dfa;
    /// For each state of the DFA that was minimised, the state it became.
    IdVector<StateId, StateId> mergedInto;
};

/// Hopcroft's algorithm, in O(kn log n) for n states and k classes. States that accept different patterns
/// stay apart. Every state must be reachable. Throws Halted only when cancelled.
[[nodiscard]] MinimalDfa minimize(const Dfa& dfa, const Control& control = {});

} // namespace automata
