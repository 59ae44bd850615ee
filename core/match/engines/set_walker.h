#pragma once

#include "core/automata/subsets.h"
#include "core/match/scan/method.h"

#include <algorithm>
#include <array>

namespace automata {

/// Moves the set of active NFA states, one byte at a time.
class SetWalker : public Walker {
public:
    explicit SetWalker(const Nfa& nfa) : m_nfa(nfa), m_stepper(nfa), m_classOf(nfa.alphabet->byteClasses()) {}

    std::uint64_t advance(Config& config, Bytes bytes) override
    {
        std::uint64_t count = 0;
        for (const std::uint8_t byte : bytes) {
            if (config.empty())
                break;
            const ClassId symbol{m_classOf[byte]};
            count += countAccepted(m_stepper.accepts(config), m_nfa.alphabet->kind(symbol));
            m_stepper.step(config, symbol, m_next);
            config.swap(m_next);
        }
        return count;
    }
    [[nodiscard]] std::span<const Accept> accepted(const Config& config) override
    {
        return m_stepper.accepts(config);
    }
    [[nodiscard]] bool isDead(const Config& config) const override { return config.empty(); }

    /// With every state active, a block of this size takes some milliseconds.
    [[nodiscard]] static std::size_t blockSizeFor(const Nfa& nfa)
    {
        return std::clamp<std::size_t>(8 * kMiB / nfa.size(), 64, 64 * kKiB);
    }

protected:
    [[nodiscard]] ClassId classOf(std::uint8_t byte) const { return ClassId{m_classOf[byte]}; }

private:
    const Nfa& m_nfa;
    SubsetStepper m_stepper;
    std::array<std::uint8_t, 256> m_classOf;
    StateSet m_next;
};

} // namespace automata
