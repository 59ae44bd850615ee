#pragma once

#include "core/input/text.h"
#include "core/support/ids.h"

namespace automata::spans {

/// How much is wanted of each match.
enum class Detail { Count, Patterns, Starts };

struct Found {
    static constexpr std::uint32_t kUnmeasured = 0xFFFF'FFFF;

    Offset end = 0;
    PatternId pattern{};
    std::uint32_t length = kUnmeasured;
};

/// What a stretch of text does to the list of matches: it cancels some from its end, and appends others.
struct Tally {
    Detail detail = Detail::Count;
    /// Those appended, less those cancelled.
    std::int64_t gain = 0;
    /// Those appended; empty if they are only counted.
    std::vector<Found> found;

    [[nodiscard]] bool lists() const { return detail != Detail::Count; }

    /// Lists a match that cancels `1 - matchGain` others. `gain` is left to the caller.
    void list(Offset end, PatternId pattern, std::int64_t matchGain)
    {
        for (; matchGain < 1 && !found.empty(); ++matchGain)
            found.pop_back();
        found.push_back({end, pattern});
    }
};

} // namespace automata::spans
