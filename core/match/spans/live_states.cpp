#include "core/match/spans/live_states.h"

#include "core/support/sort_unique.h"

#include <bit>
#include <cstring>
#include <map>

namespace automata {
namespace {

/// The classes on which a state comes back to itself, by a few ε-edges and one that reads.
std::vector<ClassId> loopOf(const Nfa& nfa, StateId state)
{
    constexpr std::size_t kMostFollowed = 32;
    std::vector<ClassId> classes;
    std::vector<StateId> reached{state};
    for (std::size_t i = 0; i < reached.size(); ++i) {
        for (const Nfa::Edge& edge : nfa.edges[reached[i]])
            if (edge.to == state)
                std::ranges::copy(nfa.labels[edge.label], std::back_inserter(classes));
        for (const StateId to : nfa.epsilons[reached[i]])
            if (reached.size() < kMostFollowed)
                reached.push_back(to);
    }
    sortUnique(classes);
    return classes;
}

Nfa turnedRound(const Nfa& forward, std::size_t patterns, const Control& control)
{
    Nfa nfa{forward.alphabet, forward.labels};
    IdVector<StateId, std::vector<Nfa::Edge>> edges(forward.size() + patterns);
    IdVector<StateId, std::vector<StateId>> epsilons(forward.size() + patterns);
    std::map<std::uint32_t, std::optional<LabelId>> labels;
    const auto addEverywhere = [&](StateId from, StateId to, AfterSet after) {
        const auto [label, isNew] = labels.try_emplace(after.bits);
        if (isNew) {
            std::vector<ClassId> classes;
            for (const ClassId symbol : nfa.alphabet->classes())
                if (after.has(nfa.alphabet->kind(symbol)))
                    classes.push_back(symbol);
            label->second = classes.empty() ? std::nullopt : std::optional(nfa.labels.add(classes));
        }
        if (label->second)
            edges[from].push_back({to, *label->second});
    };
    for (std::size_t state = forward.size(); state < edges.size(); ++state)
        addEverywhere(static_cast<StateId>(state), static_cast<StateId>(state), AfterSet::all());

    for (const StateId from : forward.states()) {
        control.check();
        for (const StateId to : forward.epsilons[from])
            epsilons[to].push_back(from);
        if (forward.isIdle(from))
            continue;
        for (const Nfa::Edge& edge : forward.edges[from])
            if (edge.to != from)
                edges[edge.to].push_back({from, edge.label});
        // Bit streams take a loop of one state by an addition, and a longer cycle a byte at a time.
        if (const std::vector<ClassId> loop = loopOf(forward, from); !loop.empty())
            edges[from].push_back({from, nfa.labels.add(loop)});
        for (const Accept& accept : forward.accepts[from])
            addEverywhere(static_cast<StateId>(forward.size() + raw(accept.pattern)), from, accept.after);
    }
    for (const StateId state : edges.ids()) {
        nfa.edges.add(edges[state]);
        nfa.epsilons.add(epsilons[state]);
        nfa.accepts.add({});
    }
    return nfa;
}

void copyReversed(Bytes bytes, std::uint8_t* to)
{
    std::size_t rest = bytes.size();
    for (std::uint64_t word = 0; rest >= sizeof word; to += sizeof word) {
        std::memcpy(&word, &bytes[rest -= sizeof word], sizeof word);
        word = __builtin_bswap64(word);
        std::memcpy(to, &word, sizeof word);
    }
    std::ranges::reverse_copy(bytes.first(rest), to);
}

} // namespace

ReversedNfa::ReversedNfa(std::shared_ptr<const OrderedNfa> forward, std::size_t patterns,
                         const Control& control)
    : ordered(std::move(forward)), nfa(turnedRound(ordered->nfa, patterns, control)), graph(nfa),
      accepting(patterns), readsLineFeed(patterns, false)
{
    barriers.set();
    for (const StateId state : ordered->nfa.states()) {
        if (ordered->nfa.isIdle(state))
            continue;
        const PatternId pattern = ordered->patternOf(state);
        if (!ordered->nfa.accepts[state].empty())
            accepting[pattern].push_back(state);
        for (const Nfa::Edge& edge : ordered->nfa.edges[state]) {
            barriers &= ~ordered->bytesOf(edge.label);
            readsLineFeed[pattern] = readsLineFeed[pattern] || ordered->bytesOf(edge.label)['\n'];
        }
    }
}

LiveStates::LiveStates(const ReversedNfa& reversed, const Text& text, Isa isa)
    : m_reversed(reversed), m_size(text.size()), m_text(text), m_streams(reversed.graph, isa)
{
    for (Symbol byte = 0; byte < m_kinds.size(); ++byte)
        m_kinds[byte] = afterOf(byte, Unit::Byte);
    if (reversed.ordered->framing != Framing::Text)
        m_kinds['\n'] = After::End;
}

void LiveStates::trace(Offset begin, Offset end, const MatchEnds& ends, StateSet& live)
{
    const OrderedNfa& ordered = *m_reversed.ordered;
    const Offset from = begin == 0 ? 0 : begin - 1;
    const Bytes bytes = m_text.read(from, end - from);
    m_firstIdle = begin == 0 ? kStart : ordered.idleAfter[bytes.front()];
    m_begin = begin;
    m_end = end;
    m_liveAtEnd = live;
    if (begin == end)
        return;
    copyReversed(bytes.last(end - begin), m_reversedBytes.data());
    m_seeds.clear();
    for (const Hit& hit : ends.hits)
        for (const StateId state : m_reversed.accepting[hit.pattern])
            if (ordered.nfa.accepts[state].front().after.has(kindAt(hit.end)))
                m_seeds.push_back({state, static_cast<std::uint32_t>(bitOf(hit.end))});
    for (const PatternId pattern : ends.everywhere)
        live.push_back(m_reversed.everywhere(pattern));
    m_streams.trace(live, Bytes(m_reversedBytes).first(end - begin), m_seeds);
    live.erase(std::ranges::lower_bound(live, m_reversed.everywhere(PatternId{})), live.end());
}

StateSet LiveStates::atEndOfText(std::span<const Hit> hits) const
{
    StateSet live;
    for (const Hit& hit : hits)
        if (hit.end == m_size)
            for (const StateId state : m_reversed.accepting[hit.pattern])
                if (m_reversed.ordered->nfa.isAccepting(state))
                    live.push_back(state);
    if (!live.empty())
        SubsetStepper(m_reversed.nfa).close(live);
    return live;
}

Offset LiveStates::nextStart(Offset at) const
{
    const IdRange<StateId> idleStates(m_reversed.ordered->nfa.idleStates);
    while (at < m_end) {
        // The streams run backwards, so the next place is the highest bit that is not above this one's.
        const std::size_t bit = m_end - 1 - at;
        Word starts = 0;
        for (const StateId idle : idleStates)
            if (const Word* const bits = m_streams.streamOf(idle))
                starts |= bits[bit / kWordBytes];
        starts <<= kWordBytes - 1 - bit % kWordBytes;
        if (starts == 0) {
            at += bit % kWordBytes + 1;
            continue;
        }
        at += static_cast<Offset>(std::countl_zero(starts));
        if (m_reversed.ordered->nfa.idleStates == 1 || isLive(idleAt(at), at))
            return at;
        ++at;
    }
    return m_end;
}

} // namespace automata
