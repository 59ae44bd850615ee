#include "core/explosion/growth.h"

#include "core/export/csv.h"

#include <set>

namespace automata {

std::vector<std::size_t> growthPlaces(std::size_t last)
{
    constexpr std::size_t kAllUpTo = 32;
    constexpr std::size_t kSamples = 16;
    const std::size_t count = last <= kAllUpTo ? last : kSamples;
    std::vector<std::size_t> places;
    places.reserve(count);
    for (std::size_t i = 0; i < count; ++i)
        places.push_back(i == 0 ? 1 : 1 + i * (last - 1) / (count - 1));
    return places;
}

void measureGrowth(const Source& source, std::size_t n, Growth known, const Control& control,
                   const std::function<void(std::size_t place, Form, const StageSize&)>& found)
{
    const UsableRules all = usableRules(source, n, control);
    const auto languageAt = [&](std::size_t place) {
        if (known.axis == GrowthAxis::Count)
            return usableRules(source, place, control).language;
        auto first = std::make_shared<Language>(*all.language);
        first->patterns.resize(place);
        return std::shared_ptr<const Language>(std::move(first));
    };

    std::set<Form> halted;
    for (const std::size_t place : growthPlaces(known.axis == GrowthAxis::Count ? n : all.ruleOf.size())) {
        const auto language = languageAt(place);
        // A rule such as a{5,n} is no pattern for a small n, and the others alone are another family.
        if (language->patterns.empty() ||
            (known.axis == GrowthAxis::Count && language->patterns.size() < all.ruleOf.size()))
            continue;
        FormMeter meter(language);
        FormSizes& sizes = known.points[place];
        for (const Form form : allOf<Form>()) {
            if (halted.contains(form))
                continue;
            if (!sizes.contains(form)) {
                sizes[form] = meter.measure(form, control);
                found(place, form, sizes[form]);
            }
            if (sizes[form].halt)
                halted.insert(form);
        }
    }
}

std::string toCsv(const Growth& growth)
{
    CsvWriter csv;
    csv.addRow({growth.axis == GrowthAxis::Count ? "n" : "rules", "form", "states", "transitions", "bytes",
                "stopped"});
    for (const auto& [place, sizes] : growth.points) {
        for (const auto& [form, size] : sizes) {
            std::vector<std::string> cells = csvCells(size);
            cells.insert(cells.begin(), {std::to_string(place), std::string(nameOf(form))});
            csv.addRow(cells);
        }
    }
    return csv.text();
}

} // namespace automata
