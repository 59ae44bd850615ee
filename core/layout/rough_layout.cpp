#include "core/layout/rough_layout.h"

#include "core/layout/graphviz.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace automata {
namespace {

/// Gives each leaf a column of its own, and centres each parent over its children.
class LevelPlacer {
public:
    explicit LevelPlacer(const Diagram& tree)
        : m_tree(tree), m_centres(tree.nodes.size()), m_placed(tree.nodes.size(), false)
    {
        for (std::size_t i = 0; i < tree.nodes.size(); ++i)
            if (std::ranges::count(tree.edges, tree.nodes[i].state, &Diagram::Edge::to) == 0)
                place(i, 0);
    }

    [[nodiscard]] const std::vector<Point>& centres() const { return m_centres; }

private:
    /// The depth is bounded by the size of a diagram.
    void place(std::size_t node, double y)
    {
        m_placed[node] = true;
        const double left = m_right;
        for (const Diagram::Edge& edge : m_tree.edges)
            if (edge.from == m_tree.nodes[node].state)
                if (const std::size_t child = *m_tree.find(edge.to); !m_placed[child])
                    place(child, y + 70);
        m_right = std::max(m_right, left + boxOf(m_tree.nodes[node]).width + 14);
        m_centres[node] = {(left + m_right) / 2, y};
    }

    const Diagram& m_tree;
    std::vector<Point> m_centres;
    std::vector<bool> m_placed;
    double m_right = 0;
};

} // namespace

Layout layOutOnRing(const Diagram& diagram, Point radii)
{
    const auto count = static_cast<double>(diagram.nodes.size());
    std::vector<Point> centres;
    for (std::size_t i = 0; i < diagram.nodes.size(); ++i) {
        const double angle = 2 * std::numbers::pi * static_cast<double>(i) / count;
        centres.push_back({-radii.x * std::cos(angle), -radii.y * std::sin(angle)});
    }
    return layOutUnboxed(diagram, centres);
}

Layout layOutAnyway(const Diagram& diagram, const Control& control)
{
    if (diagram.nodes.empty() || isGraphvizInstalled())
        return layOut(diagram, control);
    if (diagram.flow == Flow::TopDown)
        return layOutAt(diagram, LevelPlacer(diagram).centres());
    double widest = 0;
    for (const Diagram::Node& node : diagram.nodes)
        widest = std::max(widest, boxOf(node).width);
    const double radius = std::max(70.0, 14 * static_cast<double>(diagram.nodes.size()));
    return layOutOnRing(diagram, {radius * std::max(1.9, widest / 40), radius});
}

} // namespace automata
