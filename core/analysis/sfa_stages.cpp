#include "core/analysis/analysis.h"
#include "core/sfa/nsfa.h"

namespace automata {
namespace {

template <class Simultaneous>
StageSize keepSimultaneous(Built<Simultaneous> built, std::shared_ptr<const Simultaneous>& place)
{
    place = std::make_shared<const Simultaneous>(std::move(built.value));
    return {.states = place->size(),
            .dead = place->dead().has_value(),
            .transitions = place->transitionCount(),
            .bytes = place->bytes(),
            .halt = built.halt};
}

} // namespace

StageSize addSfa(Analysis& analysis, const Control& control)
{
    const std::shared_ptr<const Dfa> dfa(analysis.minDfa, &analysis.minDfa->dfa);
    return keepSimultaneous(buildSfa(dfa, analysis.options.construction, control), analysis.sfa);
}

StageSize addNsfa(Analysis& analysis, const Control& control)
{
    return keepSimultaneous(buildNsfa(analysis.glushkov, control), analysis.nsfa);
}

} // namespace automata
