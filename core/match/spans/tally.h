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

/// A place inside a match, or at its end, where the match is in one of a few states. Its start can be sought
/// from there, however far it goes on.
struct Waypoint {
    Offset at = 0;
    std::vector<StateId> states;
};

/// What a stretch of text does to the list of matches: it cancels some from its end, and appends others.
struct Tally {
    Detail detail = Detail::Count;
    /// Those appended, less those cancelled.
    std::int64_t gain = 0;
    /// Those appended; empty if they are only counted.
    std::vector<Found> found;
    /// Ascending; only with Detail::Starts.
    std::vector<Waypoint> waypoints;

    [[nodiscard]] bool lists() const { return detail != Detail::Count; }

    /// Lists a match that cancels `1 - matchGain` others. `gain` is left to the caller.
    void list(Offset end, PatternId pattern, std::int64_t matchGain)
    {
        for (; matchGain < 1 && !found.empty(); ++matchGain)
            found.pop_back();
        // Field by field: a whole one would be copied from the stack before its parts are stored there.
        Found& match = found.emplace_back();
        match.end = end;
        match.pattern = pattern;
    }
};

} // namespace automata::spans
