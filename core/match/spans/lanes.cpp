#include "core/match/spans/lanes.h"

namespace automata::spans {

template <bool kLists>
bool Lanes::race(const std::uint8_t* bytes, std::size_t from, std::size_t to)
{
    const Cell* cells = m_dfa.cells();
    const std::uint8_t* columns = m_program.columnOfByte.data();
    std::array<Row, kCount> rows = m_rows;
    std::int64_t gain = 0;
    Step* kept = m_steps.data() + m_stepCount;
    for (const std::uint8_t *at = bytes + from, *end = bytes + to; at != end; ++at) {
        Cell sum{0};
        Cell any{0};
#pragma GCC unroll 8
        for (std::size_t lane = 0; lane < kCount; ++lane) {
            const Cell cell = cells[rows[lane] + columns[at[lane * kLength]]];
            rows[lane] = cell.row();
            sum.bits += cell.bits;
            if constexpr (kLists) {
                any.bits |= cell.bits;
                kept->cells[lane] = cell;
            }
        }
        if (sum.isSpecial()) [[unlikely]]
            return false;
        gain += sum.gain();
        if constexpr (kLists) {
            kept->offset = static_cast<std::size_t>(at - bytes);
            kept += any.note() != 0 ? 1 : 0;
        }
    }
    m_rows = rows;
    m_gain += gain;
    m_stepCount = static_cast<std::size_t>(kept - m_steps.data());
    return true;
}

bool Lanes::guess(Row row, const std::uint8_t* bytes, const Tally& tally)
{
    // A stretch that meets a special cell is done again step by step, so the loop keeps no old rows.
    constexpr std::size_t kStretch = 64;
    constexpr std::size_t kCacheLine = 64;
    m_rows.fill(row);
    m_gain = 0;
    m_stepCount = 0;
    const auto run = tally.lists() ? &Lanes::race<true> : &Lanes::race<false>;
    for (std::size_t from = 0; from < kLength; from += kStretch) {
        for (std::size_t ahead = 0; ahead < kCount * kStretch; ahead += kCacheLine)
            __builtin_prefetch(bytes + kBytes + from * kCount + ahead);
        if ((this->*run)(bytes, from, from + kStretch))
            continue;
        for (std::size_t i = from; i < from + kStretch; ++i)
            while (!(this->*run)(bytes, i, i + 1))
                for (std::size_t lane = 0; lane < kCount; ++lane)
                    if (!m_dfa.makePlain(m_rows[lane], m_program.columnOf(bytes[lane * kLength + i])))
                        return false;
    }
    return true;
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
