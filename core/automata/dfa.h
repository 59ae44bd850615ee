#pragma once

#include "core/automata/alphabet.h"
#include "core/support/rows.h"

namespace automata {

/// A DFA over classes of symbols, unchanged once built, so threads share it freely. States are numbered
/// breadth first from state 0, classes ascending. It is complete, so a scan never tests for a missing edge;
/// only the part left by a halted construction has transitions to kNoState.
struct Dfa {
    std::shared_ptr<const Alphabet> alphabet;
    /// The successor of a state on a class, at state * classes + class.
    std::vector<StateId> table;
    Rows<StateId, Accept> accepts;
    /// The state that rejects and loops to itself, if there is one.
    std::optional<StateId> dead;

    [[nodiscard]] std::size_t size() const { return accepts.size(); }
    [[nodiscard]] IdRange<StateId> states() const { return accepts.ids(); }
    [[nodiscard]] StateId next(StateId state, ClassId symbol) const
    {
        return table[raw(state) * alphabet->size() + raw(symbol)];
    }
    [[nodiscard]] bool isAccepting(StateId state) const
    {
        return countAccepted(accepts[state], After::End) > 0;
    }
    [[nodiscard]] std::size_t bytes() const { return table.size() * sizeof(StateId) + accepts.bytes(); }
};

} // namespace automata
