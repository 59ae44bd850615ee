#include "core/match/spans/arbiter.h"

#include <algorithm>
#include <functional>

namespace automata::spans {

Arbiter::Arbiter(const Program& program, StartFinder& starts)
    : m_program(program), m_starts(starts), m_stepper(program)
{
}

void Arbiter::enter(Offset end, PatternId pattern, Offset floor)
{
    const std::optional<Offset>& length = m_program.fixedLength[pattern];
    if (end < floor + length.value_or(1))
        return;
    const Offset start = length ? end - *length : m_starts.startOf({end, pattern}, floor);
    if (start == end)
        return;
    m_claims.push_back({start, pattern, end});
    std::ranges::push_heap(m_claims, std::greater());
}

std::size_t Arbiter::preferredLength(PatternId pattern, Bytes bytes, std::size_t start)
{
    Attempts search{raw(m_program.behind(bytes[start - 1])),
                    raw(m_program.forward.links[kStart][raw(pattern)].to), kDivider};
    std::size_t length = 0;
    for (std::size_t at = start; at < bytes.size(); ++at) {
        const auto [matches, ends] = m_stepper.stepAlone(search, m_program.columnOf(bytes[at]));
        length = matches ? at - start : length;
        if (ends)
            break;
    }
    return length;
}

Offset Arbiter::pick(Bytes bytes, Offset at, std::span<const Hit> ends, Offset floor, Tally& tally)
{
    const std::size_t margin = marginOf(m_program);
    const Offset limit = at + bytes.size() - margin;
    m_claims.clear();
    for (auto next = ends.begin();;) {
        // An end further on than the longest match cannot begin as early as the best claim.
        for (; next != ends.end() && (m_claims.empty() || next->end < m_claims.front().start + margin);
             ++next)
            enter(next->end, next->pattern, floor);
        if (m_claims.empty() || m_claims.front().start >= limit)
            return std::max(floor, limit);
        std::ranges::pop_heap(m_claims, std::greater());
        Claim best = m_claims.back();
        m_claims.pop_back();
        if (best.start < floor) {
            enter(best.end, best.pattern, floor);
            continue;
        }
        if (!m_claims.empty() && m_claims.front().start == best.start &&
            m_claims.front().pattern == best.pattern)
            best.end = best.start + preferredLength(best.pattern, bytes, best.start - at);
        floor = best.end;
        ++tally.gain;
        if (tally.lists()) {
            tally.list(best.end, best.pattern, 1);
            tally.found.back().length = static_cast<std::uint32_t>(best.end - best.start);
        }
    }
}

} // namespace automata::spans
