#include "core/export/tex.h"

#include "core/support/utf8.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace automata {
namespace {

std::string texSymbol(char32_t symbol)
{
    static const std::map<char32_t, const char*> spelled{{U'\\', "\\textbackslash{}"},
                                                         {U'^', "\\textasciicircum{}"},
                                                         {U'~', "\\textasciitilde{}"},
                                                         {U'<', "\\textless{}"},
                                                         {U'>', "\\textgreater{}"},
                                                         {U'|', "\\textbar{}"},
                                                         {U'"', "\\texttt{\\char34}"},
                                                         {U'`', "\\texttt{\\char18}"},
                                                         {U'\'', "\\texttt{\\char13}"},
                                                         {U'-', "{-}"},
                                                         {U'␣', "\\textvisiblespace{}"},
                                                         {U'…', "\\dots{}"},
                                                         {U'ε', "$\\varepsilon$"},
                                                         {U'λ', "$\\lambda$"},
                                                         {U'δ', "$\\delta$"},
                                                         {U'π', "$\\pi$"},
                                                         {U'Σ', "$\\Sigma$"},
                                                         {U'∅', "$\\emptyset$"},
                                                         {U'→', "$\\rightarrow$"},
                                                         {U'↦', "$\\mapsto$"},
                                                         {U'·', "$\\cdot$"},
                                                         {U'∘', "$\\circ$"},
                                                         {U'•', "$\\bullet$"},
                                                         {U'∪', "$\\cup$"},
                                                         {U'×', "$\\times$"},
                                                         {U'∞', "$\\infty$"},
                                                         {U'–', "--"},
                                                         {U'—', "---"}};
    if (const auto found = spelled.find(symbol); found != spelled.end())
        return found->second;
    if (symbol >= U'₀' && symbol <= U'₉')
        return fmt::format("$_{}$", symbol - U'₀');
    const bool isLatin = symbol >= U'À' && symbol <= U'ÿ' &&
                         std::u32string_view(U"ÐÞðþ÷").find(symbol) == std::u32string_view::npos;
    if (symbol < ' ' || (symbol > '~' && !isLatin))
        return fmt::format("\\texttt{{U+{:04X}}}", static_cast<std::uint32_t>(symbol));
    std::string text = std::u32string_view(U"#$%&_{}").find(symbol) != std::u32string_view::npos ? "\\" : "";
    appendUtf8(text, symbol);
    return text;
}

class TikzWriter {
public:
    TikzWriter(const Diagram& diagram, const Layout& layout) : m_diagram(diagram), m_layout(layout) {}

    [[nodiscard]] std::string text() const
    {
        std::string text = "% Needs \\usepackage{tikz} and \\usetikzlibrary{automata}.\n"
                           "\\begin{tikzpicture}[>=stealth, initial text=, every state/.style={inner "
                           "sep=1pt, minimum size=8mm}]\n";
        for (std::size_t i = 0; i < m_layout.clusters.size(); ++i)
            if (m_layout.clusters[i].width > 0)
                text += cluster(m_layout.clusters[i], m_diagram.clusters[i]);
        for (std::size_t i = 0; i < m_diagram.nodes.size(); ++i)
            text += node(m_diagram.nodes[i], m_layout.nodes[i]);
        for (std::size_t i = 0; i < m_diagram.edges.size(); ++i)
            text += edge(m_diagram.edges[i], m_layout.edges[i]);
        return text + "\\end{tikzpicture}\n";
    }

private:
    /// In centimetres, scaled so that the layout's labels have room in 10-point type.
    [[nodiscard]] static std::string at(Point point)
    {
        constexpr double kCentimetres = 2.54 / 72 * 10 / kLabelSize;
        return fmt::format("({:.2f}, {:.2f})", point.x * kCentimetres, 0 - point.y * kCentimetres);
    }

    [[nodiscard]] static std::string cluster(const Box& box, const std::string& title)
    {
        const Point corner{box.centre.x - box.width / 2, box.centre.y - box.height / 2};
        return fmt::format("  \\draw[gray, rounded corners] {} node[below right] {{{}}} rectangle {};\n",
                           at(corner), texText(title), at({corner.x + box.width, corner.y + box.height}));
    }

    [[nodiscard]] static std::string node(const Diagram::Node& node, const Box& box)
    {
        constexpr std::array kFills{"blue", "orange", "green", "magenta", "cyan", "red", "yellow", "black"};
        std::string style = node.shape == NodeShape::Box ? "draw, rounded corners" : "state";
        for (const auto& [holds, option] : {std::pair{node.initial, ", initial"},
                                            {node.accepting, ", accepting"},
                                            {node.dead, ", gray"},
                                            {node.frontier, ", dashed"}})
            style += holds ? option : "";
        if (node.group)
            style += fmt::format(", fill={}!15", kFills[*node.group % kFills.size()]);
        return fmt::format("  \\node[{}] (q{}) at {} {{{}}};\n", style, raw(node.state), at(box.centre),
                           texText(node.label));
    }

    [[nodiscard]] static bool isStraight(std::span<const Point> curve)
    {
        const double dx = curve.back().x - curve.front().x;
        const double dy = curve.back().y - curve.front().y;
        return std::ranges::all_of(curve, [&](Point point) {
            return std::abs((point.x - curve.front().x) * dy - (point.y - curve.front().y) * dx) <
                   std::hypot(dx, dy);
        });
    }

    [[nodiscard]] std::string edge(const Diagram::Edge& edge, const Layout::Route& route) const
    {
        const std::vector<Point>& curve = route.curve;
        std::string path = " --";
        const bool hasTwin = std::ranges::any_of(m_diagram.edges, [&](const Diagram::Edge& other) {
            return other.from == edge.to && other.to == edge.from;
        });
        if (curve.size() >= 4 && (hasTwin || !isStraight(curve))) {
            path.clear();
            for (std::size_t i = 1; i + 2 < curve.size(); i += 3)
                path += fmt::format("{} .. controls {} and {} ..", i > 1 ? " " + at(curve[i - 1]) : "",
                                    at(curve[i]), at(curve[i + 1]));
        }
        const std::string label =
            edge.label.empty() ? "" : fmt::format(" node at {} {{{}}}", at(route.label), texText(edge.label));
        return fmt::format("  \\draw[{}{}] (q{}){} (q{}){};\n", m_diagram.undirected ? "-" : "->",
                           edge.style == EdgeStyle::Dashed ? ", dashed" : "", raw(edge.from), path,
                           raw(edge.to), label);
    }

    const Diagram& m_diagram;
    const Layout& m_layout;
};

} // namespace

std::string texText(std::string_view text)
{
    std::string escaped;
    for (const char32_t symbol : fromUtf8(text))
        escaped += texSymbol(symbol);
    return escaped;
}

std::string tikzText(const Diagram& diagram, const Layout& layout)
{
    return TikzWriter(diagram, layout).text();
}

void writeLatexTable(const Table& table, BufferedOutlet& out)
{
    out.write(fmt::format("\\begin{{tabular}}{{r|{}}}\n ", std::string(table.columns(), 'c')));
    for (std::size_t column = 0; column < table.columns(); ++column)
        out.write(" & " + texText(table.columnTitle(column)));
    out.write(" \\\\\n  \\hline\n");
    for (std::size_t row = 0; row < table.rows(); ++row) {
        // The braces keep a * or [ from being read as part of the \\ before it.
        out.write("  {" + texText(table.rowTitle(row)) + "}");
        for (std::size_t column = 0; column < table.columns(); ++column)
            out.write(" & " + texText(table.cell(row, column)));
        out.write(" \\\\\n");
    }
    out.write("\\end{tabular}\n");
}

} // namespace automata
