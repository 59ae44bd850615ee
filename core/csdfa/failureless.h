#pragma once

#include "core/automata/dfa.h"
#include "core/csdfa/segments.h"

namespace automata {

/// The DFA over bytes of all segments, with their initial states merged and no leading `.*`. It follows a
/// match from one start position; where none can go on, the transition is kNoState. There is no dead state.
struct FailurelessDfa {
    /// It accepts segments: see segmentOf().
    Dfa dfa;
    /// The states below this number are initial. There are several if assertions look at the byte before;
    /// state 0 serves the start of the text.
    std::size_t roots = 1;
    /// The initial state for a search that begins after each byte.
    std::array<std::uint8_t, 256> rootAfter{};
    /// The segments that each state is inside or at the end of, ascending; none for an initial state.
    Rows<StateId, SegmentId> underWay;

    /// One for each byte on each edge.
    [[nodiscard]] std::size_t transitionCount() const;
};

/// A halted run keeps the states found within its budget. Throws Halted if not even the NFA fits.
[[nodiscard]] Built<FailurelessDfa> buildFailureless(const Segmentation& segmentation,
                                                     const Control& control = {});

/// The target of a state on each byte. Requires the universe of all bytes.
using ByteRow = std::array<StateId, 256>;
[[nodiscard]] ByteRow byteRow(const Dfa& dfa, StateId state);

} // namespace automata
