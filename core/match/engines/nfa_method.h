#pragma once

#include "core/match/engines/lean_nfa.h"
#include "core/match/kernels/prefilter.h"
#include "core/match/kernels/stream_graph.h"
#include "core/match/scan/method.h"

namespace automata {

/// Matching without a full DFA. A configuration is a set of NFA states, so a walker can change between the
/// prefilter, the lazy DFA and bit streams at any byte, and does so when one stops paying.
class NfaMethod final : public Method {
public:
    struct Tactics {
        std::shared_ptr<const Prefilter> prefilter;
        /// Without it, everything is left to the lazy DFA.
        std::shared_ptr<const StreamGraph> streams;
        /// What the bit streams cost on a sample, in nanoseconds a byte.
        double streamCost = 0;
        /// The size of each thread's lazy DFA.
        std::size_t cacheBytes = 32 * kMiB;
    };

    NfaMethod(std::shared_ptr<const Nfa> nfa, Tactics tactics, Isa isa);

    [[nodiscard]] Config start() const override { return m_start; }
    [[nodiscard]] std::unique_ptr<Walker> walker() const override;
    [[nodiscard]] Traits traits() const override;

private:
    std::shared_ptr<const Nfa> m_nfa;
    Tactics m_tactics;
    Isa m_isa;
    Config m_start;
};

} // namespace automata
