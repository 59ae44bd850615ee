#pragma once

#include "core/layout/layout.h"

namespace automata {

/// Node n is state n, and the edges with the same ends are one, in the order of their ends.
[[nodiscard]] Diagram diagramOfDrawing(const Drawing& drawing);

/// The states where they were put. Edges bend around the states and labels in their way, and a loop takes the
/// freest side. Every state must have a position.
[[nodiscard]] Layout layOutDrawing(const Drawing& drawing, const Diagram& diagram);

/// The drawing with its states where Graphviz puts them, and its notes below. Throws what layOut() throws.
[[nodiscard]] Drawing tidied(Drawing drawing, const Control& control = {});

/// The edge whose line or label is nearest to a point, if it is within reach.
[[nodiscard]] std::optional<Link> edgeNear(const Diagram& diagram, const Layout& layout, Point point,
                                           double reach);

} // namespace automata
