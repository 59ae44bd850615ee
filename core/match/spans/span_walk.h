#pragma once

#include "core/match/scan/result.h"
#include "core/match/spans/lengths.h"
#include "core/match/spans/live_states.h"

namespace automata {

/// Walks from span to span through an ordered NFA. At each choice it takes the first way that is live, so it
/// never comes back, and a match that it reports is final.
class SpanWalk {
public:
    /// The arguments must outlive it.
    SpanWalk(const OrderedNfa& ordered, const MatchLengths& lengths, const LiveStates& tile,
             MatchOutput& output);

    /// Goes through the tile that was just traced; in an empty one, through the end of the text. Tiles must
    /// ascend, and only those without a live state may be left out. Throws Error if the text has changed.
    void walkTile();
    /// Between spans, lets the next tile lie anywhere after a barrier.
    void restart()
    {
        m_at = 0;
        m_lastEnd.reset();
    }

private:
    /// A state that reads or accepts, and is live somewhere in the tile.
    struct Way {
        const Word* live = nullptr;
        StateId state{};
        std::span<const Nfa::Edge> edges;
    };
    /// The ways on from one state before one kind of byte, the preferred first.
    struct Ways {
        std::uint32_t begin = 0;
        std::uint32_t end = 0;
        /// They are the same before every kind.
        bool unguarded = true;
    };

    [[nodiscard]] bool beginSpan(Offset limit);
    /// These two move up to `limit`, and say whether the span has ended.
    [[nodiscard]] bool followPreferred(Offset limit);
    [[nodiscard]] bool followLongest(Offset limit);
    [[nodiscard]] Ways waysFrom(StateId state, Offset at);
    [[nodiscard]] Ways findWays(StateId state, After next);
    [[nodiscard]] const Way* firstLive(Ways ways, Offset at) const;
    /// Where a loop ends that has just taken `way`, one of `ways`, on a byte of `label`.
    [[nodiscard]] Offset endOfLoop(Ways ways, const Way& way, LabelId label, Offset at) const;
    [[nodiscard]] bool isFirstVisit(StateId state);

    const OrderedNfa& m_ordered;
    const Nfa& m_nfa;
    const MatchLengths& m_lengths;
    const LiveStates& m_tile;
    MatchOutput& m_output;

    /// Between spans, the first place where one may begin.
    Offset m_at = 0;
    Offset m_start = 0;
    std::optional<Offset> m_lastEnd;
    PatternId m_pattern{};
    /// Empty between spans; more than one only in a drawn automaton.
    std::vector<StateId> m_states;

    /// The ways of the states that were met in this tile. A state's place in `m_known` counts from 1.
    struct Known {
        StateId state{};
        std::array<std::optional<Ways>, kEveryAfter.size()> before;
    };
    std::vector<Known> m_known;
    IdVector<StateId, std::uint32_t> m_placeOf;
    std::vector<Way> m_ways;
    std::vector<StateId> m_stack;
    /// By the state of the draft.
    IdVector<StateId, std::uint64_t> m_seenIn;
    std::uint64_t m_round = 0;
};

} // namespace automata
