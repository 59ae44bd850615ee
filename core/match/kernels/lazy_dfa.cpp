#include "core/match/kernels/lazy_dfa.h"

namespace automata {

LazyDfa::LazyDfa(const Nfa& nfa, std::size_t maxBytes)
    : m_nfa(nfa), m_maxBytes(maxBytes), m_classOf(nfa.alphabet->byteClasses()),
      m_classes(static_cast<std::uint32_t>(nfa.alphabet->size())), m_stepper(nfa),
      m_byteTests(LiteralRun::byteTests(*nfa.alphabet))
{
}

LazyDfa::Row LazyDfa::enter(const StateSet& set)
{
    if (isFull()) {
        m_subsets = {};
        m_accepts = {};
        m_steps.clear();
        m_leaps.clear();
    }
    const auto [id, isNew] = m_subsets.intern(set);
    if (isNew) {
        m_steps.resize(m_steps.size() + m_classes, {kUnknown, 0, 0, 0});
        m_accepts.add(m_stepper.accepts(set));
    }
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

void LazyDfa::listBefore(Row row, const std::uint8_t* byte, HitCounter& found) const
{
    appendHits(m_accepts[StateId{raw(row) / m_classes}], m_nfa.alphabet->kind(ClassId{m_classOf[*byte]}),
               found.offsetOf(byte), *found.hits);
}

LazyDfa::Step LazyDfa::discover(Row from, std::uint8_t symbol)
{
    const auto members = subset(from);
    const std::uint32_t count =
        countAccepted(m_accepts[StateId{raw(from) / m_classes}], m_nfa.alphabet->kind(ClassId{symbol}));
    m_stepper.step(members, ClassId{symbol}, m_successor);
    m_work += 150 + m_classes + 25 * static_cast<double>(members.size()) +
              2 * static_cast<double>(m_nfa.edges[kStart].size());

    const bool willEmpty = isFull();
    const Row to = enter(m_successor);
    const Step step{to, count & 0x3FFF'FFFF, isIdle(to), !willEmpty && !isIdle(to)};
    if (!willEmpty)
        m_steps[raw(from) + symbol] = step;
    return step;
}

std::size_t LazyDfa::walk(Row& row, Bytes bytes, HitCounter& found, double workLimit)
{
    const bool lists = found.hits != nullptr;
    Row at = row;
    std::uint64_t count = 0;
    std::size_t walked = 0;
    for (const Step* steps = m_steps.data(); walked < bytes.size(); ++walked) {
        const std::uint8_t symbol = m_classOf[bytes[walked]];
        Step step = steps[raw(at) + symbol];
        if (step.to == kUnknown && m_work > workLimit) [[unlikely]]
            break;
        if (lists && (step.count > 0 || step.to == kUnknown))
            listBefore(at, &bytes[walked], found);
        if (step.to == kUnknown) [[unlikely]] {
            step = discover(at, symbol);
            steps = m_steps.data();
        }
        count += step.count;
        at = step.to;
    }
    m_work += kStepCost * static_cast<double>(walked);
    row = at;
    found.count += count;
    return walked;
}

inline std::optional<std::size_t> LazyDfa::leap(Row& row, Bytes bytes, bool lists, std::uint64_t& count)
{
    constexpr std::size_t kShortest = 3;
    const StateId state{raw(row) / m_classes};
    if (raw(state) >= m_leaps.size() || !m_leaps[state]) [[unlikely]] {
        LiteralRun longest;
        for (const StateId member : m_subsets[state].first(std::min<std::size_t>(m_subsets[state].size(), 8)))
            if (const LiteralRun literal(m_nfa, m_byteTests, member); literal.length() > longest.length())
                longest = literal;
        if (longest.length() < kShortest)
            return std::nullopt;
        m_leaps.resize(m_subsets.size());
        m_leaps[state] = Leap{longest};
    }
    Leap& known = *m_leaps[state];
    if (!known.literal.begins(bytes.data()))
        return 0;
    if (known.to == kUnknown) [[unlikely]] {
        // Only steps that are in the table are followed, since a new one could empty it.
        Leap learned{known.literal, row};
        for (const std::uint8_t byte : bytes.first(known.literal.length())) {
            const Step step = m_steps[raw(learned.to) + m_classOf[byte]];
            if (step.to == kUnknown)
                return 0;
            learned.to = step.to;
            learned.count += step.count;
        }
        known = learned;
    }
    if (lists && known.count > 0)
        return 0;
    row = known.to;
    count += known.count;
    return known.literal.length();
}

LazyDfa::Excursion LazyDfa::walkUntilIdle(Row& row, Bytes bytes, std::size_t least, HitCounter& found)
{
    const bool lists = found.hits != nullptr;
    Row at = row;
    bool idle = false;
    std::uint64_t count = 0;
    std::size_t walked = 0;
    std::size_t leapt = 0;
    while (walked < bytes.size() && (!idle || walked < least)) {
        const std::uint8_t symbol = m_classOf[bytes[walked++]];
        const std::size_t entry = raw(at) + symbol;
        if (lists && (m_steps[entry].count > 0 || m_steps[entry].to == kUnknown))
            listBefore(at, &bytes[walked - 1], found);
        const Step step = m_steps[entry].to == kUnknown ? discover(at, symbol) : m_steps[entry];
        count += step.count;
        idle = step.toIdle != 0;
        if (step.to == at && !idle && step.count == 0) {
            // In a state that loops, no lookup waits for the one before.
            const Step* const steps = &m_steps[raw(at)];
            while (walked < bytes.size() && steps[m_classOf[bytes[walked]]].to == at &&
                   steps[m_classOf[bytes[walked]]].count == 0)
                ++walked;
            continue;
        }
        at = step.to;
        if (step.mayLeap != 0 && bytes.size() - walked >= LiteralRun::kLongest) {
            const std::optional<std::size_t> length = leap(at, bytes.subspan(walked), lists, count);
            if (!length)
                m_steps[entry].mayLeap = 0;
            walked += length.value_or(0);
            leapt += length.value_or(0);
        }
    }
    m_work += kStepCost * static_cast<double>(walked - leapt);
    row = at;
    found.count += count;
    return {walked, walked - leapt, idle};
}

} // namespace automata
