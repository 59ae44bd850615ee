#pragma once

#include "core/cdfa/cdfa_set.h"

namespace automata {

/// The minimal c-DFA partition of an NFA, with all that led to it. Unchanged once built.
///
/// The active NFA states of one colour always form a chain under "convolves to". The c-DFA is in the most
/// specific of them, which has the highest priority and inherits the transitions and accepts of the others.
struct Partition {
    std::shared_ptr<const Nfa> nfa;
    Convolvement relation;
    Colouring colouring;
    /// Each NFA state's c-DFA and priority. An initial state that is always active is the resting state of
    /// every c-DFA, and is listed under the first.
    IdVector<StateId, Move> placeOf;
    /// The next lower state of its chain, like a failure link of Aho and Corasick; or kNoState.
    IdVector<StateId, StateId> inheritsFrom;
    std::shared_ptr<const CdfaSet> minimal;

    /// The NFA state of a state of the minimal set that is not resting.
    [[nodiscard]] StateId nfaState(Move place) const
    {
        return minimal->cdfas[place.cdfa].members[place.state].front();
    }
};

/// The NFA must have no ε-edges. Throws Halted.
[[nodiscard]] Partition partitionNfa(std::shared_ptr<const Nfa> nfa, const Control& control = {},
                                     std::size_t effort = kInclusionEffort);

} // namespace automata
