#pragma once

#include "core/drawing/edge_label.h"
#include "core/layout/diagram.h"
#include "core/support/translation.h"
#include "core/syntax/size_limits.h"

#include <set>

namespace automata {

inline constexpr Limit kDrawnStateLimit{translatable("the size of a drawing"), 300, translatable("states")};
inline constexpr Limit kDrawnEdgeLimit{translatable("the size of a drawing"), 3000, translatable("edges")};

/// Throws Error for a drawing too large for the editor.
void requireEditable(const Drawing& drawing);
/// The drawing with a position for every state, and all positions within reach. Throws as requireEditable().
[[nodiscard]] Drawing editable(Drawing drawing);

/// Takes the first free name of q0, q1 and so on. The first state of a drawing is initial.
StateId addState(Drawing& drawing, Point position);
/// Their edges go with them, and the other states keep their order.
void removeStates(Drawing& drawing, const std::set<StateId>& states);
/// Throws Error for a name that another state has.
void renameState(Drawing& drawing, StateId state, std::string_view name);
/// The name, or the number of a state that has none.
[[nodiscard]] std::string stateName(const Drawing& drawing, StateId state);

/// What the edges with these ends read.
[[nodiscard]] std::vector<Reads> edgesOf(const Drawing& drawing, Link link);
/// Replaces the edges with these ends.
void setEdges(Drawing& drawing, Link link, const std::vector<Reads>& edges);

/// The first place at or to the right of `wanted` that is clear of every state.
[[nodiscard]] Point freePlace(const Drawing& drawing, Point wanted);
/// In line with a state other than the `moving` ones if one is nearly so, else on the grid.
[[nodiscard]] Point snapped(const Drawing& drawing, Point point, const std::set<StateId>& moving = {});

} // namespace automata
