#pragma once

#include "core/sfa/sfa.h"

#include <string>

namespace automata {

/// Mappings or relations applied one after another, as arrows between copies of a few states.
struct MappingPicture {
    struct State {
        std::string label;
        bool initial = false;
        bool accepting = false;
        bool dead = false;
    };
    struct Layer {
        std::string title;
        /// From and to, as indices into `states`.
        std::vector<std::pair<std::size_t, std::size_t>> arrows;
    };

    std::vector<State> states;
    std::vector<Layer> layers;
    /// How many states are not drawn.
    std::size_t omitted = 0;
};

struct TitledMapping {
    std::string title;
    Mapping mapping;
};

/// Of a DFA with more than about `most` states, it draws the way of the start state, and then the ways that
/// stay alive.
[[nodiscard]] MappingPicture pictureOf(const Dfa& dfa, std::span<const TitledMapping> chain,
                                       std::size_t most = 12);

} // namespace automata
