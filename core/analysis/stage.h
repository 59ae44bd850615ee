#pragma once

#include "core/support/control.h"

#include <string>

namespace automata {

/// A stage comes after the stages it is built from.
enum class Stage { Tree, Thompson, Glushkov, Dfa, MinDfa, Sfa, Nsfa, Cdfa, Delta, Csdfa };
template <>
struct Names<Stage> {
    static constexpr std::array list{"tree", "thompson", "glushkov", "dfa",   "min-dfa",
                                     "sfa",  "nsfa",     "cdfa",     "delta", "csdfa"};
};

/// The stage's name for people: "Minimal DFA".
[[nodiscard]] std::string titleOf(Stage stage);

struct StageSize {
    /// Includes the dead state. For the tree, its nodes.
    std::size_t states = 0;
    bool dead = false;
    std::size_t transitions = 0;
    std::size_t bytes = 0;
    double seconds = 0;
    /// With a halt, the numbers are those of the part that was built.
    std::optional<Halt> halt;
    /// The halted stage that this one would have been built from; nothing of this one exists then.
    std::optional<Stage> blockedBy;
    /// Further numbers, under their JSON keys: "conflicts", "constituents".
    std::vector<std::pair<std::string, std::size_t>> facts;
};

} // namespace automata
