#include "core/drawing/picture.h"

#include "core/drawing/edits.h"
#include "core/layout/geometry.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

namespace automata {
namespace {

constexpr double kHalfTurn = std::numbers::pi;

/// `t` runs from 0 to 1 along a route of one curve.
Point pointOn(const Layout::Route& route, double t)
{
    const std::vector<Point>& p = route.curve;
    const double s = 1 - t;
    const auto mix = [&](double Point::* axis) {
        return s * s * s * p[0].*axis + 3 * s * t * (s * p[1].*axis + t * p[2].*axis) +
               t * t * t * p[3].*axis;
    };
    return {mix(&Point::x), mix(&Point::y)};
}

/// Points along a route of one curve, a few points of distance apart.
std::vector<Point> samplesOf(const Layout::Route& route, double spacing)
{
    const std::vector<Point>& p = route.curve;
    const double length = std::hypot(p[3].x - p[0].x, p[3].y - p[0].y);
    const int steps = static_cast<int>(std::clamp(length / spacing, 12.0, 200.0));
    std::vector<Point> samples;
    for (int step = 0; step <= steps; ++step)
        samples.push_back(pointOn(route, static_cast<double>(step) / steps));
    return samples;
}

bool isInside(Point point, const Box& box, double margin)
{
    return std::abs(point.x - box.centre.x) < box.width / 2 + margin &&
           std::abs(point.y - box.centre.y) < box.height / 2 + margin;
}

bool passesThrough(const std::vector<Point>& samples, const Box& box, double margin)
{
    return std::ranges::any_of(samples, [&](Point point) { return isInside(point, box, margin); });
}

/// Routes edges one after another, each by the cheapest of a few candidates.
class EdgeRouter {
public:
    EdgeRouter(const Diagram& diagram, const std::vector<Box>& nodes)
        : m_diagram(diagram), m_nodes(nodes), m_taken(nodes.size())
    {
        for (const Diagram::Edge& edge : diagram.edges)
            m_links.emplace(edge.from, edge.to);
        for (const Diagram::Node& node : diagram.nodes)
            if (node.initial)
                m_taken[raw(node.state)].push_back(kHalfTurn);
    }

    Layout::Route arc(const Diagram::Edge& edge)
    {
        // Two edges in opposite directions both bend to their left, and so keep apart.
        const bool paired = m_links.contains({edge.to, edge.from});
        const std::vector<double> bends =
            paired ? std::vector{0.3, 0.55, 0.8, -0.7, 1.05}
                   : std::vector{0.0, 0.35, -0.35, 0.18, -0.18, 0.55, -0.55, 0.8, -0.8};
        Layout::Route best;
        double least = 0;
        for (const double bend : bends) {
            Layout::Route route =
                arcRoute(m_nodes[raw(edge.from)], m_nodes[raw(edge.to)], bend, edge.label, kArrowHeadLength);
            const double trouble = troubleWith(edge, route);
            if (const double cost = trouble + std::abs(bend); best.curve.empty() || cost < least) {
                least = cost;
                best = std::move(route);
            }
            if (trouble == 0)
                break;
        }
        m_taken[raw(edge.from)].push_back(sideOf(edge.from, best.curve.front()));
        m_taken[raw(edge.to)].push_back(sideOf(edge.to, best.curve.back()));
        if (!isCrowded())
            slideLabel(best, labelWidth(edge.label));
        m_labels.push_back({best.label, labelWidth(edge.label), kLabelSize});
        if (!isCrowded())
            for (const Point point : samplesOf(best, 12))
                m_lines.push_back(point);
        return best;
    }

    /// On top if there is room. Below comes last, since remarks go there.
    [[nodiscard]] Layout::Route loop(const Diagram::Edge& edge) const
    {
        constexpr double kRoomEnough = 0.9;
        Layout::Route best;
        double most = 0;
        for (const double eighths : {-2, -1, -3, 0, 4, 1, 3, 2}) {
            const double angle = eighths * kHalfTurn / 4;
            Layout::Route route = loopRoute(m_nodes[raw(edge.from)], angle, 40, edge.label, kArrowHeadLength);
            double room = kRoomEnough;
            for (const double taken : m_taken[raw(edge.from)])
                room = std::min(room, std::abs(std::remainder(angle - taken, 2 * kHalfTurn)));
            if (isCrossed({route.label, labelWidth(edge.label) + 20, kLabelSize + 20}))
                room -= 0.3;
            if (best.curve.empty() || room > most) {
                most = room;
                best = std::move(route);
            }
            if (room == kRoomEnough)
                break;
        }
        return best;
    }

private:
    [[nodiscard]] double sideOf(StateId state, Point point) const
    {
        const Point centre = m_nodes[raw(state)].centre;
        return std::atan2(point.y - centre.y, point.x - centre.x);
    }

    /// Then bends hardly help, and to look for them is too slow while dragging.
    [[nodiscard]] bool isCrowded() const { return m_diagram.edges.size() > 120; }

    [[nodiscard]] bool isCrossed(const Box& label) const { return passesThrough(m_lines, label, 2); }

    [[nodiscard]] bool meetsLabel(const Box& own) const
    {
        return std::ranges::any_of(m_labels, [&](const Box& label) {
            return isInside(own.centre, {label.centre, label.width + own.width, 2 * kLabelSize}, 2);
        });
    }

    /// Moves a label along its edge, out of the way of lines and other labels if there is such a place.
    void slideLabel(Layout::Route& route, double width) const
    {
        const Point middle = pointOn(route, 0.5);
        for (const double t : {0.5, 0.36, 0.64, 0.24, 0.76}) {
            const Point point = pointOn(route, t);
            const Box place{
                {route.label.x + point.x - middle.x, route.label.y + point.y - middle.y}, width, kLabelSize};
            if (!isCrossed(place) && !meetsLabel(place)) {
                route.label = place.centre;
                return;
            }
        }
    }

    [[nodiscard]] double troubleWith(const Diagram::Edge& edge, const Layout::Route& route) const
    {
        if (isCrowded())
            return 0;
        const std::vector<Point> samples = samplesOf(route, 12);
        const Box own{route.label, labelWidth(edge.label), kLabelSize};
        double trouble = isCrossed(own) || meetsLabel(own) ? 0.5 : 0;
        for (std::size_t i = 0; i < m_nodes.size(); ++i) {
            if (i == raw(edge.from) || i == raw(edge.to))
                continue;
            if (passesThrough(samples, m_nodes[i], 8))
                trouble += passesThrough(samples, m_nodes[i], -1) ? 20 : 2;
            if (isInside(route.label, m_nodes[i], 6))
                trouble += 5;
        }
        for (const Box& label : m_labels)
            if (passesThrough(samples, label, 2))
                trouble += 1;
        for (const auto& [state, end] :
             {std::pair(edge.from, route.curve.front()), std::pair(edge.to, route.curve.back())})
            for (const double taken : m_taken[raw(state)])
                if (std::abs(std::remainder(sideOf(state, end) - taken, 2 * kHalfTurn)) < 0.15)
                    trouble += 0.5;
        return trouble;
    }

    const Diagram& m_diagram;
    const std::vector<Box>& m_nodes;
    std::set<Link> m_links;
    /// For each node, the directions in which something already meets it.
    std::vector<std::vector<double>> m_taken;
    std::vector<Box> m_labels;
    /// Points along the arcs so far.
    std::vector<Point> m_lines;
};

} // namespace

Diagram diagramOfDrawing(const Drawing& drawing)
{
    Diagram diagram;
    for (const StateId id : drawing.states.ids())
        diagram.nodes.push_back(
            {id, stateName(drawing, id), drawing.states[id].initial, drawing.states[id].accepting});
    std::map<Link, std::vector<Reads>> byEnds;
    for (const Drawing::Edge& edge : drawing.edges)
        byEnds[{edge.from, edge.to}].push_back(edge.reads);
    for (const auto& [link, edges] : byEnds)
        diagram.edges.push_back({link.first, link.second, joinedLabel(edges, LabelUse::Showing)});
    return diagram;
}

Layout layOutDrawing(const Drawing& drawing, const Diagram& diagram)
{
    Layout layout;
    for (const Diagram::Node& node : diagram.nodes)
        layout.nodes.push_back(boxOf(node, drawing.states[node.state].position.value_or(Point())));
    // Short edges choose first, so that it is the long ones that go round; loops take what is left.
    std::multimap<double, std::size_t> byLength;
    for (std::size_t i = 0; i < diagram.edges.size(); ++i) {
        const Diagram::Edge& edge = diagram.edges[i];
        const Point from = layout.nodes[raw(edge.from)].centre;
        const Point to = layout.nodes[raw(edge.to)].centre;
        byLength.emplace(edge.from == edge.to ? HUGE_VAL : std::hypot(to.x - from.x, to.y - from.y), i);
    }
    EdgeRouter router(diagram, layout.nodes);
    layout.edges.resize(diagram.edges.size());
    for (const auto& [length, index] : byLength) {
        const Diagram::Edge& edge = diagram.edges[index];
        layout.edges[index] = edge.from == edge.to ? router.loop(edge) : router.arc(edge);
    }
    enclose(diagram, layout);
    return layout;
}

Drawing tidied(Drawing drawing, const Control& control)
{
    constexpr double kMargin = 80;
    // Graphviz packs closely for its own splines; arcs and a hand with a mouse need more room.
    constexpr Point kStretch{1.35, 1.5};
    const Layout layout = layOut(diagramOfDrawing(drawing), control);
    const Point corner{layout.bounds.centre.x - layout.bounds.width / 2,
                       layout.bounds.centre.y - layout.bounds.height / 2};
    double bottom = 0;
    for (const StateId id : drawing.states.ids()) {
        const Point centre = layout.nodes[raw(id)].centre;
        drawing.states[id].position = {std::round(kMargin + (centre.x - corner.x) * kStretch.x),
                                       std::round(kMargin + (centre.y - corner.y) * kStretch.y)};
        bottom = std::max(bottom, drawing.states[id].position->y + kMargin);
    }
    for (Drawing::Note& note : drawing.notes) {
        note.position = {kMargin, bottom};
        const auto lines = 1 + std::ranges::count(note.text, '\n') + std::ssize(note.text) / 40;
        bottom += 24 + 16 * static_cast<double>(lines);
    }
    return drawing;
}

std::optional<Link> edgeNear(const Diagram& diagram, const Layout& layout, Point point, double reach)
{
    std::optional<Link> nearest;
    for (std::size_t i = 0; i < diagram.edges.size(); ++i) {
        const Diagram::Edge& edge = diagram.edges[i];
        if (isInside(point, {layout.edges[i].label, labelWidth(edge.label), kLabelSize}, 3))
            return Link(edge.from, edge.to);
        for (const Point sample : samplesOf(layout.edges[i], 6)) {
            if (const double distance = std::hypot(sample.x - point.x, sample.y - point.y);
                distance < reach) {
                reach = distance;
                nearest = Link(edge.from, edge.to);
            }
        }
    }
    return nearest;
}

} // namespace automata
