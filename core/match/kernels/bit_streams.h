#pragma once

#include "core/automata/subsets.h"
#include "core/input/text.h"
#include "core/match/kernels/stream_graph.h"

#include <deque>
#include <functional>

namespace automata {

/// Simulates an NFA bit-parallel over the text: one vector operation takes an edge for 512 bytes at once.
/// The cost grows with the states that are active somewhere in a tile, not with how they combine, so it suits
/// the patterns whose DFA explodes. One for each thread.
class BitStreams {
public:
    BitStreams(const StreamGraph& graph, Isa isa);

    /// Is told of each match by the index of the byte that it ends before, in no particular order.
    using OnMatch = std::function<void(std::size_t end, PatternId pattern)>;

    /// As Walker::advance().
    std::uint64_t advance(StateSet& active, Bytes bytes, const OnMatch& onMatch = {});
    /// An estimate of all work so far in nanoseconds, from counts of operations.
    [[nodiscard]] double work() const { return m_work; }

private:
    static constexpr std::size_t kTileWords = 128;
    struct alignas(64) Bits : std::array<Word, kTileWords> {};
    struct Slot {
        /// Nothing stands for all zeros.
        Bits* bits = nullptr;
        /// The state was active before the tile.
        bool carry = false;
        bool queued = false;
    };
    struct Marks {
        Bits* bits = nullptr;
        std::uint64_t tile = 0;
    };

    std::uint64_t runTile(StateSet& active, std::size_t at, const OnMatch& onMatch);
    void report(StreamId id, const Bits& bits, std::size_t at, const OnMatch& onMatch) const;
    void closeLoop(StreamId id);
    void closeCycle(std::uint32_t begin, std::uint32_t end);
    void spreadInCycle(StreamId id, std::size_t word, std::vector<StreamId>& queue);
    void flowOn(StreamId id, const Bits& bits);
    void schedule(StreamId id) { m_scheduled[raw(id) / 64] |= Word{1} << raw(id) % 64; }
    void prefetch();
    [[nodiscard]] const Bits& marks(SetId set);
    [[nodiscard]] Bits& owned(StreamId id);
    [[nodiscard]] Bits* allocate();

    const StreamGraph& m_graph;
    const Kernels& m_kernels;
    IdVector<StreamId, Slot> m_slots;
    IdVector<SetId, Marks> m_marks;
    std::vector<Word> m_scheduled;
    std::deque<Bits> m_pool;
    std::vector<Bits*> m_free;
    Bits m_zeros{};
    Bytes m_tile;
    /// The part of the tile that prefetchAhead() has not been called for, and its lines for each operation.
    Bytes m_ahead;
    std::size_t m_prefetchStep = 0;
    std::size_t m_operations = 0;
    /// The tile's words, rounded up to a multiple of 8; bits past its end are 0 in every stream.
    std::size_t m_words = 0;
    std::uint64_t m_tileNumber = 0;
    double m_work = 0;
};

} // namespace automata
