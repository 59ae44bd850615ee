#include "core/match/spans/lanes.h"

namespace automata::spans {

template <bool kLists>
std::size_t Lanes::race(const std::uint8_t* bytes, std::size_t from)
{
    const Cell* cells = m_dfa.cells();
    const std::uint8_t* columns = m_program.columnOfByte.data();
    std::array<Row, kCount> rows = m_rows;
    std::int64_t gain = 0;
    Step* kept = m_steps.data() + m_stepCount;
    std::size_t i = from;
    for (; i < kLength; ++i) {
        __builtin_prefetch(bytes + kBytes + i * kCount);
        std::array<Cell, kCount> next;
        Cell sum{0};
        Cell any{0};
#pragma GCC unroll 8
        for (std::size_t lane = 0; lane < kCount; ++lane) {
            next[lane] = cells[rows[lane] + columns[bytes[lane * kLength + i]]];
            sum.bits += next[lane].bits;
            any.bits |= next[lane].bits;
        }
        if (sum.isSpecial()) [[unlikely]]
            break;
        gain += sum.gain();
#pragma GCC unroll 8
        for (std::size_t lane = 0; lane < kCount; ++lane) {
            rows[lane] = next[lane].row();
            if constexpr (kLists)
                kept->cells[lane] = next[lane];
        }
        if constexpr (kLists) {
            kept->offset = i;
            kept += any.note() != 0 ? 1 : 0;
        }
    }
    m_rows = rows;
    m_gain += gain;
    m_stepCount = static_cast<std::size_t>(kept - m_steps.data());
    return i;
}

bool Lanes::guess(Row row, const std::uint8_t* bytes, const Tally& tally)
{
    m_rows.fill(row);
    m_gain = 0;
    m_stepCount = 0;
    for (std::size_t i = 0;;) {
        i = tally.lists() ? race<true>(bytes, i) : race<false>(bytes, i);
        if (i == kLength)
            return true;
        for (std::size_t lane = 0; lane < kCount; ++lane)
            if (!m_dfa.makePlain(m_rows[lane], m_program.columnOf(bytes[lane * kLength + i])))
                return false;
    }
}

std::optional<std::size_t> Lanes::mend(std::size_t lane, Row guessed, const std::uint8_t* bytes)
{
    const std::size_t begin = lane * kLength;
    Row row = lane == 0 ? guessed : m_rows[lane - 1];
    std::size_t i = 0;
    for (; i < kLength && row != guessed; ++i) {
        const Column column = m_program.columnOf(bytes[begin + i]);
        if (m_dfa.cells()[row + raw(column)].isSpecial() && !m_dfa.makePlain(row, column))
            return std::nullopt;
        const Cell right = m_dfa.cells()[row + raw(column)];
        const Cell wrong = m_dfa.cells()[guessed + raw(column)];
        m_gain += right.gain() - wrong.gain();
        m_events[m_eventCount] = {begin + i, right};
        m_eventCount += right.note() != 0 ? 1 : 0;
        row = right.row();
        guessed = wrong.row();
    }
    if (row != guessed)
        m_rows[lane] = row;
    std::size_t count = m_eventCount;
    for (const Step& step : std::span(m_steps).first(m_stepCount)) {
        m_events[count] = {begin + step.offset, step.cells[lane]};
        count += static_cast<std::size_t>(step.cells[lane].note() != 0) &
                 static_cast<std::size_t>(step.offset >= i);
    }
    m_eventCount = count;
    return i;
}

Lanes::Outcome Lanes::walk(Row& row, const std::uint8_t* bytes, Offset at, Tally& tally)
{
    // Both are written one past what is kept, which spares a branch.
    m_steps.resize(kLength + 1);
    m_events.resize(kBytes + 1);
    m_eventCount = 0;
    if (!guess(row, bytes, tally))
        return Outcome::Refused;
    std::size_t mended = 0;
    for (std::size_t lane = 0; lane < kCount; ++lane) {
        const auto steps = mend(lane, row, bytes);
        if (!steps)
            return Outcome::Refused;
        mended += *steps;
    }
    row = m_rows.back();
    tally.gain += m_gain;
    if (tally.lists())
        for (const Event& event : std::span(m_events).first(m_eventCount))
            tally.list(at + event.offset, PatternId{event.cell.note() - 1}, event.cell.gain());
    return mended > kBytes * 2 / 3 ? Outcome::Wasted : Outcome::Paid;
}

} // namespace automata::spans
