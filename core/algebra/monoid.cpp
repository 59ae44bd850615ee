#include "core/algebra/monoid.h"

#include "core/algebra/operations.h"

#include <algorithm>

namespace automata {
namespace {

std::optional<Monoid::Counter> cycleOf(MappingId element, const Mapping& mapping)
{
    IdVector<StateId, StateId> firstSeenFrom(mapping.size(), kNoState);
    for (const StateId start : mapping.ids()) {
        StateId state = start;
        for (; firstSeenFrom[state] == kNoState; state = mapping[state])
            firstSeenFrom[state] = start;
        if (firstSeenFrom[state] != start || mapping[state] == state)
            continue;
        std::size_t period = 1;
        for (StateId round = mapping[state]; round != state; round = mapping[round])
            ++period;
        return Monoid::Counter{element, state, period};
    }
    return std::nullopt;
}

} // namespace

Monoid::Monoid(const Language& language, const Control& control)
    : m_sfa(
          buildSfa(std::make_shared<const Dfa>(minimalDfaOf(language, control)), Construction::Auto, control)
              .whole())
{
    for (const MappingId element : m_sfa.states()) {
        control.check();
        const Mapping mapping = m_sfa.mapping(element);
        if (std::ranges::all_of(mapping, [&](StateId image) { return mapping[image] == image; }))
            m_idempotents.push_back(element);
        else if (!m_counter)
            m_counter = cycleOf(element, mapping);
    }
}

MappingId Monoid::product(MappingId left, MappingId right) const
{
    for (const ClassId symbol : m_sfa.shortestWord(right))
        left = m_sfa.next(left, symbol);
    return left;
}

std::u32string Monoid::word(MappingId element) const
{
    std::u32string symbols;
    for (const ClassId symbol : m_sfa.shortestWord(element))
        symbols += m_sfa.dfa().alphabet->example(symbol);
    return symbols;
}

} // namespace automata
