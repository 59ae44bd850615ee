#pragma once

#include "core/match/engines/engines.h"

namespace automata {

// Both throw Halted only when cancelled.

/// The method of `auto`.
[[nodiscard]] Plan planAuto(const Task& task, const Text& text);

/// planAuto(), unless a span DFA is cheaper than listing the ends and picking the spans from them. One that
/// lists gives its events to `layer`.
[[nodiscard]] Plan planAutoSpans(const Task& task, const Text& text, const OrderedNfa& ordered,
                                 SpanLayer& layer, bool countsPatterns);

} // namespace automata
