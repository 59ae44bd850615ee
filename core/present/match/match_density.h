#pragma once

#include "core/present/match/match_list.h"

namespace automata {

/// Where in a text the matches lie: how many end in each of its equal parts.
struct MatchDensity {
    static constexpr std::size_t kMostParts = 1024;

    Offset size = 0;
    Offset partSize = 1;
    std::vector<std::uint64_t> counts;
};

/// Scans again with `auto`, unless `listed` holds every match. Throws Halted or Error.
[[nodiscard]] MatchDensity densityOf(std::shared_ptr<const Language> language, Mode mode, const Input& input,
                                     const MatchList& listed, const Control& control);

} // namespace automata
