#pragma once

#include "core/match/kernels/lazy_dfa.h"
#include "core/match/kernels/probe_choice.h"

namespace automata {

/// Lets a lazy DFA pass over the text in which the probes rule out every match.
class Prefilter {
public:
    /// Nothing if the NFA does not search, has ε-edges, can match the empty word, or has no rare bytes.
    [[nodiscard]] static std::optional<Prefilter> build(const Nfa& nfa, Bytes sample, Isa isa);

    [[nodiscard]] std::span<const Probe> probes() const { return m_probes; }

    struct Run {
        std::size_t walked = 0;
        /// An estimate in nanoseconds, without that of building DFA states.
        double work = 0;
    };
    /// Moves the DFA as its own walk would, but while it is idle, jumps to the next start that passes the
    /// probes. Gives up, in an exact state, once it costs more than `costLimit` nanoseconds a byte.
    Run skim(LazyDfa& dfa, LazyDfa::Row& row, Bytes bytes, HitCounter& found, double costLimit) const;

private:
    Prefilter(ProbeChoice choice, Isa isa);

    std::vector<Probe> m_probes;
    std::size_t m_lead;
    const Kernels* m_kernels;
    /// A run from a start that fails the probes is dead after this many bytes.
    std::size_t m_reach = kOpeningLength;
    /// Nanoseconds for each byte passed over.
    double m_findCost = 0;
};

} // namespace automata
