#include "core/lesson/still_layout.h"

#include <cmath>
#include <numbers>

namespace automata {
namespace {

/// Every state and edge that some step shows.
Diagram outlineOf(const Lesson& lesson, Diagram LessonStep::* which, const Control& control)
{
    Diagram outline;
    std::map<StateId, Diagram::Node> nodes;
    std::map<Link, Diagram::Edge> edges;
    const auto widen = [](std::string& label, const std::string& other) {
        if (label != other && labelWidth(other) > labelWidth(label))
            label = other;
    };
    for (const LessonStep& step : lesson.steps) {
        control.check();
        outline.undirected = (step.*which).undirected;
        for (const Diagram::Node& node : (step.*which).nodes) {
            Diagram::Node& known = nodes.try_emplace(node.state, node).first->second;
            widen(known.label, node.label);
            known.initial = node.initial;
        }
        for (const Diagram::Edge& edge : (step.*which).edges)
            widen(edges.try_emplace({edge.from, edge.to}, edge).first->second.label, edge.label);
    }
    for (auto& [state, node] : nodes)
        outline.nodes.push_back(std::move(node));
    for (auto& [link, edge] : edges)
        outline.edges.push_back(std::move(edge));
    return outline;
}

/// Layers tangle a graph of conflicts, and one that is dense.
Layout ringLayout(const Diagram& outline)
{
    const auto count = static_cast<double>(outline.nodes.size());
    const double radius = std::max(70.0, (outline.undirected ? 11 : 16) * count);
    std::vector<Point> centres;
    for (std::size_t i = 0; i < outline.nodes.size(); ++i) {
        const double angle = 2 * std::numbers::pi * static_cast<double>(i) / count;
        centres.push_back(
            {-(outline.undirected ? 2.4 : 1.6) * radius * std::cos(angle), -radius * std::sin(angle)});
    }
    return layOutAt(outline, centres);
}

} // namespace

StillLayout::StillLayout(const Lesson& lesson, Diagram LessonStep::* which, const Control& control)
{
    const Diagram outline = outlineOf(lesson, which, control);
    if (outline.nodes.empty())
        return;
    const bool dense = outline.edges.size() > std::max<std::size_t>(40, 4 * outline.nodes.size());
    const Layout layout = outline.undirected || dense ? ringLayout(outline) : layOut(outline, control);
    for (std::size_t i = 0; i < outline.nodes.size(); ++i)
        m_nodes[outline.nodes[i].state] = layout.nodes[i];
    for (std::size_t i = 0; i < outline.edges.size(); ++i)
        m_edges[{outline.edges[i].from, outline.edges[i].to}] = layout.edges[i];
    m_bounds = layout.bounds;
}

Layout StillLayout::of(const Diagram& diagram) const
{
    Layout layout{.bounds = m_bounds};
    for (const Diagram::Node& node : diagram.nodes)
        layout.nodes.push_back(m_nodes.at(node.state));
    for (const Diagram::Edge& edge : diagram.edges)
        layout.edges.push_back(m_edges.at({edge.from, edge.to}));
    return layout;
}

} // namespace automata
