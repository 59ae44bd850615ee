#include "core/formats/source.h"

#include "core/support/translation.h"

#include <algorithm>
#include <iterator>
#include <tuple>

namespace automata {

namespace {

bool isSameRule(const Rule& left, const Rule& right)
{
    const auto fields = [](const Rule& rule) {
        return std::tie(rule.text, rule.name, rule.options, rule.enabled);
    };
    return fields(left) == fields(right) &&
           (left.drawing == right.drawing ||
            (left.drawing && right.drawing && *left.drawing == *right.drawing));
}

} // namespace

bool hasSameRules(const Source& left, const Source& right)
{
    return std::ranges::equal(left.rules, right.rules, isSameRule);
}

std::shared_ptr<const Drawing> onlyDrawingOf(const Source& source)
{
    return source.rules.size() == 1 ? source.rules.front().drawing : nullptr;
}

void append(Source& source, Source more)
{
    std::ranges::move(more.rules, std::back_inserter(source.rules));
    std::ranges::move(more.skipped, std::back_inserter(source.skipped));
    std::ranges::move(more.notices, std::back_inserter(source.notices));
    if (more.alphabet && more.alphabet != source.alphabet)
        source.notices.push_back(
            translated("The alphabet of a file that was added to other patterns does not apply."));
}

} // namespace automata
