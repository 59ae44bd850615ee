#pragma once

#include "core/match/engines/engines.h"
#include "core/match/spans/skimming.h"

namespace automata::spans {

/// What a first pass is asked.
enum class Guidance {
    /// How many ends a piece of the text holds.
    Counts,
    /// Where they are, which it tells nearly as fast. The search reads what leads up to them.
    Ends,
    /// Where they are, so that an Arbiter can stand in for the search.
    Claims,
};

/// An engine of mode `ends` that tells the search for spans where to look.
struct FirstPass {
    /// One without a method says why there is none.
    Plan plan;
    Guidance guidance = Guidance::Counts;
};

/// The choice of `auto`. Throws Halted.
[[nodiscard]] FirstPass chooseFirstPass(const Task& task, const Text& like, const Program& program);
/// Skimming, if on a sample it beats the search with that guidance. Throws Halted.
[[nodiscard]] std::optional<Skimming> chooseSkimming(const Task& task, const Text& like,
                                                     const Program& program, Guidance guidance);

} // namespace automata::spans
