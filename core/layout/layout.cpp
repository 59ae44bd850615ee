#include "core/layout/layout.h"

#include "core/layout/graphviz.h"
#include "core/support/error.h"
#include "core/support/translation.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>
#include <set>
#include <utility>

namespace automata {
namespace {

using namespace std::chrono_literals;

constexpr double kPointsPerInch = 72;

enum class Placement { Layers, Springs };

/// Each node's only successor besides itself, if there are many nodes and none has two: a long chain or ring.
std::optional<std::map<StateId, StateId>> strandOf(const Diagram& diagram)
{
    if (diagram.nodes.size() <= 12 || diagram.undirected || !diagram.clusters.empty())
        return std::nullopt;
    std::map<StateId, StateId> next;
    for (const Diagram::Edge& edge : diagram.edges)
        if (edge.from != edge.to && !next.emplace(edge.from, edge.to).second)
            return std::nullopt;
    return next;
}

/// Graphviz draws a chain as one line, too long to read, so it is folded into rows that run to and fro.
std::optional<Layout> foldedChain(const Diagram& diagram)
{
    const auto next = strandOf(diagram);
    const std::size_t count = diagram.nodes.size();
    if (!next || next->size() + 1 != count)
        return std::nullopt;
    std::set<StateId> heads;
    double node = 0;
    double label = 0;
    for (const Diagram::Node& each : diagram.nodes) {
        heads.insert(each.state);
        node = std::max(node, boxOf(each).width);
    }
    for (const Diagram::Edge& edge : diagram.edges) {
        if (edge.from != edge.to)
            heads.erase(edge.to);
        label = std::max(label, labelWidth(edge.label));
    }
    if (heads.size() != 1)
        return std::nullopt;
    const Point pitch{node + label + 36, next->size() == diagram.edges.size() ? 84.0 : 120.0};
    const auto columns =
        static_cast<std::size_t>(std::ceil(std::sqrt(1.6 * static_cast<double>(count) * pitch.y / pitch.x)));
    std::vector<Point> centres(count);
    StateId state = *heads.begin();
    for (std::size_t i = 0; i < count; ++i) {
        const std::size_t row = i / columns;
        const std::size_t column = row % 2 == 0 ? i % columns : columns - 1 - i % columns;
        centres[*diagram.find(state)] = {static_cast<double>(column) * pitch.x,
                                         static_cast<double>(row) * pitch.y};
        if (next->contains(state) != (i + 1 < count))
            return std::nullopt;
        if (i + 1 < count)
            state = next->at(state);
    }
    return layOutAt(diagram, centres);
}

/// Layers read best, but their cost soars with density, and many states make a ribbon too long to see.
Placement placementFor(const Diagram& diagram)
{
    const std::size_t nodes = diagram.nodes.size();
    const std::size_t edges = diagram.edges.size();
    if (diagram.flow == Flow::TopDown || (!diagram.clusters.empty() && edges <= 250))
        return Placement::Layers;
    const bool fits = nodes <= 40 && edges <= std::max<std::size_t>(64, 2 * nodes);
    return !diagram.undirected && fits && !strandOf(diagram) ? Placement::Layers : Placement::Springs;
}

/// An empty label of a given size. Graphviz never sees our text, so it needs neither fonts nor escapes.
std::string blankLabel(double width, double height)
{
    return fmt::format("<<table border=\"0\" cellpadding=\"0\" cellspacing=\"0\"><tr><td width=\"{:.0f}\" "
                       "height=\"{:.0f}\"></td></tr></table>>",
                       width, height);
}

/// Nodes are named by their index, and an edge carries its index as its colour, which the output repeats.
std::string layoutRequest(const Diagram& diagram, Placement placement)
{
    const bool layers = placement == Placement::Layers;
    const bool tree = diagram.flow == Flow::TopDown;
    std::string text = "digraph{node[label=\"\",fixedsize=true];edge[arrowsize=0.9];";
    text += !layers ? "splines=none;start=1;maxiter=400;"
            : tree  ? "ordering=out;nodesep=0.2;ranksep=0.35;splines=line;"
                    : "rankdir=LR;nodesep=0.28;ranksep=0.28;";
    if (diagram.undirected)
        text += "edge[dir=none];";
    std::map<StateId, std::size_t> places;
    std::vector<std::string> members(diagram.clusters.size());
    for (std::size_t i = 0; i < diagram.nodes.size(); ++i) {
        const Diagram::Node& node = diagram.nodes[i];
        const Box box = boxOf(node);
        places[node.state] = i;
        text += fmt::format("{}[shape={},width={:.3f},height={:.3f}];\n", i,
                            node.shape == NodeShape::Box ? "box" : "ellipse", box.width / kPointsPerInch,
                            box.height / kPointsPerInch);
        if (node.cluster && *node.cluster < members.size())
            members[*node.cluster] += fmt::format("{};", i);
    }
    for (std::size_t i = 0; layers && i < members.size(); ++i)
        if (!members[i].empty())
            text +=
                fmt::format("subgraph cluster{}{{margin=12;label={};{}}}\n", i,
                            blankLabel(labelWidth(diagram.clusters[i]) + 1, kClusterTitleHeight), members[i]);
    for (std::size_t i = 0; i < diagram.edges.size(); ++i) {
        const Diagram::Edge& edge = diagram.edges[i];
        text += fmt::format("{}->{}[color=\"#{:06}\"", places.at(edge.from), places.at(edge.to), i);
        if (layers && !edge.label.empty())
            text += ",label=" + blankLabel(labelWidth(edge.label) + 4, kLabelSize + 4);
        text += "];\n";
    }
    return text + "}\n";
}

std::vector<std::string_view> piecesOf(std::string_view text, char separator)
{
    std::vector<std::string_view> pieces;
    while (!text.empty()) {
        pieces.push_back(text.substr(0, text.find(separator)));
        text.remove_prefix(std::min(text.size(), pieces.back().size() + 1));
    }
    return pieces;
}

/// One line of Graphviz's `plain` output.
class PlainLine {
public:
    explicit PlainLine(std::string_view line) : m_words(piecesOf(line, ' ')) {}

    [[nodiscard]] bool is(std::string_view kind) const { return !m_words.empty() && m_words.front() == kind; }
    [[nodiscard]] std::size_t size() const { return m_words.size(); }
    [[nodiscard]] Point point(std::size_t at) const
    {
        return {number(at) * kPointsPerInch, -number(at + 1) * kPointsPerInch};
    }
    [[nodiscard]] std::size_t index(std::size_t at, std::size_t bound) const
    {
        const double value = number(at);
        if (value < 0 || value >= static_cast<double>(bound))
            refuse();
        return static_cast<std::size_t>(value);
    }

private:
    [[noreturn]] static void refuse()
    {
        throw Error(translated("Graphviz gave a layout that cannot be read."));
    }

    [[nodiscard]] double number(std::size_t at) const
    {
        std::string_view word = at < m_words.size() ? m_words[at] : "";
        word.remove_prefix(std::min(word.size(), word.find_first_not_of("\"#")));
        double value = 0;
        if (std::from_chars(word.data(), word.data() + word.size(), value).ec != std::errc() ||
            !std::isfinite(value))
            refuse();
        return value;
    }

    std::vector<std::string_view> m_words;
};

double distanceBetween(Point a, Point b)
{
    return std::hypot(a.x - b.x, a.y - b.y);
}

std::vector<Point> readCentres(const Diagram& diagram, std::string_view plain)
{
    std::vector<Point> centres(diagram.nodes.size());
    for (const std::string_view text : piecesOf(plain, '\n'))
        if (const PlainLine line(text); line.is("node"))
            centres[line.index(1, centres.size())] = line.point(2);
    return centres;
}

/// Graphviz leaves room for the arrow head, which goes on in the direction of the curve.
Point tipAfter(const std::vector<Point>& curve)
{
    const Point end = curve.back();
    for (std::size_t i = curve.size(); i-- > 0;)
        if (const double length = distanceBetween(curve[i], end); length > 0.1)
            return {end.x + (end.x - curve[i].x) / length * kArrowHeadLength,
                    end.y + (end.y - curve[i].y) / length * kArrowHeadLength};
    return end;
}

/// An edge that Graphviz did not route keeps a plain arc.
Layout readLayers(const Diagram& diagram, std::string_view plain)
{
    Layout layout = layOutAt(diagram, readCentres(diagram, plain));
    for (const std::string_view text : piecesOf(plain, '\n')) {
        const PlainLine line(text);
        if (!line.is("edge"))
            continue;
        const std::size_t index = line.index(line.size() - 1, diagram.edges.size());
        const std::size_t count = line.index(3, line.size());
        if (count < 4 || count % 3 != 1)
            continue;
        Layout::Route& route = layout.edges[index];
        route.curve.clear();
        for (std::size_t i = 0; i < count; ++i)
            route.curve.push_back(line.point(4 + 2 * i));
        const Point tail = layout.nodes[line.index(1, layout.nodes.size())].centre;
        const Point head = layout.nodes[line.index(2, layout.nodes.size())].centre;
        if (tail != head &&
            distanceBetween(route.curve.front(), tail) > distanceBetween(route.curve.back(), tail))
            std::ranges::reverse(route.curve);
        if (route.tip)
            route.tip = tipAfter(route.curve);
        if (!diagram.edges[index].label.empty())
            route.label = line.point(line.size() - 4);
    }
    enclose(diagram, layout);
    return layout;
}

/// Lays the longer side of the picture flat, and pushes nodes apart until there is room for labels.
void spreadOut(const Diagram& diagram, std::vector<Point>& centres, const Control& control)
{
    double room = 0;
    for (const Diagram::Node& node : diagram.nodes)
        room = std::max(room, boxOf(node).width + 34);
    const double density = static_cast<double>(diagram.edges.size()) / static_cast<double>(centres.size());
    const double scale = room / kPointsPerInch * std::clamp(0.8 + density / 4, 1.2, 2.6);
    const auto [left, right] = std::ranges::minmax(centres, {}, &Point::x);
    const auto [top, bottom] = std::ranges::minmax(centres, {}, &Point::y);
    const bool turn = bottom.y - top.y > right.x - left.x;
    for (Point& centre : centres)
        centre = turn ? Point{centre.y * scale, centre.x * scale} : Point{centre.x * scale, centre.y * scale};
    bool moved = true;
    for (int round = 0; moved && round < 60; ++round) {
        moved = false;
        for (std::size_t i = 0; i < centres.size(); ++i) {
            control.check();
            for (std::size_t j = 0; j < i; ++j) {
                Point& a = centres[i];
                Point& b = centres[j];
                if (std::abs(a.x - b.x) >= room || std::abs(a.y - b.y) >= room)
                    continue;
                const double push = (room - distanceBetween(a, b)) / 2;
                if (push < 1)
                    continue;
                const double angle = std::atan2(a.y - b.y, a.x - b.x);
                a = {a.x + push * std::cos(angle), a.y + push * std::sin(angle)};
                b = {b.x - push * std::cos(angle), b.y - push * std::sin(angle)};
                moved = true;
            }
        }
    }
}

} // namespace

Layout layOut(const Diagram& diagram, const Control& control)
{
    if (diagram.nodes.empty())
        return {};
    if (auto folded = foldedChain(diagram))
        return std::move(*folded);
    if (placementFor(diagram) == Placement::Layers)
        if (const auto plain = runGraphviz("dot", layoutRequest(diagram, Placement::Layers), 4s, control))
            return readLayers(diagram, *plain);

    const auto plain = runGraphviz(diagram.nodes.size() <= 300 ? "neato" : "sfdp",
                                   layoutRequest(diagram, Placement::Springs), 30s, control);
    if (!plain)
        throw Error(translated("Graphviz took more than 30 seconds to lay out this graph."));
    std::vector<Point> centres = readCentres(diagram, *plain);
    spreadOut(diagram, centres, control);
    return layOutUnboxed(diagram, centres);
}

Layout layOutUnboxed(Diagram diagram, std::span<const Point> centres)
{
    const std::size_t clusters = std::exchange(diagram.clusters, {}).size();
    Layout layout = layOutAt(diagram, centres);
    layout.clusters.resize(clusters);
    return layout;
}

} // namespace automata
