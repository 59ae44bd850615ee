#pragma once

#include "core/layout/layout.h"

namespace automata {

/// The steps of a lesson from the first to the last that shows something.
struct Lifetime {
    std::size_t first = 0;
    std::size_t last = 0;

    [[nodiscard]] bool meets(Lifetime other) const { return first <= other.last && other.first <= last; }
};

/// One of the texts that an edge has in the course of a lesson.
struct EdgeLabel {
    /// The index of its edge in the layout.
    std::size_t edge = 0;
    Box box;
    Lifetime shown;
};

/// Slides each label along its edge, on either side, to where it covers the least of the labels, states and
/// edges that are shown with it. `states` are the lifetimes of the layout's nodes. The time is quadratic, so
/// beyond a thousand labels, which no placing would make legible, they stay where they are.
void spreadLabels(std::vector<EdgeLabel>& labels, const Layout& layout, std::span<const Lifetime> states,
                  const Control& control = {});

/// The area that two boxes share.
[[nodiscard]] double overlapOf(const Box& left, const Box& right);

} // namespace automata
