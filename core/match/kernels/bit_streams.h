#pragma once

#include "core/automata/subsets.h"
#include "core/match/kernels/hits.h"
#include "core/match/kernels/stream_graph.h"

#include <deque>

namespace automata {

/// Simulates an NFA bit-parallel over the text: one vector operation takes an edge for 512 bytes at once.
/// The cost grows with the states that are active somewhere in a tile, not with how they combine, so it suits
/// the patterns whose DFA explodes. One for each thread.
class BitStreams {
public:
    BitStreams(const StreamGraph& graph, Isa isa);

    /// As Walker::advance() and Walker::list().
    void advance(StateSet& active, Bytes bytes, HitCounter& found);

    static constexpr std::size_t kTileBytes = 8 << 10;
    /// A state that is active after a byte of the tile, whatever came before.
    struct Seed {
        StateId state{};
        std::uint32_t byte = 0;
    };
    /// Moves `active` over one tile, which is not empty, and keeps the stream of every state. The NFA must
    /// accept nothing, and have no idle states.
    void trace(StateSet& active, Bytes tile, std::span<const Seed> seeds);
    /// A bit for each byte of the last traced tile after which the state was active; null stands for none.
    [[nodiscard]] const Word* streamOf(StateId state) const { return m_traced[state]; }

    /// An estimate of all work so far in nanoseconds, from counts of operations.
    [[nodiscard]] double work() const { return m_work; }

private:
    static constexpr std::size_t kTileWords = kTileBytes / kWordBytes;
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

    void beginTile(Bytes tile);
    /// Without `found`, the streams are kept.
    void runTile(StateSet& active, HitCounter* found);
    void report(StreamId id, const Bits& bits, HitCounter& found) const;
    void sortHits(std::span<Hit> hits, Offset tileBegin);
    void closeLoop(StreamId id);
    void closeCycle(std::uint32_t begin, std::uint32_t end);
    [[nodiscard]] bool closeCycleByTiles(std::uint32_t begin, std::uint32_t end);
    void mergeInCycle(const Bits& arriving, StreamId to);
    void closeCycleByWords(std::uint32_t begin, std::uint32_t end);
    void enqueue(StreamId id);
    void spreadInCycle(StreamId id, std::size_t word);
    void flowOn(StreamId id, const Bits& bits);
    void schedule(StreamId id) { m_scheduled[raw(id) / 64] |= Word{1} << raw(id) % 64; }
    void prefetch();
    [[nodiscard]] const Bits& marks(SetId set)
    {
        return m_marks[set].tile == m_tileNumber ? *m_marks[set].bits : mark(set);
    }
    [[nodiscard]] const Bits& mark(SetId set);
    [[nodiscard]] Bits& owned(StreamId id);
    [[nodiscard]] Bits* allocate();

    const StreamGraph& m_graph;
    const Kernels& m_kernels;
    IdVector<StreamId, Slot> m_slots;
    IdVector<SetId, Marks> m_marks;
    std::vector<Word> m_scheduled;
    /// By a cycle's first member, the tiles for which it still goes straight to closeCycleByWords().
    IdVector<StreamId, std::uint8_t> m_cycleRests;
    std::deque<Bits> m_pool;
    std::vector<Bits*> m_free;
    IdVector<StateId, const Word*> m_traced;
    std::vector<std::pair<StateId, Bits*>> m_kept;
    /// The members of a cycle that have bits from outside it, and those whose bits are still to be spread.
    std::vector<StreamId> m_entered;
    std::vector<StreamId> m_queue;
    std::vector<Hit> m_unsorted;
    std::vector<std::uint32_t> m_places;
    Bits m_zeros{};
    Bits m_shifted{};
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
