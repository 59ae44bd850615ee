#pragma once

#include "core/match/engines/engines.h"
#include "core/match/kernels/probe_choice.h"
#include "core/match/spans/program.h"

namespace automata::spans {

/// Lets the search jump, while nothing is under way, to the next place where a match can begin.
struct Skimming {
    ProbeChoice choice;
    /// The bytes from a place on that its probes read.
    std::size_t reach = kOpeningLength;
    /// Past this many nanoseconds a byte it does not pay.
    double mostCost = 0;
};

/// Nothing if matches do not begin with rare bytes. Throws Halted when cancelled.
[[nodiscard]] std::optional<Skimming> skimmingFor(const Task& task, const Program& program, Bytes sample,
                                                  double mostCost);

} // namespace automata::spans
