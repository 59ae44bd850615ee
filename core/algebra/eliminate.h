#pragma once

#include "core/algebra/expression.h"
#include "core/support/control.h"
#include "core/syntax/drawing.h"

#include <functional>
#include <map>

namespace automata {

/// An automaton whose edges are expressions. For a drawing of n states, state n is a new initial state and
/// state n + 1 the only accepting one.
using ExpressionGraph = IdVector<StateId, std::map<StateId, Expression>>;

/// Is shown the graph at the start, with no state, and after the removal of each state.
using EliminationObserver = std::function<void(std::optional<StateId> removed, const ExpressionGraph& graph)>;

/// The longest expression that eliminate() makes. It can grow fourfold with each state.
inline constexpr std::size_t kLongestExpression = 1'000'000;

/// State elimination: each path through a state becomes an edge that passes it by. The state that adds the
/// least text goes first. Throws Halted(Memory) past the budget or kLongestExpression, or when cancelled.
[[nodiscard]] Expression eliminate(const Drawing& drawing, Unit unit = Unit::Character,
                                   const Control& control = {}, const EliminationObserver& observe = {});

} // namespace automata
