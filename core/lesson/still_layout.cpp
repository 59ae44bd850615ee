#include "core/lesson/still_layout.h"

#include "core/layout/rough_layout.h"
#include "core/lesson/label_places.h"

#include <algorithm>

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
    return layOutOnRing(outline, {(outline.undirected ? 2.4 : 2.0) * radius, radius});
}

Box labelBox(const std::string& label, Point centre)
{
    return {centre, labelWidth(label) + 4, kLabelSize + 2};
}

bool labelsCollide(const Diagram& outline, const Layout& layout)
{
    std::vector<Box> boxes = layout.nodes;
    for (std::size_t i = 0; i < outline.edges.size(); ++i) {
        if (outline.edges[i].label.empty())
            continue;
        const Box box{layout.edges[i].label, labelWidth(outline.edges[i].label), kLabelSize};
        if (std::ranges::any_of(boxes, [&](const Box& other) { return overlapOf(box, other) > kLabelSize; }))
            return true;
        boxes.push_back(box);
    }
    return false;
}

} // namespace

StillLayout::StillLayout(const Lesson& lesson, Diagram LessonStep::* which, const Control& control)
{
    const Diagram outline = outlineOf(lesson, which, control);
    if (outline.nodes.empty())
        return;
    const bool dense = outline.edges.size() > std::max<std::size_t>(40, 4 * outline.nodes.size());
    const Layout layout = outline.undirected || dense ? ringLayout(outline) : layOutAnyway(outline, control);
    for (std::size_t i = 0; i < outline.nodes.size(); ++i)
        m_nodes[outline.nodes[i].state] = layout.nodes[i];
    for (std::size_t i = 0; i < outline.edges.size(); ++i)
        m_edges[{outline.edges[i].from, outline.edges[i].to}] = layout.edges[i];
    m_bounds = layout.bounds;
    if (dense || labelsCollide(outline, layout))
        placeLabels(lesson, which, outline, layout, control);
}

void StillLayout::placeLabels(const Lesson& lesson, Diagram LessonStep::* which, const Diagram& outline,
                              const Layout& layout, const Control& control)
{
    std::map<StateId, Lifetime> states;
    std::map<std::pair<Link, std::string>, Lifetime> texts;
    for (std::size_t at = 0; at < lesson.steps.size(); ++at) {
        control.check();
        const Diagram& diagram = lesson.steps[at].*which;
        for (const Diagram::Node& node : diagram.nodes)
            states.try_emplace(node.state, Lifetime{at, at}).first->second.last = at;
        for (const Diagram::Edge& edge : diagram.edges)
            if (!edge.label.empty())
                texts.try_emplace({{edge.from, edge.to}, edge.label}, Lifetime{at, at}).first->second.last =
                    at;
    }
    std::vector<Lifetime> nodes;
    nodes.reserve(outline.nodes.size());
    for (const Diagram::Node& node : outline.nodes)
        nodes.push_back(states.at(node.state));
    // The outline's edges are in the order of their links, as the texts are.
    std::vector<EdgeLabel> labels;
    std::size_t edge = 0;
    for (const auto& [key, shown] : texts) {
        while (Link(outline.edges[edge].from, outline.edges[edge].to) != key.first)
            ++edge;
        labels.push_back({edge, labelBox(key.second, layout.edges[edge].label), shown});
    }
    spreadLabels(labels, layout, nodes, control);
    for (const auto& [key, shown] : texts) {
        const Point centre = labels[m_labels.size()].box.centre;
        m_labels.emplace(key, centre);
    }
}

Layout StillLayout::of(const Diagram& diagram) const
{
    Layout layout{.bounds = m_bounds};
    for (const Diagram::Node& node : diagram.nodes)
        layout.nodes.push_back(m_nodes.at(node.state));
    for (const Diagram::Edge& edge : diagram.edges) {
        Layout::Route& route = layout.edges.emplace_back(m_edges.at({edge.from, edge.to}));
        if (const auto moved = m_labels.find({{edge.from, edge.to}, edge.label}); moved != m_labels.end())
            route.label = moved->second;
    }
    return layout;
}

} // namespace automata
