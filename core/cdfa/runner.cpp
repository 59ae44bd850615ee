#include "core/cdfa/runner.h"

namespace automata {

CdfaRunner::CdfaRunner(const CdfaSet& set)
    : m_set(set), m_classes(set.alphabet->size()), m_lists(set.cdfas.size())
{
    for (const Cdfa& cdfa : set.cdfas)
        m_tables.push_back({cdfa.cells.data(), &cdfa.accepts});
}

void CdfaRunner::deliver(std::size_t listCount, StateId* to)
{
    for (const Cdfa::Cell cell : std::span(m_lists).first(listCount)) {
        for (const Move move : m_set.moveLists[static_cast<MoveListId>(cell - Cdfa::kHasGlobal)]) {
            StateId& target = to[raw(move.cdfa)];
            target =
                target == kResting ? move.state : m_set.cdfas[move.cdfa].merge(target, move.state, m_tuple);
        }
    }
}

std::span<const Accept> CdfaRunner::accepted(const StateId* config)
{
    m_accepts.clear();
    for (std::size_t i = 0; i < m_tables.size(); ++i)
        for (const Accept& accept : (*m_tables[i].accepts)[config[i]])
            m_accepts.push_back(accept);
    if (m_accepts.size() > 1)
        normalize(m_accepts);
    return m_accepts;
}

} // namespace automata
