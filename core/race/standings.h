#pragma once

#include "core/race/race.h"

namespace automata {

/// Whether another lap on the same input finished with another count, and at least as many gave that one.
[[nodiscard]] bool disagrees(const RaceResults& results, const Lap& lap);
[[nodiscard]] bool answersAgree(const RaceResults& results);

/// The lap's speed over that of its engine on one thread.
[[nodiscard]] std::optional<double> speedUp(const RaceResults& results, const Lap& lap);

/// The input size from which an engine, its construction included, takes less time than `dfa`.
struct BreakEven {
    enum class Kind {
        Always,    ///< it is ahead from the smallest size measured, which is `size`
        Measured,  ///< interpolated between two sizes that were measured
        Projected, ///< beyond the largest size, by the speeds there
        Never,     ///< it is behind at the largest size, and scans no faster
    } kind = Kind::Never;
    Offset size = 0;
};

/// For the results of a sweep over sizes. Nothing for `dfa` itself, or unless both ran.
[[nodiscard]] std::optional<BreakEven> breakEven(const RaceResults& results, Engine engine);

/// What the results come to, in a few sentences: first whether the answers agree.
[[nodiscard]] std::vector<std::string> conclusions(const RaceResults& results);

} // namespace automata
