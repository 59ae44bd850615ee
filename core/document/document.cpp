#include "core/document/document.h"

#include <algorithm>
#include <tuple>

namespace automata {

bool hasSameContent(const Document& left, const Document& right)
{
    const auto fields = [](const Document& document) {
        return std::tie(document.title, document.notes, document.source.alphabet, document.options,
                        document.drawing, document.tests, document.comparedWith, document.comparedNotation);
    };
    return fields(left) == fields(right) && hasSameRules(left.source, right.source);
}

} // namespace automata
