#pragma once

#include "core/match/scan/hit_block.h"
#include "core/match/scan/result.h"
#include "core/match/spans/lengths.h"
#include "core/match/spans/live_states.h"

namespace automata {

/// What turns the ends of matches into spans: the leftmost-first matches that do not overlap, as RE2 finds
/// one after another. Unchanged once built.
struct SpanLayer {
    MatchLengths lengths;
    /// Null if the lengths are fixed.
    std::shared_ptr<const ReversedNfa> reversed;
    Isa isa = Isa::Auto;
};

/// The consumer of a scan for ends by `method`. The arguments must outlive it.
[[nodiscard]] std::unique_ptr<HitConsumer> makeSpanSelector(const SpanLayer& layer, const Method& method,
                                                            const Text& text, MatchOutput& output,
                                                            const Control& control);

} // namespace automata
