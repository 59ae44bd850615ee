#pragma once

#include "core/automata/alphabet.h"
#include "core/automata/draft.h"
#include "core/support/rows.h"

namespace automata {

/// An NFA over classes of symbols with its assertions compiled away, unchanged once built. State 0 is the
/// only initial state, and every state can be reached from it. Two states are joined by at most one edge that
/// reads symbols. What is left of `$` and `\b` at the end of a pattern is in Accept::after.
struct Nfa {
    struct Edge {
        StateId to{};
        LabelId label{};
    };

    std::shared_ptr<const Alphabet> alphabet;
    /// The classes each label stands for, ascending and never none.
    Rows<LabelId, ClassId> labels;
    Rows<StateId, Edge> edges;
    Rows<StateId, StateId> epsilons;
    Rows<StateId, Accept> accepts;
    IdVector<StateId, std::optional<Origin>> origins;
    /// In a search, the states below this number are the looping initial state and its copies for the
    /// symbol before. Exactly one of them is active at any time, and the last symbol alone decides which.
    std::size_t idleStates = 0;

    [[nodiscard]] std::size_t size() const { return edges.size(); }
    [[nodiscard]] IdRange<StateId> states() const { return edges.ids(); }
    [[nodiscard]] bool isIdle(StateId state) const { return raw(state) < idleStates; }
    [[nodiscard]] bool isAccepting(StateId state) const
    {
        return countAccepted(accepts[state], After::End) > 0;
    }
    [[nodiscard]] SymbolSet symbols(LabelId label) const;
    /// One for each class on each edge, and one for each ε-edge.
    [[nodiscard]] std::size_t transitionCount() const;
    [[nodiscard]] std::size_t bytes() const;
};

} // namespace automata
