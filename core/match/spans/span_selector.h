#pragma once

#include "core/match/scan/hit_block.h"
#include "core/match/scan/result.h"
#include "core/match/spans/lengths.h"
#include "core/match/spans/live_states.h"
#include "core/match/spans/span_dfa.h"

namespace automata {

/// What turns the ends of matches into spans: the leftmost-first matches that do not overlap, as RE2 finds
/// one after another. Unchanged once built.
struct SpanLayer {
    MatchLengths lengths;
    /// Null if the lengths are fixed, or with `events`.
    std::shared_ptr<const ReversedNfa> reversed;
    Isa isa = Isa::Auto;
    /// Those of the span DFA that the method runs, if it runs one; its hits are then not ends.
    std::optional<Rows<PatternId, SpanEvent>> events;
};

/// The consumer of a scan for ends by `method`. The arguments must outlive it.
[[nodiscard]] std::unique_ptr<HitConsumer> makeSpanSelector(const SpanLayer& layer, const Method& method,
                                                            const Text& text, MatchOutput& output,
                                                            const Control& control);

} // namespace automata
