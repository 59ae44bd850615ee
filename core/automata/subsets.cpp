#include "core/automata/subsets.h"

#include <algorithm>
#include <utility>

namespace automata {

SubsetStepper::SubsetStepper(const Nfa& nfa)
    : m_nfa(nfa), m_holds(nfa.labels.size() * nfa.alphabet->size()), m_seenIn(nfa.size(), 0),
      m_successors(nfa.alphabet->size())
{
    for (const LabelId label : nfa.labels.ids())
        for (const ClassId id : nfa.labels[label])
            m_holds[raw(label) * nfa.alphabet->size() + raw(id)] = true;
}

StateSet SubsetStepper::start()
{
    StateSet set{kStart};
    close(set);
    return set;
}

void SubsetStepper::close(StateSet& set)
{
    ++m_round;
    const auto isRepeat = [&](StateId state) { return std::exchange(m_seenIn[state], m_round) == m_round; };
    std::erase_if(set, isRepeat);
    if (m_nfa.epsilons.itemCount() > 0)
        for (std::size_t i = 0; i < set.size(); ++i)
            for (const StateId to : m_nfa.epsilons[set[i]])
                if (!isRepeat(to))
                    set.push_back(to);
    if (!std::is_sorted(set.begin(), set.end()))
        std::sort(set.begin(), set.end());
}

void SubsetStepper::step(std::span<const StateId> from, ClassId symbol, StateSet& to)
{
    const std::size_t classes = m_successors.size();
    to.clear();
    for (const StateId state : from)
        for (const Nfa::Edge& edge : m_nfa.edges[state])
            if (m_holds[raw(edge.label) * classes + raw(symbol)])
                to.push_back(edge.to);
    close(to);
}

const IdVector<ClassId, StateSet>& SubsetStepper::stepAll(std::span<const StateId> from)
{
    for (StateSet& set : m_successors)
        set.clear();
    for (const StateId state : from)
        for (const Nfa::Edge& edge : m_nfa.edges[state])
            for (const ClassId id : m_nfa.labels[edge.label])
                m_successors[id].push_back(edge.to);
    for (StateSet& set : m_successors)
        close(set);
    return m_successors;
}

const std::vector<Accept>& SubsetStepper::accepts(std::span<const StateId> set)
{
    m_accepts.clear();
    for (const StateId state : set)
        for (const Accept& accept : m_nfa.accepts[state])
            m_accepts.push_back(accept);
    normalize(m_accepts);
    return m_accepts;
}

} // namespace automata
