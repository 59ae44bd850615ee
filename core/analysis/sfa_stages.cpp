#include "core/analysis/analysis.h"
#include "core/support/error.h"

namespace automata {

StageSize addSfa(Analysis& analysis, const Control& control)
{
    auto built = buildSfa({analysis.minDfa, &analysis.minDfa->dfa}, analysis.options.construction, control);
    analysis.sfa = std::make_shared<const Sfa>(std::move(built.value));
    const Sfa& sfa = *analysis.sfa;
    return {.states = sfa.size(),
            .dead = sfa.dead().has_value(),
            .transitions = sfa.transitionCount(),
            .bytes = sfa.bytes(),
            .halt = built.halt};
}

StageSize addNsfa(Analysis&, const Control&)
{
    throw Error("Not built yet.");
}
} // namespace automata
