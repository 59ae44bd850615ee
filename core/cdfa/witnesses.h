#pragma once

#include "core/cdfa/convolvement.h"
#include "core/cdfa/inclusion.h"

namespace automata {

/// Short words that show how two states relate. A conflict has all three, unless it is undecided.
struct Witnesses {
    std::optional<ClassWord> both;
    std::optional<ClassWord> onlyFirst;
    std::optional<ClassWord> onlySecond;
};

/// Throws Halted.
[[nodiscard]] Witnesses findWitnesses(const Nfa& nfa, const Convolvement& relation, StateId first,
                                      StateId second, const Control& control = {});

} // namespace automata
