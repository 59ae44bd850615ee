#pragma once

#include "core/automata/nfa.h"
#include "core/input/text.h"
#include "core/match/kernels/kernels.h"

namespace automata {

/// How many bytes of a match are followed path by path.
inline constexpr std::size_t kOpeningLength = 4;

/// Probes that every match passes, at its start or up to `lead` bytes before it.
struct ProbeChoice {
    std::vector<Probe> probes;
    /// Many patterns have their rare bytes at different depths, and are shifted to put those under the
    /// probes.
    std::size_t lead = 0;
    /// The share of places expected to pass the probes that vectors test.
    double rate = 1;
};

/// Chooses the probes that are rarest in a sample of the text. The ways a match can begin are shared out
/// among eight buckets. The NFA must search, have no ε-edges, and not accept in an idle state.
[[nodiscard]] ProbeChoice chooseProbes(const Nfa& nfa, Bytes sample);

} // namespace automata
