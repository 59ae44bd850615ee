#include "core/match/kernels/lazy_dfa.h"

namespace automata {

LazyDfa::LazyDfa(const Nfa& nfa, std::size_t maxBytes)
    : m_nfa(nfa), m_maxBytes(maxBytes), m_classOf(nfa.alphabet->byteClasses()),
      m_classes(static_cast<std::uint32_t>(nfa.alphabet->size())), m_stepper(nfa)
{
}

LazyDfa::Row LazyDfa::enter(const StateSet& set)
{
    if (isFull()) {
        m_subsets = {};
        m_steps.clear();
    }
    const auto [id, isNew] = m_subsets.intern(set);
    if (isNew)
        m_steps.resize(m_steps.size() + m_classes, {kUnknown, 0, 0});
    return Row{raw(id) * m_classes};
}

void LazyDfa::leave(Row row, StateSet& set) const
{
    const auto members = subset(row);
    set.assign(members.begin(), members.end());
}

bool LazyDfa::isIdle(Row row) const
{
    const auto members = subset(row);
    return members.size() == 1 && m_nfa.isIdle(members.front());
}

std::uint32_t LazyDfa::countBefore(Row row, std::uint8_t symbol)
{
    return countAccepted(m_stepper.accepts(subset(row)), m_nfa.alphabet->kind(ClassId{symbol}));
}

LazyDfa::Step LazyDfa::discover(Row from, std::uint8_t symbol)
{
    const auto members = subset(from);
    const std::uint32_t count = countBefore(from, symbol);
    m_stepper.step(members, ClassId{symbol}, m_successor);
    m_work += 150 + m_classes + 25 * static_cast<double>(members.size()) +
              2 * static_cast<double>(m_nfa.edges[kStart].size());

    const bool willEmpty = isFull();
    const Row to = enter(m_successor);
    const Step step{to, count & 0x7FFF'FFFF, isIdle(to)};
    if (!willEmpty)
        m_steps[raw(from) + symbol] = step;
    return step;
}

std::size_t LazyDfa::walk(Row& row, Bytes bytes, std::uint64_t& count, double workLimit)
{
    Row at = row;
    std::uint64_t found = 0;
    std::size_t walked = 0;
    for (const Step* steps = m_steps.data(); walked < bytes.size(); ++walked) {
        const std::uint8_t symbol = m_classOf[bytes[walked]];
        Step step = steps[raw(at) + symbol];
        if (step.to == kUnknown) [[unlikely]] {
            if (m_work > workLimit)
                break;
            step = discover(at, symbol);
            steps = m_steps.data();
        }
        found += step.count;
        at = step.to;
    }
    m_work += kStepCost * static_cast<double>(walked);
    row = at;
    count += found;
    return walked;
}

std::size_t LazyDfa::walkUntilMatch(Row& row, Bytes bytes)
{
    std::size_t walked = 0;
    for (; walked < bytes.size(); ++walked) {
        const std::uint8_t symbol = m_classOf[bytes[walked]];
        const Step step = m_steps[raw(row) + symbol];
        if ((step.to == kUnknown ? countBefore(row, symbol) : step.count) > 0)
            break;
        row = step.to == kUnknown ? discover(row, symbol).to : step.to;
    }
    return walked;
}

LazyDfa::Excursion LazyDfa::walkUntilIdle(Row& row, Bytes bytes, std::size_t least, std::uint64_t& count)
{
    Row at = row;
    bool idle = false;
    std::uint64_t found = 0;
    std::size_t walked = 0;
    for (const Step* steps = m_steps.data(); walked < bytes.size() && (!idle || walked < least); ++walked) {
        const std::uint8_t symbol = m_classOf[bytes[walked]];
        Step step = steps[raw(at) + symbol];
        if (step.to == kUnknown) [[unlikely]] {
            step = discover(at, symbol);
            steps = m_steps.data();
        }
        found += step.count;
        idle = step.toIdle != 0;
        at = step.to;
    }
    m_work += kStepCost * static_cast<double>(walked);
    row = at;
    count += found;
    return {walked, idle};
}

} // namespace automata
