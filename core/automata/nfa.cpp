#include "core/automata/nfa.h"

namespace automata {

SymbolSet Nfa::symbols(LabelId label) const
{
    std::vector<SymbolRange> ranges;
    for (const ClassId id : labels[label])
        ranges.insert(ranges.end(), alphabet->symbols(id).ranges().begin(),
                      alphabet->symbols(id).ranges().end());
    return SymbolSet(std::move(ranges));
}

std::size_t Nfa::transitionCount() const
{
    std::size_t count = epsilons.itemCount();
    for (const StateId state : states())
        for (const Edge& edge : edges[state])
            count += labels[edge.label].size();
    return count;
}

std::size_t Nfa::bytes() const
{
    return labels.bytes() + edges.bytes() + epsilons.bytes() + accepts.bytes();
}

} // namespace automata
