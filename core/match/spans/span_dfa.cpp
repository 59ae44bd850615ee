#include "core/match/spans/span_dfa.h"

#include "core/syntax/size_limits.h"

#include <numeric>
#include <utility>

namespace automata::spans {
namespace {

/// The most open matches that a state knows of.
constexpr std::uint64_t kMostKnown = 2048;
constexpr std::size_t kMostNotes = (1U << Cell::kNoteBits) - 1;
static_assert(kRuleLimit.most < kMostNotes);
static_assert(8 * kMostKnown < 1U << (63 - Cell::kGainShift));

std::uint64_t sumOf(const Held& held)
{
    return std::accumulate(held.begin(), held.end(), std::uint64_t{0});
}

/// Writes what each search holds into its bare divider, unless that is too much.
bool writeHeld(Attempts& attempts, const Held& held)
{
    if (sumOf(held) > kMostKnown)
        return false;
    auto next = held.begin();
    for (std::uint32_t& item : attempts)
        if (item == kDivider)
            item |= static_cast<std::uint32_t>(*next++);
    return true;
}

Cell cellOf(Row row, std::size_t note, std::int64_t gain)
{
    return {row | note << Cell::kRowBits | static_cast<std::uint64_t>(gain) << Cell::kGainShift};
}

} // namespace

std::uint64_t Standing::open() const
{
    return sumOf(held);
}

SpanDfa::SpanDfa(const Program& program, std::size_t maxBytes, const Control& control)
    : m_program(program), m_control(control), m_maxBytes(maxBytes), m_width(program.columns.size()),
      m_stepper(program)
{
    reset();
}

void SpanDfa::reset()
{
    m_states = {};
    m_cells.clear();
    m_effects.clear();
    m_effectBytes = 0;
    for (const Before before : kEveryBefore)
        m_idle[raw(before)] = rowFor(Attempts{raw(before)});
}

bool SpanDfa::isFull() const
{
    // Half of the rows are kept in reserve for the few states that are added between two of these questions.
    return m_cells.size() > 1U << (Cell::kRowBits - 1) || m_effects.size() + 1 >= kMostNotes ||
           m_cells.size() * sizeof(Cell) + m_states.bytes() + m_effectBytes > m_maxBytes;
}

Row SpanDfa::rowFor(std::span<const std::uint32_t> attempts)
{
    const StateId id = m_states.intern(attempts).id;
    m_cells.resize(m_states.size() * m_width);
    return static_cast<Row>(raw(id) * m_width);
}

Held SpanDfa::heldIn(Row row) const
{
    Held held;
    for (const std::uint32_t item : m_states[idOf(row)])
        if ((item & kDivider) != 0)
            held.push_back(item & ~kDivider);
    return held;
}

SpanDfa::Cursor SpanDfa::cursorAt(const Standing& standing)
{
    if (isFull())
        reset();
    m_next = standing.attempts;
    const bool isKnown = writeHeld(m_next, standing.held);
    return {rowFor(m_next), isKnown ? Held() : standing.held};
}

Standing SpanDfa::standingOf(const Cursor& cursor) const
{
    const auto items = m_states[idOf(cursor.row)];
    Standing standing{{items.begin(), items.end()}, cursor.held.empty() ? heldIn(cursor.row) : cursor.held};
    for (std::uint32_t& item : standing.attempts)
        item = std::min(item, kDivider);
    return standing;
}

void SpanDfa::compute(Row row, Column column)
{
    m_control.check();
    Held held = heldIn(row);
    const bool knows = held.empty() || held.front() > 0;
    Effect effect = m_stepper.step(m_states[idOf(row)], column, m_next);
    const auto cancelled = static_cast<std::int64_t>(effect.apply(held));
    Cell cell;
    if (knows ? writeHeld(m_next, held) : !effect.pattern && effect.ended.empty()) {
        const Row target = rowFor(m_next);
        cell =
            effect.pattern ? cellOf(target, raw(*effect.pattern) + 1, 1 - cancelled) : cellOf(target, 0, 0);
    } else {
        m_effectBytes += sizeof(Effect) + effect.ended.size() * sizeof(std::uint32_t);
        m_effects.push_back(std::move(effect));
        cell.bits |= cellOf(rowFor(m_next), m_effects.size(), 0).bits;
    }
    m_cells[row + raw(column)] = cell;
}

bool SpanDfa::makePlain(Row row, Column column)
{
    if (m_cells[row + raw(column)].bits == Cell().bits && !isFull())
        compute(row, column);
    return !m_cells[row + raw(column)].isSpecial();
}

SpanDfa::Move SpanDfa::step(Cursor& cursor, Column column)
{
    if (m_cells[cursor.row + raw(column)].bits == Cell().bits) {
        if (isFull())
            cursor = cursorAt(standingOf(cursor));
        compute(cursor.row, column);
    }
    const Cell cell = m_cells[cursor.row + raw(column)];
    const Row from = std::exchange(cursor.row, cell.row());
    if (!cell.isSpecial())
        return {cell.note() == 0 ? std::nullopt : std::optional(PatternId{cell.note() - 1}), cell.gain()};

    if (cursor.held.empty())
        cursor.held = heldIn(from);
    const Effect& effect = m_effects[cell.note() - 1];
    const auto cancelled = static_cast<std::int64_t>(effect.apply(cursor.held));
    const Move move{effect.pattern, effect.pattern ? 1 - cancelled : 0};
    if (sumOf(cursor.held) <= kMostKnown)
        cursor = cursorAt(standingOf(cursor));
    return move;
}

bool SpanDfa::matchesNeverOverlap()
{
    // A few milliseconds of work at most.
    constexpr std::size_t kMostCells = 16 * kKiB;
    constexpr std::size_t kMostItems = 256 * kKiB;
    std::size_t items = 0;
    for (Row row = 0; row < m_cells.size(); row += static_cast<Row>(m_width)) {
        for (const Column column : m_program.columns.ids()) {
            if (m_stepper.isContested(m_states[idOf(row)], column) || !makePlain(row, column))
                return false;
            items += m_next.size();
            if (m_cells.size() > kMostCells || items > kMostItems)
                return false;
        }
    }
    return true;
}

} // namespace automata::spans
