#include "core/formats/reading.h"

#include <utility>

namespace automata {

std::optional<ParseOptions> typedOptions(const Source& source)
{
    for (const Rule& rule : source.rules)
        if (rule.line == 0 && !rule.drawing)
            return rule.options;
    return std::nullopt;
}

Source withOtherReading(Source source)
{
    source.rules.front().drawing = std::exchange(source.otherReading, nullptr);
    source.notices.clear();
    return source;
}

std::optional<Symbol> strangerIn(const Language& language)
{
    if (language.alphabet && language.patterns.size() == 1)
        for (const Node& node : language.patterns.front().tree.nodes)
            if (!node.symbols.empty() && (node.symbols & *language.alphabet).empty())
                return node.symbols.first();
    return std::nullopt;
}

} // namespace automata
