#pragma once

#include "core/layout/layout.h"

namespace automata {

// Routes of one curve each. Angles are in radians, and `head` is the room left for an arrow head.

/// A loop that stands out from a node by about `reach`, in the direction `angle`.
[[nodiscard]] Layout::Route loopRoute(const Box& box, double angle, double reach, const std::string& label,
                                      double head);
/// An arc that leaves `bend` to the left of the straight line, with its label on that side.
[[nodiscard]] Layout::Route arcRoute(const Box& from, const Box& to, double bend, const std::string& label,
                                     double head);

} // namespace automata
