#include "core/automata/guard_use.h"

namespace automata {

GuardUse::GuardUse(const Draft& draft) : m_sees(draft.states.size(), 0)
{
    IdVector<StateId, std::vector<StateId>> epsilonSources(draft.states.size());
    std::vector<StateId> changed;
    for (const StateId state : draft.states.ids()) {
        for (const Draft::Edge& edge : draft.states[state].edges) {
            m_sees[state] |= notice(edge.guard);
            if (edge.label == kEpsilon)
                epsilonSources[edge.to].push_back(state);
        }
        for (const Draft::Final& final : draft.states[state].finals)
            m_sees[state] |= notice(final.guard) | kAccepts;
        if (m_sees[state] != 0)
            changed.push_back(state);
    }
    while (!changed.empty()) {
        const StateId state = changed.back();
        changed.pop_back();
        for (const StateId source : epsilonSources[state]) {
            if ((m_sees[state] & ~m_sees[source]) != 0) {
                m_sees[source] |= m_sees[state];
                changed.push_back(source);
            }
        }
    }
}

std::uint32_t GuardUse::notice(Guard guard)
{
    if (guard == Guard::always())
        return 0;
    std::uint32_t pairs = 0;
    for (const Before before : kEveryBefore) {
        const AfterSet allowed = guard.allows(before);
        m_unlikeOther = m_unlikeOther | (allowed.has(After::Other) ? AfterSet::all() - allowed : allowed);
        for (const Before other : kEveryBefore)
            pairs |= guard.allows(other) != allowed ? pairBit(before, other) : 0;
    }
    if ((pairs & pairBit(Before::Word, Before::Other)) != 0)
        m_unlikeOther = m_unlikeOther | AfterSet::of(After::Word);
    if ((pairs & pairBit(Before::Newline, Before::Other)) != 0)
        m_unlikeOther = m_unlikeOther | AfterSet::of(After::Newline);
    return pairs;
}

std::vector<SymbolSet> GuardUse::distinctions() const
{
    std::vector<SymbolSet> sets;
    if (m_unlikeOther.has(After::Word))
        sets.push_back(SymbolSet::word());
    if (m_unlikeOther.has(After::Newline) || m_unlikeOther.has(After::FinalNewline))
        sets.emplace_back('\n');
    if (m_unlikeOther.has(After::Inside))
        sets.emplace_back(0x80, 0xBF);
    return sets;
}

Before GuardUse::simplest(StateId state, Before before) const
{
    for (const Before candidate : kEveryBefore)
        if ((m_sees[state] & pairBit(candidate, before)) == 0)
            return candidate;
    return before;
}

} // namespace automata
