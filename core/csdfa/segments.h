#pragma once

#include "core/csdfa/cut.h"
#include "core/support/control.h"
#include "core/syntax/language.h"

namespace automata {

/// A distinct piece. Equal pieces, of one pattern or of several, are one segment.
enum class SegmentId : std::uint32_t {};
/// A piece of a pattern, counted through all patterns: the paper's pattern and sub-pattern ids in one.
enum class StepId : std::uint32_t {};

/// A pattern's demand to see a segment from `min` to `max` times, and then the next step unless it ends here.
struct SegmentStep {
    SegmentId segment{};
    PatternId pattern{};
    std::uint32_t min = 1;
    std::uint32_t max = 1;
    bool endsBranch = false;
};

/// Patterns cut into segments.
struct Segmentation {
    IdVector<PatternId, Cut> cuts;
    /// One for each piece of `cuts`, in their order.
    IdVector<StepId, SegmentStep> steps;
    /// Segment n is pattern n of this language; its text is the segment as it was first written.
    Language segments;
    /// The segments that are a whole alternative and can match the empty word.
    IdVector<SegmentId, bool> emptyMatch;
};

[[nodiscard]] constexpr SegmentId segmentOf(PatternId patternOfSegments)
{
    return static_cast<SegmentId>(patternOfSegments);
}

/// Cuts every pattern at `depth`, or without it at the depth that gives the pattern's own failureless DFA the
/// fewest states, the deepest among equals. It tries 2 to 16 and no limit: at 1 every symbol is a segment,
/// and the search is that of the NFA. Throws Halted.
[[nodiscard]] Segmentation segmentPatterns(const Language& language, std::optional<std::size_t> depth,
                                           Anchoring anchoring, const Control& control = {});

} // namespace automata
