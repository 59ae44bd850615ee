#include "core/automata/drawn.h"

namespace automata {

void addDrawn(Draft& draft, const Drawing& drawing, PatternId pattern, StateId from)
{
    IdVector<StateId, StateId> copyOf;
    for (const StateId id : drawing.states.ids()) {
        const StateId copy = draft.addState(Origin{pattern, {raw(id), raw(id) + std::size_t{1}}});
        copyOf.push_back(copy);
        if (drawing.states[id].initial)
            draft.addEdge(from, {copy});
        if (drawing.states[id].accepting)
            draft.states[copy].finals.push_back({pattern});
    }
    for (const Drawing::Edge& edge : drawing.edges) {
        StateId at = copyOf[edge.from];
        if (edge.reads.empty())
            draft.addEdge(at, {copyOf[edge.to]});
        for (const SymbolSet& symbols : edge.reads) {
            const StateId to =
                &symbols == &edge.reads.back() ? copyOf[edge.to] : draft.addState(Origin{pattern, {}});
            draft.addEdge(at, {to, draft.labelFor(symbols, Unit::Character)});
            at = to;
        }
    }
}

void addDrawnWithoutEpsilon(Draft& draft, const Drawing& drawing, PatternId pattern, const Control& control)
{
    Draft drawn;
    addDrawn(drawn, drawing, pattern, kStart);
    IdVector<StateId, StateId> copyOf;
    for (const StateId id : drawn.states.ids())
        copyOf.push_back(id == kStart ? kStart : draft.addState(drawn.states[id].origin));

    IdVector<StateId, StateId> lastSeenFrom(drawn.states.size(), kNoState);
    for (const StateId id : drawn.states.ids()) {
        control.check(0, draft.bytes());
        std::vector<StateId> closure{id};
        lastSeenFrom[id] = id;
        bool accepts = false;
        for (std::size_t i = 0; i < closure.size(); ++i) {
            const Draft::State& member = drawn.states[closure[i]];
            accepts = accepts || !member.finals.empty();
            for (const Draft::Edge& edge : member.edges) {
                if (edge.label != kEpsilon) {
                    draft.addEdge(
                        copyOf[id],
                        {copyOf[edge.to], draft.labelFor(drawn.labels[edge.label].symbols, Unit::Character)});
                } else if (lastSeenFrom[edge.to] != id) {
                    lastSeenFrom[edge.to] = id;
                    closure.push_back(edge.to);
                }
            }
        }
        if (accepts)
            draft.states[copyOf[id]].finals.push_back({pattern});
    }
}

} // namespace automata
