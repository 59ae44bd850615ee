#include "core/drawing/edits.h"

#include "core/algebra/drawing_of.h"
#include "core/support/error.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace automata {
namespace {

bool isWithinReach(Point point)
{
    constexpr double kReach = 1e6;
    return std::abs(point.x) <= kReach && std::abs(point.y) <= kReach;
}

bool hasStateNamed(const Drawing& drawing, std::string_view name)
{
    return std::ranges::find(drawing.states, name, &Drawing::State::name) != drawing.states.end();
}

} // namespace

void requireEditable(const Drawing& drawing)
{
    kDrawnStateLimit.check(drawing.states.size());
    kDrawnEdgeLimit.check(drawing.edges.size());
}

Drawing editable(Drawing drawing)
{
    requireEditable(drawing);
    for (Drawing::State& state : drawing.states)
        if (state.position && !isWithinReach(*state.position))
            state.position.reset();
    for (Drawing::Note& note : drawing.notes)
        if (!isWithinReach(note.position))
            note.position = {};
    placeStates(drawing);
    return drawing;
}

StateId addState(Drawing& drawing, Point position)
{
    std::size_t number = 0;
    while (hasStateNamed(drawing, fmt::format("q{}", number)))
        ++number;
    return drawing.states.add(
        {.name = fmt::format("q{}", number), .initial = drawing.states.empty(), .position = position});
}

void removeStates(Drawing& drawing, const std::set<StateId>& states)
{
    IdVector<StateId, Drawing::State> kept;
    IdVector<StateId, StateId> newId;
    for (const StateId id : drawing.states.ids())
        newId.push_back(states.contains(id) ? kNoState : kept.add(std::move(drawing.states[id])));
    drawing.states = std::move(kept);
    for (Drawing::Edge& edge : drawing.edges) {
        edge.from = newId[edge.from];
        edge.to = newId[edge.to];
    }
    std::erase_if(drawing.edges,
                  [](const Drawing::Edge& edge) { return edge.from == kNoState || edge.to == kNoState; });
}

void renameState(Drawing& drawing, StateId state, std::string_view name)
{
    if (name.empty())
        throw Error(translated("A state needs a name."));
    if (drawing.states[state].name != name && hasStateNamed(drawing, name))
        throw Error(phrase("Another state is called {}.", printable(name, 40)));
    drawing.states[state].name = name;
}

std::string stateName(const Drawing& drawing, StateId state)
{
    const std::string& name = drawing.states[state].name;
    return name.empty() ? std::to_string(raw(state)) : printable(name, 24);
}

std::vector<Reads> edgesOf(const Drawing& drawing, Link link)
{
    std::vector<Reads> found;
    for (const Drawing::Edge& edge : drawing.edges)
        if (Link(edge.from, edge.to) == link)
            found.push_back(edge.reads);
    return found;
}

void setEdges(Drawing& drawing, Link link, const std::vector<Reads>& edges)
{
    std::erase_if(drawing.edges,
                  [link](const Drawing::Edge& edge) { return Link(edge.from, edge.to) == link; });
    for (const Reads& reads : edges)
        drawing.edges.push_back({link.first, link.second, reads});
}

Point freePlace(const Drawing& drawing, Point wanted)
{
    constexpr double kClearance = 70;
    const auto isNear = [&](const Drawing::State& state) {
        return state.position &&
               std::hypot(state.position->x - wanted.x, state.position->y - wanted.y) < kClearance;
    };
    while (std::ranges::any_of(drawing.states, isNear))
        wanted.x += 120;
    return wanted;
}

Point snapped(const Drawing& drawing, Point point, const std::set<StateId>& moving)
{
    constexpr double kGrid = 10;
    constexpr double kPull = 8;
    Point result;
    for (const auto axis : {&Point::x, &Point::y}) {
        result.*axis = std::round(point.*axis / kGrid) * kGrid;
        for (const StateId id : drawing.states.ids())
            if (const auto& other = drawing.states[id].position;
                other && !moving.contains(id) && std::abs(*other.*axis - point.*axis) <= kPull)
                result.*axis = *other.*axis;
    }
    return result;
}

} // namespace automata
