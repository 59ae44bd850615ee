#pragma once

#include "core/match/engines/back_off.h"
#include "core/match/scan/method.h"
#include "core/match/spans/lanes.h"
#include "core/match/spans/skimming.h"
#include "core/match/spans/strider.h"

namespace automata::spans {

/// One thread's place in the text, and the ways to move it forwards. They throw Halted when cancelled.
class SpanWalker {
public:
    /// The arguments must outlive it.
    SpanWalker(const Program& program, Isa isa, std::size_t cacheBytes, const Control& control);

    void standAt(const Standing& standing) { m_cursor = m_dfa.cursorAt(standing); }
    [[nodiscard]] Standing standing() const { return m_dfa.standingOf(m_cursor); }
    /// Forgets all attempts and open matches.
    void idleAfter(std::uint8_t byte);

    /// Finds the matches that end before one of the bytes, which stand at `at` in the text.
    void walk(Bytes bytes, Offset at, Tally& tally);
    /// The same for one column.
    void step(Column column, Offset at, Tally& tally);
    /// Moves over bytes without telling of matches. Where it can, it reads only their end, which is exact if
    /// no match ends among them or if matches never overlap.
    void pass(Bytes bytes);
    /// walk(), told of every end of a pattern before one of the bytes, in order. It reads only what leads up
    /// to them, and gives an estimate of its work in nanoseconds.
    double walkByEnds(Bytes bytes, Offset at, std::span<const Hit> ends, Tally& tally);
    /// walk(), jumping to the places that pass the probes. Gives the bytes it walked: fewer than all if it
    /// did not pay.
    std::size_t skim(const Skimming& skimming, Bytes bytes, Offset at, Tally& tally);

private:
    /// These three walk some first part of the bytes, and give its length.
    std::size_t stride(Bytes bytes, Offset at, Tally& tally);
    std::size_t takeEqualLengths(Bytes bytes, Offset at, std::span<const Hit> ends, Tally& tally);
    std::size_t walkLanes(Bytes bytes, Offset at, Tally& tally);
    /// Walks until `stops(length, row)` holds or the bytes end, and gives that length.
    template <class Stops>
    std::size_t walkUntil(Bytes bytes, Offset at, Tally& tally, Stops stops);
    void walkOneLane(Bytes bytes, Offset at, Tally& tally);

    const Program& m_program;
    const Kernels& m_kernels;
    SpanDfa m_dfa;
    Lanes m_lanes;
    Strider m_strider;
    SpanDfa::Cursor m_cursor;
    BackOff m_striderRest;
    BackOff m_lanesRest;
};

} // namespace automata::spans
