#pragma once

#include "core/automata/dfa.h"
#include "core/automata/nfa.h"
#include "core/support/control.h"

namespace automata {

struct SubsetDfa {
    Dfa dfa;
    /// The NFA states that each state stands for, ascending. The dead state is the empty set.
    Rows<StateId, StateId> subsets;
};

/// The subset construction: up to 2^n states from n. A halted run keeps the states found within its budget.
[[nodiscard]] Built<SubsetDfa> determinize(const Nfa& nfa, const Control& control = {});

} // namespace automata
