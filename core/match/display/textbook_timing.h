#pragma once

#include "core/match/matcher.h"

namespace automata {

/// The engine `dfa`, really run on the start of an input, as the yardstick of a speed-up.
struct TextbookTiming {
    Offset bytes = 0;
    double seconds = 0;
    /// A sentence on why nothing was measured; empty if something was.
    std::string whyNot;

    [[nodiscard]] double bytesPerSecond() const { return static_cast<double>(bytes) / seconds; }
};

/// Times at most 32 MiB of the input that gave `result`. Throws Halted only when cancelled.
[[nodiscard]] TextbookTiming timeTextbook(std::shared_ptr<const Language> language, MatchOptions options,
                                          const Input& input, const MatchResult& result,
                                          const Control& control);

} // namespace automata
