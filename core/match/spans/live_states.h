#pragma once

#include "core/input/text_cache.h"
#include "core/match/kernels/bit_streams.h"
#include "core/match/spans/ordered_nfa.h"

namespace automata {

/// An ordered NFA, and the same with every edge turned round. Unchanged once built.
struct ReversedNfa {
    /// Throws Halted when cancelled.
    ReversedNfa(std::shared_ptr<const OrderedNfa> forward, std::size_t patterns, const Control& control);

    std::shared_ptr<const OrderedNfa> ordered;
    /// It has the ordered NFA's states, without the loop of the idle ones, and then everywhere() for each
    /// pattern.
    Nfa nfa;
    StreamGraph graph;
    IdVector<PatternId, std::vector<StateId>> accepting;
    IdVector<PatternId, bool> readsLineFeed;

    /// The bytes that no edge reads, so that no match reaches across them.
    std::bitset<256> barriers;

    /// A state that stays active, and makes the pattern's accepting states so wherever they accept.
    [[nodiscard]] StateId everywhere(PatternId pattern) const
    {
        return static_cast<StateId>(ordered->nfa.size() + raw(pattern));
    }
    [[nodiscard]] std::size_t bytes() const { return ordered->nfa.bytes() + nfa.bytes() + graph.bytes(); }
};

/// Where matches end in a stretch of the text.
struct MatchEnds {
    std::vector<Hit> hits;
    /// The patterns that are taken to end wherever they can.
    std::vector<PatternId> everywhere;

    [[nodiscard]] bool empty() const { return hits.empty() && everywhere.empty(); }
};

/// For each place in one tile of the text, the live states: those from which the text leads to the end of a
/// match. Bit streams find them by reading the tile backwards from the ends, at a cost that does not depend
/// on how the states combine.
class LiveStates {
public:
    static constexpr Offset kTile = BitStreams::kTileBytes;

    /// The arguments must outlive it.
    LiveStates(const ReversedNfa& reversed, const Text& text, Isa isa);

    [[nodiscard]] TextCache& text() { return m_text; }

    /// Moves `live` from `end` back to `begin`, at most a tile. An empty tile is the end of the text. Throws
    /// Error.
    void trace(Offset begin, Offset end, const MatchEnds& ends, StateSet& live);

    /// The live states at the end of the text, where these matches end.
    [[nodiscard]] StateSet atEndOfText(std::span<const Hit> hits) const;
    // These take places from the last tile's beginning to its end, and bytes before its end.
    [[nodiscard]] Offset begin() const { return m_begin; }
    [[nodiscard]] Offset end() const { return m_end; }
    [[nodiscard]] std::uint8_t byteAt(Offset at) const { return m_reversedBytes[m_end - 1 - at]; }
    [[nodiscard]] StateId idleAt(Offset at) const
    {
        return at == m_begin ? m_firstIdle : m_reversed.ordered->idleAfter[byteAt(at - 1)];
    }
    /// The end of a record is that of a text.
    [[nodiscard]] After kindAt(Offset at) const
    {
        if (at + 1 < m_size) [[likely]]
            return m_kinds[byteAt(at)];
        const After kind = at == m_size ? After::End : m_kinds[byteAt(at)];
        return kind == After::Newline ? After::FinalNewline : kind;
    }
    /// The streams run backwards. Null if the state is live nowhere before the tile's end.
    [[nodiscard]] const Word* streamOf(StateId state) const
    {
        static constexpr Word kOnePlace = 1;
        return m_begin < m_end ? m_streams.streamOf(state) : isLiveAtEnd(state) ? &kOnePlace : nullptr;
    }
    [[nodiscard]] std::size_t bitOf(Offset at) const { return m_begin < m_end ? m_end - 1 - at : 0; }
    [[nodiscard]] bool isLive(StateId state, Offset at) const
    {
        if (at == m_end)
            return isLiveAtEnd(state);
        const Word* const bits = m_streams.streamOf(state);
        return bits != nullptr && (bits[bitOf(at) / kWordBytes] >> bitOf(at) % kWordBytes & 1) != 0;
    }

    /// The first place from `at` on where a match begins, or the tile's end.
    [[nodiscard]] Offset nextStart(Offset at) const;

private:
    [[nodiscard]] bool isLiveAtEnd(StateId state) const
    {
        return std::ranges::binary_search(m_liveAtEnd, state);
    }

    const ReversedNfa& m_reversed;
    Offset m_size;
    TextCache m_text;
    BitStreams m_streams;
    std::array<After, 256> m_kinds{};
    std::vector<BitStreams::Seed> m_seeds;
    Offset m_begin = 0;
    Offset m_end = 0;
    StateId m_firstIdle = kStart;
    StateSet m_liveAtEnd;
    alignas(64) std::array<std::uint8_t, kTile> m_reversedBytes{};
};

} // namespace automata
