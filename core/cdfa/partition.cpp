#include "core/cdfa/partition.h"

#include <algorithm>

namespace automata {
namespace {

bool restsInInitialState(const Nfa& nfa)
{
    return nfa.idleStates == 1;
}

/// Numbers the states of each c-DFA from the most general to the most specific. A state convolves to more
/// states than one that it strictly convolves to; of equivalent states the last wins.
void assignPriorities(Partition& partition, CdfaSet& set)
{
    const Nfa& nfa = *partition.nfa;
    const auto& above = partition.relation.convolvesTo;
    std::vector<StateId> order;
    for (const StateId state : nfa.states())
        if (state != kStart || !restsInInitialState(nfa))
            order.push_back(state);
    const auto keyOf = [&](StateId state) { return std::pair(above[state].size(), state); };
    std::ranges::sort(order, {}, keyOf);

    for (const CdfaId id : set.cdfas.ids()) {
        set.cdfas[id].parts = {id};
        set.cdfas[id].members.add(std::vector<StateId>(restsInInitialState(nfa) ? 1 : 0, kStart));
    }
    partition.placeOf.resize(nfa.size());
    for (const StateId state : order) {
        const CdfaId id = partition.colouring.colourOf[state];
        partition.placeOf[state] = {id, set.cdfas[id].members.add(std::array{state})};
    }
}

void linkChains(Partition& partition, const Control& control)
{
    for (const StateId state : partition.nfa->states()) {
        control.check();
        const Move own = partition.placeOf[state];
        StateId parent = kNoState;
        StateId highest = kResting;
        for (const StateId other : partition.relation.convolvesTo[state]) {
            const Move place = partition.placeOf[other];
            if (place.cdfa == own.cdfa && place.state < own.state && place.state > highest) {
                highest = place.state;
                parent = other;
            }
        }
        partition.inheritsFrom.push_back(parent);
    }
}

/// Appends the row of a state: the row that it inherits, overridden by its own transitions.
void addInheritingRow(const Partition& partition, Move place, Cdfa& cdfa, CellWriter& writer)
{
    const Nfa& nfa = *partition.nfa;
    const std::size_t classes = nfa.alphabet->size();
    const std::size_t row = cdfa.cells.size();
    const bool resting = place.state == kResting;
    cdfa.cells.resize(row + classes, raw(kResting));
    std::vector<Accept> accepts;
    for (const StateId state : cdfa.members[place.state]) {
        if (!resting) {
            const StateId parent = partition.inheritsFrom[state];
            const StateId source = parent == kNoState ? kResting : partition.placeOf[parent].state;
            std::copy_n(cdfa.cells.data() + raw(source) * classes, classes, cdfa.cells.data() + row);
            accepts.assign(cdfa.accepts[source].begin(), cdfa.accepts[source].end());
        }
        if (!resting || place.cdfa == CdfaId{})
            accepts.insert(accepts.end(), nfa.accepts[state].begin(), nfa.accepts[state].end());

        // Each copy of the initial state starts only its own c-DFA.
        IdVector<ClassId, std::vector<Move>> moves(classes);
        for (const Nfa::Edge& edge : nfa.edges[state]) {
            if (resting && partition.placeOf[edge.to].cdfa != place.cdfa)
                continue;
            for (const ClassId symbol : nfa.labels[edge.label]) {
                if (moves[symbol].empty())
                    writer.read(place.cdfa, cdfa.cells[row + raw(symbol)], moves[symbol]);
                keepHighest(moves[symbol], partition.placeOf[edge.to]);
            }
        }
        for (const ClassId symbol : moves.ids())
            if (!moves[symbol].empty())
                cdfa.cells[row + raw(symbol)] = writer.cellFor(place.cdfa, moves[symbol]);
    }
    normalize(accepts);
    cdfa.accepts.add(accepts);
}

} // namespace

Partition partitionNfa(std::shared_ptr<const Nfa> nfa, const Control& control, std::size_t effort)
{
    const std::size_t tableBytes = nfa->size() * nfa->alphabet->size() * sizeof(Cdfa::Cell);
    control.check(nfa->size(), tableBytes + ConflictGraph::bytesFor(nfa->size()));
    Partition partition{nfa, relate(*nfa, control, effort)};
    partition.colouring = colourConflicts(partition.relation.conflicts, control);

    CdfaSet set{nfa->alphabet, IdVector<CdfaId, Cdfa>(partition.colouring.colours)};
    assignPriorities(partition, set);
    linkChains(partition, control);
    CellWriter writer;
    for (const CdfaId id : set.cdfas.ids()) {
        Cdfa& cdfa = set.cdfas[id];
        cdfa.cells.reserve(cdfa.members.size() * nfa->alphabet->size());
        for (const StateId state : cdfa.members.ids()) {
            control.check(0, partition.relation.bytes() + tableBytes + writer.bytes());
            addInheritingRow(partition, {id, state}, cdfa, writer);
        }
    }
    set.moveLists = std::move(writer).takeLists();
    set.start.assign(set.cdfas.size(), kResting);
    if (restsInInitialState(*nfa))
        set.rest = CdfaSet::Rest::InitialState;
    else
        set.dead = set.start;
    set.start[raw(partition.placeOf[kStart].cdfa)] = partition.placeOf[kStart].state;
    partition.minimal = std::make_shared<const CdfaSet>(std::move(set));
    return partition;
}

} // namespace automata
