#include "core/document/document.h"

#include <algorithm>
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

bool hasSameContent(const Document& left, const Document& right)
{
    const auto fields = [](const Document& document) {
        return std::tie(document.title, document.notes, document.source.alphabet, document.options,
                        document.drawing, document.tests, document.comparedWith, document.comparedNotation);
    };
    return fields(left) == fields(right) && hasSameRules(left.source, right.source);
}

} // namespace automata
