#include "core/csdfa/delta_fa.h"

#include <algorithm>
#include <bit>

namespace automata {

DeltaFa::DeltaFa(const Dfa& dfa, std::size_t roots, const Control& control)
    : m_stored(dfa.size()), m_parents(dfa.size(), kNoState), m_accepts(dfa.accepts)
{
    const std::size_t classes = dfa.alphabet->size();
    const auto rowOf = [&](StateId state) {
        return std::span(dfa.table).subspan(raw(state) * classes, classes);
    };
    // A byte for each state and class, so that comparing two rows is vectorised.
    std::vector<std::uint8_t> differs(dfa.table.size(), 0);
    std::fill_n(differs.begin(), roots * classes, 1);
    IdVector<StateId, StateId> lastParent(dfa.size(), kNoState);
    for (const StateId parent : dfa.states()) {
        control.check();
        for (const StateId child : rowOf(parent)) {
            if (child == kNoState || raw(child) < roots || lastParent[child] == parent)
                continue;
            lastParent[child] = parent;
            m_parents[child] = std::min(m_parents[child], parent);
            const StateId* mine = rowOf(child).data();
            const StateId* theirs = rowOf(parent).data();
            std::uint8_t* marks = &differs[raw(child) * classes];
            for (std::size_t i = 0; i < classes; ++i)
                marks[i] |= static_cast<std::uint8_t>(mine[i] != theirs[i]);
        }
    }

    const std::array<std::uint8_t, 256> classOf = dfa.alphabet->byteClasses();
    std::vector<StateId> targets;
    for (const StateId state : dfa.states()) {
        control.check(0, bytes());
        targets.clear();
        for (std::size_t byte = 0; byte < classOf.size(); ++byte) {
            if (const std::size_t at = raw(state) * classes + classOf[byte]; differs[at] != 0) {
                m_stored[state].set(static_cast<std::uint8_t>(byte));
                targets.push_back(dfa.table[at]);
            }
        }
        m_targets.add(targets);
    }
}

void DeltaFa::enter(StateId state, ByteRow& row) const
{
    const std::span<const StateId> targets = m_targets[state];
    if (targets.size() == row.size()) {
        std::copy(targets.begin(), targets.end(), row.begin());
        return;
    }
    const StateId* target = targets.data();
    for (std::size_t word = 0; word < 4; ++word)
        for (std::uint64_t bits = m_stored[state].words[word]; bits != 0; bits &= bits - 1)
            row[64 * word + std::countr_zero(bits)] = *target++;
}

ByteRow DeltaFa::row(StateId state) const
{
    std::vector<StateId> path;
    for (StateId at = state; at != kNoState; at = m_parents[at])
        path.push_back(at);
    ByteRow whole{};
    for (; !path.empty(); path.pop_back())
        enter(path.back(), whole);
    return whole;
}

std::size_t DeltaFa::bytes() const
{
    return size() * (sizeof(ByteMap) + sizeof(StateId)) + m_targets.bytes() + m_accepts.bytes();
}

} // namespace automata
