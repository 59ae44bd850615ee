#include "core/match/spans/span_walk.h"

#include "core/support/error.h"
#include "core/support/translation.h"

#include <bit>
#include <utility>

namespace automata {
namespace {

[[noreturn]] void textChanged()
{
    throw Error(translated("The file changed while it was being read."));
}

} // namespace

SpanWalk::SpanWalk(const OrderedNfa& ordered, const MatchLengths& lengths, const LiveStates& tile,
                   MatchOutput& output)
    : m_ordered(ordered), m_nfa(ordered.nfa), m_lengths(lengths), m_tile(tile), m_output(output),
      m_placeOf(m_nfa.size(), 0), m_seenIn(ordered.draftStates, 0)
{
}

void SpanWalk::walkTile()
{
    const Offset limit = std::max(m_tile.end(), m_tile.begin() + 1);
    if (!m_states.empty() && m_at != m_tile.begin())
        textChanged();
    for (const Known& known : m_known)
        m_placeOf[known.state] = 0;
    m_known.clear();
    m_ways.clear();
    while (!m_states.empty() || beginSpan(limit)) {
        if (const Lengths& lengths = m_lengths.ofPattern[m_pattern]; lengths.isFixed())
            m_at += lengths.least;
        else if (!(m_ordered.prefersLongest(m_pattern) ? followLongest(limit) : followPreferred(limit)))
            return;
        m_states.clear();
        // An empty match where a match ended is dropped.
        if (std::exchange(m_lastEnd, m_at) != m_at)
            m_output.add({m_pattern, m_start, m_at});
        m_at = std::max(m_at, m_start + 1);
    }
}

bool SpanWalk::beginSpan(Offset limit)
{
    if (m_at >= limit)
        return false;
    m_start = m_tile.nextStart(std::max(m_at, m_tile.begin()));
    const Way* const way =
        m_start < limit ? firstLive(waysFrom(m_tile.idleAt(m_start), m_start), m_start) : nullptr;
    if (way == nullptr)
        return false;
    m_at = m_start;
    m_pattern = m_ordered.patternOf(way->state);
    m_states.push_back(way->state);
    return true;
}

bool SpanWalk::isFirstVisit(StateId state)
{
    return std::exchange(m_seenIn[m_ordered.sources[state].draftState], m_round) != m_round;
}

inline SpanWalk::Ways SpanWalk::waysFrom(StateId state, Offset at)
{
    if (m_placeOf[state] == 0) [[unlikely]] {
        m_known.push_back({state});
        m_placeOf[state] = static_cast<std::uint32_t>(m_known.size());
    }
    const After next = m_tile.kindAt(at);
    auto& before = m_known[m_placeOf[state] - 1].before;
    if (!before[raw(next)]) [[unlikely]] {
        before[raw(next)] = findWays(state, next);
        if (const Ways ways = *before[raw(next)]; ways.unguarded)
            before.fill(ways);
    }
    return *before[raw(next)];
}

/// Follows the ε-edges depth first, as RE2 does. The entry of a drawn automaton is a way by itself.
SpanWalk::Ways SpanWalk::findWays(StateId state, After next)
{
    Ways ways{static_cast<std::uint32_t>(m_ways.size())};
    ++m_round;
    for (m_stack.assign(1, state); !m_stack.empty();) {
        const StateId reached = m_stack.back();
        m_stack.pop_back();
        const Word* const live = m_tile.streamOf(reached);
        if (live == nullptr)
            continue;
        const AfterSet allowed = m_ordered.sources[reached].next;
        ways.unguarded = ways.unguarded && allowed == AfterSet::all();
        if (!allowed.has(next) || !isFirstVisit(reached))
            continue;
        const auto choices = m_nfa.epsilons[reached];
        if (!m_nfa.isIdle(reached) &&
            (choices.empty() || m_ordered.prefersLongest(m_ordered.patternOf(reached))))
            m_ways.push_back({live, reached, m_nfa.edges[reached]});
        else
            m_stack.insert(m_stack.end(), choices.rbegin(), choices.rend());
    }
    ways.end = static_cast<std::uint32_t>(m_ways.size());
    return ways;
}

inline const SpanWalk::Way* SpanWalk::firstLive(Ways ways, Offset at) const
{
    const std::size_t bit = m_tile.bitOf(at);
    for (std::uint32_t i = ways.begin; i < ways.end; ++i)
        if ((m_ways[i].live[bit / kWordBytes] >> bit % kWordBytes & 1) != 0)
            return &m_ways[i];
    return nullptr;
}

/// It goes round for as long as that way is the first live one, which whole words of the streams tell.
Offset SpanWalk::endOfLoop(Ways ways, const Way& way, LabelId label, Offset at) const
{
    const std::bitset<256>& again = m_ordered.bytesOf(label);
    while (at < m_tile.end()) {
        const std::size_t bit = m_tile.bitOf(at);
        Word taken = way.live[bit / kWordBytes];
        for (const Way* better = &m_ways[ways.begin]; better != &way; ++better)
            taken &= ~better->live[bit / kWordBytes];
        const std::size_t rest = bit % kWordBytes + 1;
        const Offset wordEnd = at + rest;
        const Offset runEnd = at + static_cast<Offset>(std::countl_one(taken << (kWordBytes - rest)));
        // A reader of characters is also live before the first byte of a longer one.
        if (way.edges.size() == 1)
            at = runEnd;
        while (at < runEnd && again[m_tile.byteAt(at)])
            ++at;
        if (at < wordEnd)
            break;
    }
    return at;
}

bool SpanWalk::followPreferred(Offset limit)
{
    StateId state = m_states.front();
    Offset at = m_at;
    while (at < limit) {
        Ways ways;
        const Way* way = nullptr;
        std::span<const Nfa::Edge> edges = m_nfa.edges[state];
        if (!m_nfa.epsilons[state].empty()) {
            ways = waysFrom(state, at);
            way = firstLive(ways, at);
            if (way == nullptr)
                textChanged();
            edges = way->edges;
        }
        if (edges.empty())
            break;
        const auto edge = std::ranges::find_if(edges, [&](const Nfa::Edge& each) {
            return at < m_tile.end() && m_ordered.bytesOf(each.label)[m_tile.byteAt(at)];
        });
        if (edge == edges.end())
            textChanged();
        ++at;
        if (edge->to == state && way != nullptr && ways.unguarded)
            at = endOfLoop(ways, *way, edge->label, at);
        state = edge->to;
    }
    m_states.front() = state;
    m_at = at;
    return at < limit;
}

bool SpanWalk::followLongest(Offset limit)
{
    for (std::vector<StateId> next; m_at < m_tile.end(); ++m_at) {
        ++m_round;
        next.clear();
        for (std::size_t i = 0; i < m_states.size();) {
            const StateId state = m_states[i++];
            if (!isFirstVisit(state))
                continue;
            std::ranges::copy(m_nfa.epsilons[state], std::back_inserter(m_states));
            for (const Nfa::Edge& edge : m_nfa.edges[state])
                if (m_ordered.bytesOf(edge.label)[m_tile.byteAt(m_at)] && m_tile.isLive(edge.to, m_at + 1))
                    next.push_back(edge.to);
        }
        if (next.empty())
            break;
        m_states.swap(next);
    }
    return m_at < limit;
}

} // namespace automata
