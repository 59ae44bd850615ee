#pragma once

#include "core/match/kernels/lazy_dfa.h"

namespace automata {

/// A few bytes at fixed distances from the start of every match, chosen for being rare in a sample of the
/// text. The ways a match can begin are shared out among eight buckets, and one bucket must pass all probes.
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
    Run skim(LazyDfa& dfa, LazyDfa::Row& row, Bytes bytes, std::uint64_t& count, double costLimit) const;

private:
    Prefilter(std::vector<Probe> probes, Isa isa);

    std::vector<Probe> m_probes;
    const Kernels* m_kernels;
    /// A run from a start that fails the probes is dead after this many bytes.
    std::size_t m_reach = 0;
};

} // namespace automata
