#include "core/match/spans/start_finder.h"
#include "core/support/sort_unique.h"

#include <algorithm>
#include <utility>

namespace automata::spans {

StartFinder::StartFinder(const Program& program, const Text& text, std::size_t cacheBytes,
                         const Control& control)
    : m_program(program), m_text(text), m_size(text.size()), m_cacheBytes(cacheBytes), m_control(control),
      m_stepper(program), m_entries(program.finals.size() * kEveryAfter.size(), kNoRow),
      m_reachedIn(program.states.size(), 0)
{
    for (std::size_t byte = 0; byte < m_bitAfter.size(); ++byte)
        m_bitAfter[byte] =
            static_cast<std::uint8_t>(1U << raw(program.behind(static_cast<std::uint8_t>(byte))));
}

void StartFinder::moveWindow(Offset at)
{
    constexpr Offset kWindow = 8 * kKiB;
    constexpr Offset kUsualMatch = 256;
    m_control.check();
    // The window lies mostly behind within a long match, and mostly ahead for the matches to come.
    const Offset behind = at + 1 == m_windowBegin ? kWindow - 1 : kUsualMatch;
    m_windowBegin = at - std::min(at, behind);
    m_window = m_text.read(m_windowBegin, std::min(kWindow, m_size - m_windowBegin), m_buffer);
}

inline std::uint8_t StartFinder::byteAt(Offset at)
{
    if (at - m_windowBegin >= m_window.size()) [[unlikely]]
        moveWindow(at);
    return m_window[at - m_windowBegin];
}

inline Column StartFinder::columnAt(Offset at)
{
    if (at + 1 < m_size)
        return m_program.columnOf(byteAt(at));
    return at == m_size ? m_program.end : m_program.columnOfLast(byteAt(at));
}

StartFinder::BackRow StartFinder::rowForKey()
{
    if (m_states.bytes() + m_table.size() * sizeof(Back) > m_cacheBytes) {
        m_states = {};
        m_table.clear();
        std::ranges::fill(m_entries, kNoRow);
    }
    const StateId state = m_states.intern(m_key).id;
    m_table.resize(m_states.size() * m_program.columns.size());
    return static_cast<BackRow>(raw(state) * m_program.columns.size());
}

StartFinder::BackRow StartFinder::entryFor(PatternId pattern, After after)
{
    BackRow& entry = m_entries[raw(pattern) * kEveryAfter.size() + raw(after)];
    if (entry == kNoRow) {
        m_key.assign(1, raw(after));
        for (const StateId state : m_program.finals[pattern])
            m_key.push_back(raw(state));
        entry = rowForKey();
    }
    return entry;
}

StartFinder::Back StartFinder::compute(BackRow row, Column column)
{
    m_control.check();
    const auto state = static_cast<StateId>(row / m_program.columns.size());
    const Program::Look look = m_program.columns[column];
    const auto after = static_cast<After>(m_states[state].front());
    std::vector<StateId> reached;
    ++m_round;
    const auto reach = [&](StateId other) {
        if (std::exchange(m_reachedIn[other], m_round) != m_round)
            reached.push_back(other);
    };
    for (const std::uint32_t item : m_states[state].subspan(1))
        reach(StateId{item});
    m_key.clear();
    while (!reached.empty()) {
        const StateId at = reached.back();
        reached.pop_back();
        for (const Program::Link& link : m_program.backward.links[at])
            if (link.guard.allows(look.behind).has(after))
                reach(link.to);
        for (const Program::Read& read : m_program.backward.reads[at])
            if (m_program.reads(read.label, column))
                m_key.push_back(raw(read.to));
    }

    // An attempt that an empty match is preferred to was never made, so it is the openings that count.
    Back back{.stops = m_key.empty()};
    const auto leadsToEnd = [&](std::uint32_t item) {
        return m_reachedIn[StateId{item & ~kTied}] == m_round;
    };
    for (const Before before : kEveryBefore)
        if (std::ranges::any_of(m_stepper.opening(before, column).attempts, leadsToEnd))
            back.begins |= static_cast<std::uint8_t>(1U << raw(before));
    sortUnique(m_key);
    m_key.insert(m_key.begin(), raw(look.ahead));

    const std::size_t known = m_states.size();
    back.to = rowForKey();
    // Emptying the cache leaves one state, and `state` is then no more.
    if (m_states.size() >= std::max<std::size_t>(known, 2))
        m_table[row + raw(column)] = back;
    return back;
}

Offset StartFinder::walkBack(BackRow row, Offset from, Offset floor)
{
    Offset start = from;
    Column column = columnAt(from - 1);
    for (Offset at = from; at-- > floor;) {
        // While the transitions are known and the window lasts, nothing else needs a look.
        const Back* table = m_table.data();
        const std::uint8_t* columns = m_program.columnOfByte.data();
        for (const Offset least = std::max(floor, m_windowBegin); at > least; --at) {
            const Back& back = (table + raw(column))[row];
            if (back.stops)
                break;
            const std::uint8_t byte = m_window[at - 1 - m_windowBegin];
            start = (back.begins & m_bitAfter[byte]) != 0 ? at : start;
            column = Column{columns[byte]};
            row = back.to;
        }
        Back back = table[row + raw(column)];
        if (back.to == kNoRow)
            back = compute(row, column);
        if (back.stops)
            break;
        column = at == 0 ? m_program.end : m_program.columnOf(byteAt(at - 1));
        if ((back.begins >> raw(m_program.columns[column].behind) & 1) != 0)
            start = at;
        row = back.to;
    }
    return start;
}

Offset StartFinder::startOf(const Found& match, Offset floor)
{
    if (match.end == floor)
        return floor;
    return walkBack(entryFor(match.pattern, m_program.columns[columnAt(match.end)].ahead), match.end, floor);
}

std::optional<Offset> StartFinder::startBefore(const Waypoint& waypoint, Offset floor)
{
    std::optional<Offset> agreed;
    for (const StateId state : waypoint.states) {
        m_key = {raw(m_program.columns[columnAt(waypoint.at)].ahead), raw(state)};
        const Offset start = walkBack(rowForKey(), waypoint.at, floor);
        if (agreed && *agreed != start)
            return std::nullopt;
        agreed = start;
    }
    return agreed;
}

} // namespace automata::spans
