#pragma once

#include "core/cdfa/convolvement.h"

namespace automata {

struct ExactColouring {
    enum class Outcome { Found, Impossible, TooHard };
    Outcome outcome = Outcome::TooHard;
    /// When found: colouring the states greedily in this order takes no more colours than were asked for.
    std::vector<StateId> order;
};

/// Searches exhaustively for a colouring with at most `colours` colours, within a fixed effort. States with
/// fewer neighbours than that can always be coloured last, so only the rest of the graph has to be small.
/// Throws Halted when cancelled.
[[nodiscard]] ExactColouring colourExactly(const ConflictGraph& graph, std::size_t colours,
                                           const Control& control);

} // namespace automata
