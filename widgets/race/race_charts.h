#pragma once

#include "core/race/race.h"
#include "widgets/charts/bar_chart.h"
#include "widgets/charts/line_chart.h"

namespace automata {

/// Throughput, build time and memory of each engine; or time and comparisons of each construction.
[[nodiscard]] std::vector<BarChartData> raceBars(const RaceResults& results);
/// Throughput and speed-up by threads; or throughput and total time by size.
[[nodiscard]] std::vector<LineChartData> raceLines(const RaceResults& results);

} // namespace automata
