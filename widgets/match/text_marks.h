#pragma once

#include "core/present/match/match_list.h"

namespace automata {

/// What a view of the text highlights.
struct TextMarks {
    struct Range {
        Offset begin = 0;
        Offset end = 0;
    };

    std::shared_ptr<const MatchList> matches = std::make_shared<MatchList>();
    /// The chosen match or chunk, or the byte at which a whole text died.
    std::optional<Range> focus;

    [[nodiscard]] static Range rangeOf(const Match& match)
    {
        return {match.start.value_or(match.end), match.end};
    }
};

} // namespace automata
