#pragma once

#include "core/match/engines/engines.h"

namespace automata {

// Both throw Halted only when cancelled.

/// The method of `auto`.
[[nodiscard]] Plan planAuto(const Task& task, const Text& text);

/// planAuto(), unless a DFA that counts spans is cheaper than listing the ends and picking the spans from
/// them.
[[nodiscard]] Plan planSpanCount(const Task& task, const Text& text, const OrderedNfa& ordered,
                                 const MatchLengths& lengths, bool countsPatterns);

} // namespace automata
