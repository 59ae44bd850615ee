#include "core/layout/dot_text.h"

#include <fmt/core.h>

namespace automata {
namespace {

std::string dotQuoted(std::string_view text)
{
    std::string quoted = "\"";
    for (const char byte : text) {
        if (byte == '"' || byte == '\\')
            quoted += '\\';
        quoted += byte == '&' ? "&amp;" : byte == '\n' ? "\\n" : std::string(1, byte);
    }
    return quoted + '"';
}

/// In Graphviz, y grows upwards.
std::string dotPoint(Point point)
{
    return fmt::format("{:.1f},{:.1f}", point.x, -point.y);
}

std::string dotSpline(const std::vector<Point>& curve, std::optional<Point> tip)
{
    std::string text = tip ? "e," + dotPoint(*tip) : "";
    for (const Point point : curve)
        text += (text.empty() ? "" : " ") + dotPoint(point);
    return ", pos=\"" + text + "\"";
}

std::string dotStartArrow(StateId state, std::string_view joint, const Box* box)
{
    std::string place;
    std::string route;
    if (box != nullptr) {
        const Point tip{box->centre.x - box->width / 2, box->centre.y};
        const Point tail{tip.x - kStartArrowLength, tip.y};
        const Point base{tip.x - kArrowHeadLength, tip.y};
        place = fmt::format(", pos=\"{}\"", dotPoint(tail));
        route = " [" + dotSpline({tail, tail, base, base}, tip).substr(2) + "]";
    }
    return fmt::format("    start{0} [shape=none, label=\"\", width=0{2}];\n    start{0} {1} {0}{3};\n",
                       raw(state), joint, place, route);
}

std::string dotClusterPlace(const Box& box)
{
    const Point corner{box.centre.x - box.width / 2, box.centre.y - box.height / 2};
    return fmt::format(" bb=\"{},{}\"; lp=\"{}\";", dotPoint({corner.x, corner.y + box.height}),
                       dotPoint({corner.x + box.width, corner.y}),
                       dotPoint({box.centre.x, corner.y + kClusterTitleHeight / 2}));
}

std::string dotNode(const Diagram::Node& node, const Box* box)
{
    std::string text = fmt::format("{} [label={}", raw(node.state), dotQuoted(node.label));
    if (box != nullptr) {
        // Sizes are in inches, and a second outline adds four points all round.
        const double ring = node.accepting ? 8 : 0;
        text += fmt::format(", pos=\"{}\", fixedsize=true, width={:.3f}, height={:.3f}",
                            dotPoint(box->centre), (box->width - ring) / 72, (box->height - ring) / 72);
    }
    if (node.shape == NodeShape::Box)
        text += ", shape=box";
    if (node.accepting)
        text += ", peripheries=2";
    if (node.group)
        text += fmt::format(", style=\"filled{}\", fillcolor=\"/pastel28/{}\"",
                            node.frontier ? ",dashed" : "", *node.group % 8 + 1);
    else if (node.frontier)
        text += ", style=dashed";
    if (node.dead)
        text += ", color=gray40, fontcolor=gray40";
    return text + "];\n";
}

} // namespace

std::string dotText(const Diagram& diagram, const Layout* layout)
{
    const std::string_view joint = diagram.undirected ? "--" : "->";
    std::string text = fmt::format("{} automaton {{\n    {};\n    node [shape=circle];\n",
                                   diagram.undirected ? "graph" : "digraph",
                                   diagram.flow == Flow::TopDown ? "ordering=out" : "rankdir=LR");
    std::vector<std::string> members(diagram.clusters.size());
    for (const Diagram::Node& node : diagram.nodes) {
        const Box* box = layout != nullptr ? &layout->nodes[&node - diagram.nodes.data()] : nullptr;
        text += "    " + dotNode(node, box);
        if (node.initial)
            text += dotStartArrow(node.state, joint, box);
        if (node.cluster && *node.cluster < members.size())
            members[*node.cluster] += fmt::format(" {};", raw(node.state));
    }
    for (std::size_t i = 0; i < members.size(); ++i)
        if (!members[i].empty())
            text +=
                fmt::format("    subgraph cluster{} {{ label={};{} }}\n", i, dotQuoted(diagram.clusters[i]),
                            (layout != nullptr ? dotClusterPlace(layout->clusters[i]) : "") + members[i]);
    for (const Diagram::Edge& edge : diagram.edges) {
        std::string more = edge.style == EdgeStyle::Dashed ? ", style=dashed" : "";
        if (layout != nullptr) {
            const Layout::Route& route = layout->edges[&edge - diagram.edges.data()];
            more += fmt::format("{}, lp=\"{}\"", dotSpline(route.curve, route.tip), dotPoint(route.label));
        }
        text += fmt::format("    {} {} {} [label={}{}];\n", raw(edge.from), joint, raw(edge.to),
                            dotQuoted(edge.label), more);
    }
    return text + "}\n";
}

} // namespace automata
