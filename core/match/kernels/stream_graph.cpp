#include "core/match/kernels/stream_graph.h"

#include <algorithm>

namespace automata {
namespace {

/// Tarjan's algorithm without recursion, leaving out edges into idle states. Sources come first.
std::vector<std::vector<StateId>> componentsOf(const Nfa& nfa)
{
    constexpr std::uint32_t kDone = 0xFFFF'FFFF;
    struct Visit {
        StateId state;
        std::uint32_t number;
        std::size_t nextEdge = 0;
    };
    std::vector<std::vector<StateId>> components;
    IdVector<StateId, std::uint32_t> low(nfa.size(), 0);
    std::vector<StateId> open;
    std::vector<Visit> path;
    std::uint32_t visited = 0;
    const auto enter = [&](StateId state) {
        path.push_back({state, low[state] = ++visited});
        open.push_back(state);
    };
    for (const StateId root : nfa.states()) {
        if (low[root] == 0)
            enter(root);
        while (!path.empty()) {
            Visit& visit = path.back();
            const auto edges = nfa.edges[visit.state];
            const auto epsilons = nfa.epsilons[visit.state];
            if (visit.nextEdge < edges.size() + epsilons.size()) {
                const StateId to = visit.nextEdge < edges.size() ? edges[visit.nextEdge].to
                                                                 : epsilons[visit.nextEdge - edges.size()];
                if (!nfa.isIdle(to) && low[to] == 0) {
                    enter(to);
                    continue;
                }
                if (!nfa.isIdle(to))
                    low[visit.state] = std::min(low[visit.state], low[to]);
                ++visit.nextEdge;
                continue;
            }
            if (low[visit.state] == visit.number) {
                std::vector<StateId>& component = components.emplace_back();
                do {
                    component.push_back(open.back());
                    low[open.back()] = kDone;
                    open.pop_back();
                } while (component.back() != visit.state);
            }
            path.pop_back();
        }
    }
    std::reverse(components.begin(), components.end());
    return components;
}

/// Numbers the distinct sets of bytes.
class SetTable {
public:
    SetTable(const Nfa& nfa, IdVector<SetId, ByteSet>& sets)
        : m_nfa(nfa), m_sets(sets), m_ofLabel(nfa.labels.size(), StreamGraph::kNoSet)
    {
    }

    SetId of(LabelId label)
    {
        if (m_ofLabel[label] == StreamGraph::kNoSet) {
            const SymbolSet bytes = m_nfa.symbols(label);
            m_ofLabel[label] = where([&](Symbol byte) { return bytes.contains(byte); });
        }
        return m_ofLabel[label];
    }

    SetId of(AfterSet after)
    {
        const auto [known, isNew] = m_ofAfter.try_emplace(after.bits);
        if (isNew)
            known->second = where([&](Symbol byte) { return after.has(afterOf(byte, Unit::Byte)); });
        return known->second;
    }

private:
    template <class Predicate>
    SetId where(Predicate holds)
    {
        std::array<bool, 256> members{};
        for (Symbol byte = 0; byte < 256; ++byte)
            members[byte] = holds(byte);
        const auto [known, isNew] = m_ids.try_emplace(members);
        if (isNew)
            known->second = m_sets.add(ByteSet(members));
        return known->second;
    }

    const Nfa& m_nfa;
    IdVector<SetId, ByteSet>& m_sets;
    IdVector<LabelId, SetId> m_ofLabel;
    std::map<std::uint32_t, SetId> m_ofAfter;
    std::map<std::array<bool, 256>, SetId> m_ids;
};

} // namespace

StreamGraph::StreamGraph(const Nfa& nfa) : streamOf(nfa.size())
{
    for (const std::vector<StateId>& component : componentsOf(nfa)) {
        const auto begin = static_cast<std::uint32_t>(streams.size());
        for (const StateId state : component)
            streamOf[state] =
                streams.add({state, kNoSet, begin, begin + static_cast<std::uint32_t>(component.size())});
    }
    SetTable table(nfa, sets);
    std::vector<Link> row;
    for (const StreamId id : IdRange<StreamId>(nfa.size())) {
        const StateId state = streams[id].state;
        row.clear();
        for (const Nfa::Edge& edge : nfa.edges[state]) {
            if (nfa.isIdle(edge.to) && state == kStart)
                idle.push_back({streamOf[edge.to], table.of(edge.label)});
            else if (edge.to == state && !nfa.isIdle(state))
                streams[id].loop = table.of(edge.label);
            else if (!nfa.isIdle(edge.to))
                row.push_back({streamOf[edge.to], table.of(edge.label)});
        }
        for (const StateId to : nfa.epsilons[state])
            if (to != state)
                row.push_back({streamOf[to], kNoSet});
        for (const Accept& accept : nfa.accepts[state]) {
            const auto report = static_cast<std::uint32_t>(nfa.size() + raw(accept.pattern));
            for (auto next = static_cast<std::uint32_t>(streams.size()); next <= report; ++next)
                streams.push_back({kNoState, kNoSet, next, next + 1});
            row.push_back({StreamId{report}, table.of(accept.after)});
        }
        links.add(row);
    }
}

std::size_t StreamGraph::bytes() const
{
    return sets.size() * sizeof(ByteSet) + streams.size() * sizeof(Stream) + links.bytes() +
           streamOf.size() * sizeof(StreamId);
}

} // namespace automata
