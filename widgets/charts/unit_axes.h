#pragma once

// Logarithmic axes whose ticks carry a unit: "64 KiB", "10 ms", "1 GB/s".

#include "widgets/charts/chart.h"

namespace automata {

[[nodiscard]] ChartAxis sizeAxis(const QString& title);
[[nodiscard]] ChartAxis timeAxis(const QString& title);
[[nodiscard]] ChartAxis speedAxis(const QString& title);
/// "2 MiB" for "2.0 MiB".
[[nodiscard]] QString withoutZeros(std::string_view figure);

} // namespace automata
