#pragma once

#include "core/race/race.h"

namespace automata {

/// The results for people: a header, then a row for each lap or rung. The last column holds the remarks.
[[nodiscard]] std::vector<std::vector<std::string>> raceRows(const RaceResults& results);

/// The results for a spreadsheet, in bytes and seconds. What is not known is an empty field.
[[nodiscard]] std::string raceCsv(const RaceResults& results);

} // namespace automata
