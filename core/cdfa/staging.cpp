#include "core/cdfa/staging.h"

#include "core/cdfa/meeting.h"

#include <algorithm>
#include <map>

namespace automata {
namespace {

/// The part of the NFA that can be reached through states that `keeps` allows, in the same order.
template <class Keeps>
Nfa reachableThrough(const Nfa& nfa, Keeps keeps)
{
    IdVector<StateId, StateId> numberOf(nfa.size(), kNoState);
    std::vector<StateId> kept{kStart};
    numberOf[kStart] = kStart;
    for (std::size_t i = 0; i < kept.size(); ++i) {
        for (const Nfa::Edge& edge : nfa.edges[kept[i]]) {
            if (numberOf[edge.to] == kNoState && keeps(edge.to)) {
                numberOf[edge.to] = edge.to;
                kept.push_back(edge.to);
            }
        }
    }
    std::ranges::sort(kept);
    for (std::size_t i = 0; i < kept.size(); ++i)
        numberOf[kept[i]] = static_cast<StateId>(i);

    Nfa part{nfa.alphabet, nfa.labels};
    std::vector<Nfa::Edge> edges;
    for (const StateId state : kept) {
        edges.clear();
        for (const Nfa::Edge& edge : nfa.edges[state])
            if (numberOf[edge.to] != kNoState)
                edges.push_back({numberOf[edge.to], edge.label});
        part.edges.add(edges);
        part.epsilons.add({});
        part.accepts.add(nfa.accepts[state]);
        part.origins.push_back(nfa.origins[state]);
        part.idleStates += nfa.isIdle(state) ? 1 : 0;
    }
    return part;
}

} // namespace

std::vector<Nfa> stageByPattern(const Nfa& nfa, std::size_t stages)
{
    std::map<PatternId, std::size_t> sizeOf;
    for (const StateId state : nfa.states())
        if (const auto owner = ownerOf(nfa, state))
            ++sizeOf[*owner];
    std::vector<std::pair<PatternId, std::size_t>> largestFirst(sizeOf.begin(), sizeOf.end());
    std::ranges::stable_sort(largestFirst, std::greater{}, [](const auto& entry) { return entry.second; });

    std::vector<std::size_t> loads(std::max<std::size_t>(std::min(stages, sizeOf.size()), 1));
    std::map<PatternId, std::size_t> stageOf;
    for (const auto& [pattern, size] : largestFirst) {
        const auto lightest = std::ranges::min_element(loads);
        *lightest += size;
        stageOf[pattern] = lightest - loads.begin();
    }
    std::vector<Nfa> parts;
    parts.reserve(loads.size());
    for (std::size_t stage = 0; stage < loads.size(); ++stage) {
        parts.push_back(reachableThrough(nfa, [&](StateId state) {
            const auto owner = ownerOf(nfa, state);
            return !owner || stageOf[*owner] == stage;
        }));
    }
    return parts;
}

} // namespace automata
