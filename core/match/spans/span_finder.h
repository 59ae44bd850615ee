#pragma once

#include "core/match/spans/pending_hits.h"
#include "core/match/spans/span_selector.h"
#include "core/match/spans/span_walk.h"

namespace automata {

/// Finds the live states backwards from the ends of matches, and then walks forwards through them.
///
/// The live states at a place depend on the text after it, but only up to a horizon: the next barrier, which
/// is a byte that no pattern reads, or the length of the longest match. Without one the text waits, if need
/// be until its end, and is then read backwards once or twice more to leave checkpoints. So time is linear,
/// and memory grows only by an entry for each block. For one thread; its functions throw Halted or Error.
class SpanFinder {
public:
    /// How far it looks for a barrier.
    static constexpr Offset kBarrierReach = 2 * kKiB;

    /// The arguments must outlive it.
    SpanFinder(const SpanLayer& layer, const Method& method, const Text& text, BlockDetail detail,
               MatchOutput& output, const Control& control);

    // These go through the text in order.
    void add(const HitBlock& block) { m_hits.add(block); }
    /// A barrier stands just before `end` and before `resume`, and the spans between are known otherwise.
    void findUpToBarrier(Offset end, Offset resume);
    /// Goes as far as the hits before `known` allow.
    void findUpToHorizon(Offset known);
    void findToEnd(std::vector<Hit> lastHits);

    /// Finds a block's inner spans. A finder does either this, for any blocks, or the above.
    void findInside(const HitBlock& block, Bytes bytes);

private:
    [[nodiscard]] std::optional<Offset> horizon(Offset at, Offset limit);
    [[nodiscard]] StateSet traceBack(Offset begin, Offset end, StateSet live);
    void find(Offset begin, Offset end, StateSet live);

    const MatchLengths& m_lengths;
    const ReversedNfa& m_reversed;
    Offset m_size;
    Control m_stop;
    PendingHits m_hits;
    MatchEnds m_ends;
    LiveStates m_tile;
    SpanWalk m_walk;
    /// The spans are known up to here, and a horizon was last sought from there.
    Offset m_done = 0;
    Offset m_tried = 0;
};

} // namespace automata
