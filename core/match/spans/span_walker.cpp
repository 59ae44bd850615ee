#include "core/match/spans/span_walker.h"

namespace automata::spans {

SpanWalker::SpanWalker(const Program& program, std::size_t cacheBytes, const Control& control)
    : m_program(program), m_dfa(program, cacheBytes, control), m_lanes(program, m_dfa)
{
}

void SpanWalker::step(Column column, Offset at, Tally& tally)
{
    const SpanDfa::Move move = m_dfa.step(m_cursor, column);
    tally.gain += move.gain;
    if (move.pattern && tally.lists())
        tally.list(at, *move.pattern, move.gain);
}

void SpanWalker::walkOneLane(Bytes bytes, Offset at, Tally& tally)
{
    const std::uint8_t* columns = m_program.columnOfByte.data();
    const bool lists = tally.lists();
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        const Cell* cells = m_dfa.cells();
        Row row = m_cursor.row;
        std::int64_t gain = 0;
        for (; i < bytes.size(); ++i) {
            const Cell cell = (cells + columns[bytes[i]])[row];
            if (cell.isSpecial()) [[unlikely]]
                break;
            if (lists && cell.note() != 0)
                tally.list(at + i, PatternId{cell.note() - 1}, cell.gain());
            gain += cell.gain();
            row = cell.row();
        }
        m_cursor.row = row;
        tally.gain += gain;
        if (i < bytes.size())
            step(m_program.columnOf(bytes[i]), at + i, tally);
    }
}

void SpanWalker::walk(Bytes bytes, Offset at, Tally& tally)
{
    for (; bytes.size() >= Lanes::kBytes; bytes = bytes.subspan(Lanes::kBytes), at += Lanes::kBytes) {
        auto outcome = Lanes::Outcome::Refused;
        if (m_lanesRest.rest() > 0) {
            m_lanesRest.passed(Lanes::kBytes);
        } else {
            outcome = m_lanes.walk(m_cursor.row, bytes.data(), at, tally);
            if (outcome == Lanes::Outcome::Paid)
                m_lanesRest.paid();
            else
                m_lanesRest.failed();
        }
        if (outcome == Lanes::Outcome::Refused)
            walkOneLane(bytes.first(Lanes::kBytes), at, tally);
    }
    walkOneLane(bytes, at, tally);
}

void SpanWalker::pass(Bytes bytes)
{
    if (const auto restart = m_program.restartIn(bytes)) {
        m_cursor.row = m_dfa.idle(m_program.behind(bytes[*restart - 1]));
        m_cursor.held.clear();
        bytes = bytes.subspan(*restart);
    }
    Tally untold;
    walk(bytes, 0, untold);
}

} // namespace automata::spans
