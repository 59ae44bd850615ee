#pragma once

#include "core/explosion/family.h"
#include "core/explosion/forms.h"

#include <functional>

namespace automata {

/// What grows: the n of a family, or the number of rules taken from the top.
enum class GrowthAxis { Count, Rules };

/// The sizes at each place of the axis.
struct Growth {
    GrowthAxis axis = GrowthAxis::Rules;
    std::map<std::size_t, FormSizes> points;
};

/// From 1 to `last`: every number if there are few, else evenly spaced ones.
[[nodiscard]] std::vector<std::size_t> growthPlaces(std::size_t last);

/// Measures what `known` lacks, for n or the rules from 1 up, and reports each size as it is found. A form
/// that halted is not tried further on. A place where no rule can be read is left out. Throws Halted when
/// cancelled.
void measureGrowth(const Source& source, std::size_t n, Growth known, const Control& control,
                   const std::function<void(std::size_t place, Form, const StageSize&)>& found);

[[nodiscard]] std::string toCsv(const Growth& growth);

} // namespace automata
