#include "core/layout/geometry.h"
#include "core/layout/layout.h"
#include "core/support/utf8.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <numbers>

namespace automata {
namespace {

Point along(Point from, double angle, double distance)
{
    return {from.x + std::cos(angle) * distance, from.y + std::sin(angle) * distance};
}

double bearing(Point from, Point to)
{
    return std::atan2(to.y - from.y, to.x - from.x);
}

/// The point `gap` outside a node's outline, taken as an ellipse, in a direction from its centre.
Point rimOf(const Box& box, double angle, double gap = 0)
{
    const double radius = 1 / std::hypot(2 * std::cos(angle) / box.width, 2 * std::sin(angle) / box.height);
    return along(box.centre, angle, radius + gap);
}

/// The centre of a label that stands clear of a point, in a direction from it.
Point labelBeside(Point point, double angle, const std::string& label)
{
    return along(point, angle,
                 2 + std::abs(std::cos(angle)) * labelWidth(label) / 2 +
                     std::abs(std::sin(angle)) * kLabelSize * 0.6);
}

/// The smallest box around what was added.
class Extent {
public:
    void add(const Box& box)
    {
        m_low = {std::min(m_low.x, box.centre.x - box.width / 2),
                 std::min(m_low.y, box.centre.y - box.height / 2)};
        m_high = {std::max(m_high.x, box.centre.x + box.width / 2),
                  std::max(m_high.y, box.centre.y + box.height / 2)};
    }
    [[nodiscard]] Box box(double margin, double extraTop = 0) const
    {
        if (m_low.x > m_high.x)
            return {};
        return {{(m_low.x + m_high.x) / 2, (m_low.y + m_high.y - extraTop) / 2},
                m_high.x - m_low.x + 2 * margin,
                m_high.y - m_low.y + 2 * margin + extraTop};
    }

private:
    static constexpr double kFar = std::numeric_limits<double>::max();
    Point m_low{kFar, kFar};
    Point m_high{-kFar, -kFar};
};

} // namespace

Layout::Route loopRoute(const Box& box, double angle, double reach, const std::string& label, double head)
{
    constexpr double kOpening = 0.45;
    return {{rimOf(box, angle - kOpening), rimOf(box, angle - kOpening, reach),
             rimOf(box, angle + kOpening, reach), rimOf(box, angle + kOpening, head)},
            rimOf(box, angle + kOpening),
            labelBeside(rimOf(box, angle, reach * 0.72), angle, label)};
}

Layout::Route arcRoute(const Box& from, const Box& to, double bend, const std::string& label, double head)
{
    const double angle = bearing(from.centre, to.centre);
    const double back = angle + std::numbers::pi + bend;
    const Point start = rimOf(from, angle - bend);
    const Point end = rimOf(to, back, head);
    const double third = std::hypot(end.x - start.x, end.y - start.y) / 3;
    const Point first = along(start, angle - bend, third);
    const Point second = along(end, back, third);
    const Point middle{(start.x + 3 * (first.x + second.x) + end.x) / 8,
                       (start.y + 3 * (first.y + second.y) + end.y) / 8};
    return {{start, first, second, end},
            rimOf(to, back),
            labelBeside(middle, angle - std::numbers::pi / 2, label)};
}

double labelWidth(std::string_view label)
{
    double width = 0;
    for (const char32_t character : fromUtf8(label))
        width += character >= 0x2E80 ? 1.05 : character >= U'₀' && character <= U'₉' ? 0.42 : 0.62;
    return width * kLabelSize;
}

Box boxOf(const Diagram::Node& node, Point centre)
{
    const double text = labelWidth(node.label);
    if (node.shape == NodeShape::Box)
        return {centre, std::max(32.0, text + 16), 30};
    const double width = std::max(38.0, text + 18);
    return {centre, width, width <= 54 ? width : 40};
}

Layout layOutAt(const Diagram& diagram, std::span<const Point> centres)
{
    Layout layout;
    std::map<StateId, std::size_t> places;
    for (std::size_t i = 0; i < diagram.nodes.size(); ++i) {
        layout.nodes.push_back(boxOf(diagram.nodes[i], centres[i]));
        places[diagram.nodes[i].state] = i;
    }
    // A loop points away from the node's other edges, and from the start arrow.
    std::vector<Point> away(centres.size(), Point{0, -0.01});
    std::map<Link, int> drawn;
    for (const Diagram::Edge& edge : diagram.edges) {
        drawn[{edge.from, edge.to}] = 0;
        const std::size_t from = places.at(edge.from);
        const std::size_t to = places.at(edge.to);
        if (from != to) {
            away[from] = along(away[from], bearing(centres[to], centres[from]), 1);
            away[to] = along(away[to], bearing(centres[from], centres[to]), 1);
        }
    }
    const double head = diagram.undirected ? 0 : kArrowHeadLength;
    for (const Diagram::Edge& edge : diagram.edges) {
        const std::size_t from = places.at(edge.from);
        const int earlier = drawn[{edge.from, edge.to}]++;
        if (edge.from == edge.to) {
            const double angle =
                diagram.nodes[from].initial ? -std::numbers::pi / 2 : bearing({}, away[from]);
            layout.edges.push_back(loopRoute(layout.nodes[from], angle, 38 + 28 * earlier, edge.label, head));
        } else {
            const double bend = 0.3 * (earlier + (drawn.contains({edge.to, edge.from}) ? 1 : 0));
            layout.edges.push_back(
                arcRoute(layout.nodes[from], layout.nodes[places.at(edge.to)], bend, edge.label, head));
        }
        if (diagram.undirected)
            layout.edges.back().tip.reset();
    }
    enclose(diagram, layout);
    return layout;
}

void enclose(const Diagram& diagram, Layout& layout)
{
    Extent all;
    std::vector<Extent> clusters(diagram.clusters.size());
    for (std::size_t i = 0; i < diagram.nodes.size(); ++i) {
        const Box& box = layout.nodes[i];
        all.add(box);
        if (diagram.nodes[i].initial)
            all.add({{box.centre.x - box.width / 2 - kStartArrowLength, box.centre.y}});
        if (const auto cluster = diagram.nodes[i].cluster; cluster && *cluster < clusters.size())
            clusters[*cluster].add(box);
    }
    for (std::size_t i = 0; i < diagram.edges.size(); ++i) {
        for (const Point point : layout.edges[i].curve)
            all.add({point});
        if (!diagram.edges[i].label.empty())
            all.add({layout.edges[i].label, labelWidth(diagram.edges[i].label), kLabelSize});
    }
    layout.clusters.clear();
    for (std::size_t i = 0; i < clusters.size(); ++i) {
        Box box = clusters[i].box(9, kClusterTitleHeight - 4);
        if (box.width > 0) {
            box.width = std::max(box.width, labelWidth(diagram.clusters[i]));
            all.add(box);
        }
        layout.clusters.push_back(box);
    }
    layout.bounds = all.box(10);
}

} // namespace automata
