#pragma once

#include "core/cdfa/convolvement.h"

#include <functional>

namespace automata {

/// A colour of the conflict graph, and so a constituent DFA.
enum class CdfaId : std::uint32_t {};

/// No two conflicting states have the same colour.
struct Colouring {
    IdVector<StateId, CdfaId> colourOf;
    std::size_t colours = 0;
    /// States that all conflict with each other, ascending.
    std::vector<StateId> clique;
    /// No colouring has fewer colours: the clique's size, or more where an exhaustive search has shown it.
    std::size_t lowerBound = 0;
};

/// A state takes the lowest colour that no neighbour has yet.
struct ColouringStep {
    struct Obstacle {
        CdfaId colour{};
        StateId neighbour{};
    };

    StateId state{};
    CdfaId colour{};
    /// Each colour that its neighbours have, ascending, with the lowest neighbour that has it.
    std::vector<Obstacle> ruledOut;
};
using ColouringObserver = std::function<void(const ColouringStep&)>;

/// Orders the states by DSATUR, improves the order by iterated greedy passes and, on a small graph, by
/// exhaustive search. The observer sees the one pass that gives the result. Throws Halted when cancelled.
[[nodiscard]] Colouring colourConflicts(const ConflictGraph& graph, const Control& control = {},
                                        const ColouringObserver& observer = {});

} // namespace automata
