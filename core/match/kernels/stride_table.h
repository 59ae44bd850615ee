#pragma once

#include "core/match/kernels/byte_table.h"

namespace automata {

using LaneStates = std::array<StateId, kLanes>;

/// A ByteTable that takes 1, 2, 4 or 8 bytes a step, for walking several lanes at once: a walk waits for one
/// load a step, and the loads of different lanes overlap.
class StrideTable {
public:
    /// The widest stride whose table has at most `maxEntries`, or else stride 1. Nothing if even that is too
    /// large for an entry.
    [[nodiscard]] static std::optional<StrideTable> build(const ByteTable& table, std::size_t maxEntries,
                                                          Isa isa);
    /// How many entries fit this processor's second-level cache.
    [[nodiscard]] static std::size_t cacheEntries();

    [[nodiscard]] unsigned stride() const { return m_folding.stride; }
    [[nodiscard]] std::size_t bytes() const { return m_entries.size() * sizeof(std::uint32_t); }
    /// Nanoseconds a byte, for the planner.
    [[nodiscard]] double cost() const;

    /// Walks kLanes neighbouring parts of `laneLength` bytes each, a multiple of kLaneTile, and returns the
    /// sum of their counts. If a byte kills every state, all lanes end dead: the text does.
    std::uint64_t walk(LaneStates& states, const std::uint8_t* text, std::size_t laneLength) const;

    /// A step in which a match ends: its first byte in the text, and the state before that.
    struct Counting {
        std::uint32_t at = 0;
        StateId state{};
    };
    using LaneCountings = std::array<std::vector<Counting>, kLanes>;
    /// walk(), which replaces `countings` by each lane's. Some step of the table must count.
    void locate(LaneStates& states, const std::uint8_t* text, std::size_t laneLength,
                LaneCountings& countings) const;

private:
    StrideTable(const ByteTable& table, const std::vector<std::uint32_t>& digits, Folding folding, Isa isa);

    Folding m_folding;
    const Kernels* m_kernels;
    /// The successor times m_stateSpacing in the low 24 bits, and the count in the high 8.
    std::vector<std::uint32_t> m_entries;
    std::uint32_t m_stateSpacing = 1;
    std::uint32_t m_symbolSpacing = 1;
    bool m_counts;
    std::optional<StateId> m_dead;
};

} // namespace automata
