#include "core/analysis/analysis.h"
#include "core/cdfa/partition.h"

namespace automata {

StageSize addCdfa(Analysis& analysis, const Control& control)
{
    const auto stage = std::make_shared<const Partition>(partitionNfa(analysis.glushkov, control));
    const CdfaCost cost = stage->minimal->cost(control);
    analysis.cdfa = stage;
    StageSize size{.states = cost.states,
                   .transitions = cost.localTransitions + cost.globalTransitions,
                   .bytes = cost.bytes,
                   .facts = {{"conflicts", stage->relation.conflictCount},
                             {"constituents", cost.constituents},
                             {"lower_bound", stage->colouring.lowerBound}}};
    if (!stage->relation.undecided.empty())
        size.facts.emplace_back("undecided", stage->relation.undecided.size());
    return size;
}

} // namespace automata
