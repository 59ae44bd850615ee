#pragma once

#include "core/match/engines/engines.h"
#include "core/match/spans/program.h"

namespace automata::spans {

/// An engine of mode `ends` that tells the search for spans where to look.
struct FirstPass {
    /// One without a method says why there is none.
    Plan plan;
    /// It tells where the ends are nearly as fast as it counts them.
    bool lists = false;
};

/// The choice of `auto`. Throws Halted.
[[nodiscard]] FirstPass chooseFirstPass(const Task& task, const Text& like, const Program& program);

} // namespace automata::spans
