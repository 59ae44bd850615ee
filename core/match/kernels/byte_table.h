#pragma once

#include "core/input/text.h"
#include "core/match/kernels/kernels.h"
#include "core/sfa/sfa.h"

namespace automata {

/// A deterministic automaton over bytes, laid out for the textbook walk: one lookup a byte.
class ByteTable {
public:
    struct Step {
        /// The first entry of the successor's row.
        std::uint32_t row;
        /// The matches that end just before the byte.
        std::uint32_t count;
    };

    explicit ByteTable(const Dfa& dfa);
    /// An SFA is a DFA too; its states are given as StateIds, and it counts nothing.
    explicit ByteTable(const Sfa& sfa);

    [[nodiscard]] std::size_t size() const { return m_steps.size() / m_classes; }
    [[nodiscard]] std::uint32_t classes() const { return m_classes; }
    [[nodiscard]] const ByteLookup& classOf() const { return m_classOf; }
    [[nodiscard]] std::span<const Step> steps() const { return m_steps; }
    [[nodiscard]] std::optional<StateId> dead() const { return m_dead; }
    /// The highest count of any step.
    [[nodiscard]] std::uint32_t mostCounted() const { return m_mostCounted; }
    [[nodiscard]] std::size_t bytes() const { return m_steps.size() * sizeof(Step); }

    std::uint64_t walk(StateId& state, Bytes bytes) const;
    static constexpr std::size_t kSideBySide = 4;
    /// The same for several runs at once, whose lookups overlap.
    std::array<std::uint64_t, kSideBySide> walk(std::array<StateId, kSideBySide>& states, Bytes bytes) const;

    /// The bytes were walked from `assumed` and led to `exit`, but the run really enters in `actual`. Walks
    /// both until they meet, corrects `exit`, and returns what to add to the count, modulo 2^64.
    std::uint64_t correct(StateId assumed, StateId actual, Bytes bytes, StateId& exit) const;

private:
    ByteLookup m_classOf;
    std::uint32_t m_classes;
    std::vector<Step> m_steps;
    std::optional<StateId> m_dead;
    std::uint32_t m_mostCounted = 0;
};

} // namespace automata
