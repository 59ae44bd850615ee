#include "core/cdfa/colouring.h"

#include "core/cdfa/exact_colouring.h"

#include <algorithm>
#include <set>

namespace automata {
namespace {

constexpr CdfaId kUncoloured{0xFFFF'FFFF};
constexpr std::size_t kCliqueSeeds = 64;
constexpr std::size_t kGreedyPasses = 6;

using StateOrder = std::vector<StateId>;

Colouring colourInOrder(const ConflictGraph& graph, const StateOrder& order, const Control& control,
                        const ColouringObserver& observer = {})
{
    Colouring result{IdVector<StateId, CdfaId>(graph.size(), kUncoloured)};
    IdVector<CdfaId, StateId> holders;
    for (const StateId state : order) {
        control.check();
        holders.assign(result.colours + 1, kNoState);
        graph.forEach(state, [&](StateId other) {
            if (const CdfaId taken = result.colourOf[other]; taken != kUncoloured)
                holders[taken] = std::min(holders[taken], other);
        });
        const auto lowest = static_cast<CdfaId>(std::ranges::find(holders, kNoState) - holders.begin());
        result.colourOf[state] = lowest;
        result.colours = std::max<std::size_t>(result.colours, raw(lowest) + 1);
        if (!observer)
            continue;
        ColouringStep step{state, lowest};
        for (const CdfaId colour : holders.ids())
            if (holders[colour] != kNoState)
                step.ruledOut.push_back({colour, holders[colour]});
        observer(step);
    }
    return result;
}

/// Most neighbours first.
StateOrder orderByDegree(const ConflictGraph& graph, const Control& control)
{
    IdVector<StateId, std::size_t> degrees;
    StateOrder order;
    for (const StateId state : graph.ids()) {
        control.check();
        degrees.push_back(graph.count(state));
        order.push_back(state);
    }
    std::ranges::stable_sort(order, std::greater{}, [&](StateId state) { return degrees[state]; });
    return order;
}

/// DSATUR: next comes the state whose neighbours have the most colours, then the one with most neighbours.
StateOrder orderBySaturation(const ConflictGraph& graph, const StateOrder& byDegree, const Control& control)
{
    struct Vertex {
        std::size_t place = 0;
        std::size_t unsaturation = 0;
        std::vector<bool> taken;
        bool coloured = false;
    };
    IdVector<StateId, Vertex> vertices(graph.size());
    std::set<std::pair<std::size_t, std::size_t>> queue;
    for (std::size_t place = 0; place < byDegree.size(); ++place) {
        vertices[byDegree[place]] = {place, graph.size()};
        queue.emplace_hint(queue.end(), graph.size(), place);
    }
    StateOrder order;
    while (!queue.empty()) {
        control.check();
        order.push_back(byDegree[queue.extract(queue.begin()).value().second]);
        Vertex& next = vertices[order.back()];
        next.coloured = true;
        const auto colour = static_cast<std::size_t>(std::find(next.taken.begin(), next.taken.end(), false) -
                                                     next.taken.begin());
        graph.forEach(order.back(), [&](StateId other) {
            Vertex& vertex = vertices[other];
            if (vertex.coloured || (colour < vertex.taken.size() && vertex.taken[colour]))
                return;
            vertex.taken.resize(std::max(vertex.taken.size(), colour + 1));
            vertex.taken[colour] = true;
            auto entry = queue.extract({vertex.unsaturation, vertex.place});
            entry.value().first = --vertex.unsaturation;
            queue.insert(std::move(entry));
        });
    }
    return order;
}

/// The clique that grows from a seed by taking each state of the order that fits.
std::vector<StateId> growClique(const ConflictGraph& graph, StateId seed, const StateOrder& order)
{
    std::vector<StateId> clique{seed};
    for (const StateId state : order)
        if (std::ranges::all_of(clique, [&](StateId member) { return graph.has(member, state); }))
            clique.push_back(state);
    std::ranges::sort(clique);
    return clique;
}

/// The states with the highest colours come first; within a colour the order stays.
StateOrder orderByColour(StateOrder order, const Colouring& colouring)
{
    std::ranges::stable_sort(order, std::greater{}, [&](StateId state) { return colouring.colourOf[state]; });
    return order;
}

/// States that needed a high colour are the likeliest members of a large clique.
std::vector<StateId> largeClique(const ConflictGraph& graph, const StateOrder& byDegree,
                                 const Colouring& colouring, const Control& control)
{
    const StateOrder byColour = orderByColour(byDegree, colouring);
    std::vector<StateId> best;
    for (std::size_t i = 0; i < std::min(kCliqueSeeds, graph.size()) && best.size() < colouring.colours;
         ++i) {
        for (const StateOrder* order : {&byColour, &byDegree}) {
            control.check();
            if (auto clique = growClique(graph, byColour[i], *order); clique.size() > best.size())
                best = std::move(clique);
        }
    }
    return best;
}

} // namespace

Colouring colourConflicts(const ConflictGraph& graph, const Control& control,
                          const ColouringObserver& observer)
{
    const StateOrder byDegree = orderByDegree(graph, control);
    StateOrder best = orderBySaturation(graph, byDegree, control);
    Colouring latest = colourInOrder(graph, best, control);
    std::vector<StateId> clique = largeClique(graph, byDegree, latest, control);
    std::size_t colours = latest.colours;
    std::size_t lowerBound = clique.size();

    // An order that keeps each colour's states together never needs more colours, and often fewer.
    StateOrder order = best;
    for (std::size_t pass = 0; pass < kGreedyPasses && colours > lowerBound; ++pass) {
        order = orderByColour(std::move(order), latest);
        latest = colourInOrder(graph, order, control);
        if (latest.colours < colours) {
            colours = latest.colours;
            best = order;
        }
    }
    while (colours > lowerBound) {
        ExactColouring exact = colourExactly(graph, colours - 1, control);
        if (exact.outcome == ExactColouring::Outcome::Impossible)
            lowerBound = colours;
        if (exact.outcome != ExactColouring::Outcome::Found)
            break;
        best = std::move(exact.order);
        colours = colourInOrder(graph, best, control).colours;
    }

    Colouring result = colourInOrder(graph, best, control, observer);
    result.clique = std::move(clique);
    result.lowerBound = lowerBound;
    return result;
}

} // namespace automata
