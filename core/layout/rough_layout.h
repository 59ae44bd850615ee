#pragma once

#include "core/layout/layout.h"

namespace automata {

/// The nodes in their order on an ellipse with these radii, the first at the left. Clusters get no boxes.
[[nodiscard]] Layout layOutOnRing(const Diagram& diagram, Point radii);

/// layOut() if Graphviz is installed; else a tree in levels, and any other graph on a ring.
[[nodiscard]] Layout layOutAnyway(const Diagram& diagram, const Control& control = {});

} // namespace automata
