#pragma once

#include "core/layout/layout.h"
#include "core/lesson/lesson.h"

#include <map>

namespace automata {

/// One layout for a graph through all the steps of a lesson, so that nothing moves while states and edges
/// come and go. Each state and edge has room for its widest label, and a label keeps its place for as long as
/// it keeps its text.
class StillLayout {
public:
    StillLayout() = default;
    /// `which` is LessonStep::graph or LessonStep::source. Throws what layOut() throws.
    StillLayout(const Lesson& lesson, Diagram LessonStep::* which, const Control& control = {});

    /// The layout of that graph in one of the steps. The bounds are the same for all.
    [[nodiscard]] Layout of(const Diagram& diagram) const;
    [[nodiscard]] const Box& bounds() const { return m_bounds; }

private:
    /// For a layout that left no room for labels.
    void placeLabels(const Lesson& lesson, Diagram LessonStep::* which, const Diagram& outline,
                     const Layout& layout, const Control& control);

    std::map<StateId, Box> m_nodes;
    std::map<Link, Layout::Route> m_edges;
    /// The labels that are not where their routes say, by edge and text.
    std::map<std::pair<Link, std::string>, Point> m_labels;
    Box m_bounds;
};

} // namespace automata
