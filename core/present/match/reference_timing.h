#pragma once

#include "core/match/matcher.h"

namespace automata {

/// A scan of fewer bytes is over too soon to have a speed.
inline constexpr Offset kShortestTimed = kMiB;

/// Another engine, really run on the start of an input, to set beside the one that gave the result.
struct ReferenceTiming {
    /// What ran; empty if the automaton did not fit.
    std::string method;
    Offset bytes = 0;
    double seconds = 0;
    /// The limit that it did not fit: "100,000 states".
    std::string limit;

    [[nodiscard]] double bytesPerSecond() const { return static_cast<double>(bytes) / seconds; }
};

/// Times the options' engine on at most 32 MiB. Throws Halted only when cancelled, and Error if the input
/// cannot be read.
[[nodiscard]] ReferenceTiming timeReference(std::shared_ptr<const Language> language,
                                            const MatchOptions& options, const Input& input,
                                            const Control& control);

} // namespace automata
