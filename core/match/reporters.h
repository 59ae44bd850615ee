#pragma once

#include "core/automata/scope.h"
#include "core/match/scan/hit_block.h"
#include "core/match/scan/result.h"
#include "core/syntax/language.h"

namespace automata {

// The arguments of these functions must outlive what they make.

/// Reports each hit as it is, or without a sink only how many each pattern has.
[[nodiscard]] std::unique_ptr<HitConsumer> makeEndReporter(const Method& method, const Text& text,
                                                           MatchOutput& output);

/// Reports the line or record that each hit ends, with the patterns that match there.
[[nodiscard]] std::unique_ptr<HitConsumer> makeFrameReporter(const Language& language, Scope scope,
                                                             const Method& method, const Text& text,
                                                             MatchOutput& output, const Control& control);

/// Reports a text that was accepted as a whole, up to `end`. Throws Halted or Error.
void reportWholeText(const Language& language, const Text& text, Offset end, MatchOutput& output,
                     const Control& control);

} // namespace automata
