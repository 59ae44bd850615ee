#pragma once

#include "core/layout/diagram.h"
#include "core/syntax/drawing.h"

namespace automata {

/// The size of label text that layouts leave room for, in points.
inline constexpr double kLabelSize = 14;
/// How far the arrow into an initial state reaches to its left.
inline constexpr double kStartArrowLength = 26;
inline constexpr double kArrowHeadLength = 9;
/// The room for its title at the top of a cluster.
inline constexpr double kClusterTitleHeight = 22;

struct Box {
    Point centre;
    double width = 0;
    double height = 0;
};

/// Where the parts of a diagram go, in the diagram's order. Everything lies within `bounds`.
struct Layout {
    struct Route {
        /// Cubic Bézier curves, end to end: 3n + 1 points.
        std::vector<Point> curve;
        /// The point of the arrow head that follows the curve; nothing if the diagram is undirected.
        std::optional<Point> tip;
        Point label;
    };

    std::vector<Box> nodes;
    std::vector<Route> edges;
    /// A cluster without nodes has no width.
    std::vector<Box> clusters;
    Box bounds;
};

/// Has Graphviz lay a diagram out: in layers by `dot` if it is small and sparse enough, else, or if that
/// takes too long, by springs. Throws Error if Graphviz is missing or fails, and Halted when cancelled.
[[nodiscard]] Layout layOut(const Diagram& diagram, const Control& control = {});

/// Puts the nodes at the given centres, and joins them by lines and arcs. Needs no Graphviz.
[[nodiscard]] Layout layOutAt(const Diagram& diagram, std::span<const Point> centres);
/// The same for centres that do not keep a cluster's nodes together, so that its box would overlap others.
[[nodiscard]] Layout layOutUnboxed(Diagram diagram, std::span<const Point> centres);

/// An estimate, in points, that needs no font.
[[nodiscard]] double labelWidth(std::string_view label);
[[nodiscard]] Box boxOf(const Diagram::Node& node, Point centre = {});
/// Sets the clusters and the bounds from the nodes and edges.
void enclose(const Diagram& diagram, Layout& layout);

} // namespace automata
