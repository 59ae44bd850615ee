#include "core/match/kernels/byte_table.h"

namespace automata {

ByteTable::ByteTable(const Dfa& dfa)
    : m_classOf(dfa.alphabet->byteClasses()), m_classes(static_cast<std::uint32_t>(dfa.alphabet->size())),
      m_dead(dfa.dead)
{
    m_steps.reserve(dfa.table.size());
    for (const StateId state : dfa.states()) {
        for (const ClassId symbol : dfa.alphabet->classes()) {
            const std::uint32_t count = countAccepted(dfa.accepts[state], dfa.alphabet->kind(symbol));
            m_steps.push_back({raw(dfa.next(state, symbol)) * m_classes, count});
            m_mostCounted = std::max(m_mostCounted, count);
        }
    }
}

ByteTable::ByteTable(const Sfa& sfa)
    : m_classOf(sfa.dfa().alphabet->byteClasses()),
      m_classes(static_cast<std::uint32_t>(sfa.dfa().alphabet->size()))
{
    for (const MappingId state : IdRange<MappingId>(sfa.size()))
        for (const ClassId symbol : sfa.dfa().alphabet->classes())
            m_steps.push_back({raw(sfa.next(state, symbol)) * m_classes, 0});
    if (const auto dead = sfa.dead())
        m_dead = StateId{raw(*dead)};
}

std::uint64_t ByteTable::walk(StateId& state, Bytes bytes) const
{
    const Step* const steps = m_steps.data();
    std::size_t row = raw(state) * m_classes;
    std::uint64_t count = 0;
    for (const std::uint8_t byte : bytes) {
        const Step& step = steps[row + m_classOf[byte]];
        count += step.count;
        row = step.row;
    }
    state = static_cast<StateId>(row / m_classes);
    return count;
}

std::array<std::uint64_t, ByteTable::kSideBySide> ByteTable::walk(std::array<StateId, kSideBySide>& states,
                                                                  Bytes bytes) const
{
    std::array<std::size_t, kSideBySide> rows{};
    std::array<std::uint64_t, kSideBySide> counts{};
    std::ranges::transform(states, rows.begin(), [this](StateId state) { return raw(state) * m_classes; });
    for (const std::uint8_t byte : bytes) {
        const Step* const column = m_steps.data() + m_classOf[byte];
#pragma GCC unroll 4
        for (std::size_t i = 0; i < kSideBySide; ++i) {
            counts[i] += column[rows[i]].count;
            rows[i] = column[rows[i]].row;
        }
    }
    std::ranges::transform(rows, states.begin(),
                           [this](std::size_t row) { return static_cast<StateId>(row / m_classes); });
    return counts;
}

std::uint64_t ByteTable::correct(StateId assumed, StateId actual, Bytes bytes, StateId& exit) const
{
    std::uint32_t wrong = raw(assumed) * m_classes;
    std::uint32_t right = raw(actual) * m_classes;
    std::uint64_t difference = 0;
    for (std::size_t i = 0; i < bytes.size() && wrong != right; ++i) {
        const Step& wrongStep = m_steps[wrong + m_classOf[bytes[i]]];
        const Step& rightStep = m_steps[right + m_classOf[bytes[i]]];
        difference += std::uint64_t{rightStep.count} - wrongStep.count;
        wrong = wrongStep.row;
        right = rightStep.row;
    }
    if (wrong != right)
        exit = static_cast<StateId>(right / m_classes);
    return difference;
}

} // namespace automata
