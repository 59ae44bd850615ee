#include "core/formats/readers.h"
#include "core/support/translation.h"
#include "core/syntax/size_limits.h"

#include <algorithm>

namespace automata {

void addRule(Source& source, Rule rule)
{
    kRuleLimit.check(source.rules.size() + source.skipped.size() + 1);
    source.rules.push_back(std::move(rule));
}

void addSkipped(Source& source, SkippedPattern skipped)
{
    kRuleLimit.check(source.rules.size() + source.skipped.size() + 1);
    source.skipped.push_back(std::move(skipped));
}

Source sourceOfDrawing(Drawing drawing, const ParseOptions& defaults)
{
    Source source;
    if (std::ranges::none_of(drawing.states, &Drawing::State::initial))
        source.notices.push_back(translated("The automaton has no start state, so it accepts nothing."));
    source.rules.push_back(
        {.options = defaults, .drawing = std::make_shared<const Drawing>(std::move(drawing))});
    return source;
}

} // namespace automata
