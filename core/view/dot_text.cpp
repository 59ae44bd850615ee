#include "core/view/dot_text.h"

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

std::string dotNode(const Diagram::Node& node)
{
    std::string text = fmt::format("{} [label={}", raw(node.state), dotQuoted(node.label));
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

std::string dotText(const Diagram& diagram)
{
    const std::string_view joint = diagram.undirected ? "--" : "->";
    std::string text = fmt::format("{} automaton {{\n    {};\n    node [shape=circle];\n",
                                   diagram.undirected ? "graph" : "digraph",
                                   diagram.flow == Flow::TopDown ? "ordering=out" : "rankdir=LR");
    std::vector<std::string> members(diagram.clusters.size());
    for (const Diagram::Node& node : diagram.nodes) {
        text += "    " + dotNode(node);
        if (node.initial)
            text += fmt::format("    start{0} [shape=none, label=\"\", width=0];\n    start{0} {1} {0};\n",
                                raw(node.state), joint);
        if (node.cluster && *node.cluster < members.size())
            members[*node.cluster] += fmt::format(" {};", raw(node.state));
    }
    for (std::size_t i = 0; i < members.size(); ++i)
        if (!members[i].empty())
            text += fmt::format("    subgraph cluster{} {{ label={};{} }}\n", i,
                                dotQuoted(diagram.clusters[i]), members[i]);
    for (const Diagram::Edge& edge : diagram.edges)
        text += fmt::format("    {} {} {} [label={}{}];\n", raw(edge.from), joint, raw(edge.to),
                            dotQuoted(edge.label), edge.style == EdgeStyle::Dashed ? ", style=dashed" : "");
    return text + "}\n";
}

} // namespace automata
