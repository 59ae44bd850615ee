#include "core/layout/diagram.h"
#include "core/support/sort_unique.h"

#include <algorithm>
#include <set>

namespace automata {
namespace {

/// Chooses the states of a graph that a diagram shows.
class StatePicker {
public:
    StatePicker(const GraphSource& graph, const DiagramOptions& options, const Control& control)
        : m_graph(graph), m_options(options), m_control(control)
    {
    }

    /// The start is drawn even if it is dead, so that no picture is empty.
    [[nodiscard]] bool isHidden(StateId state) const
    {
        return !m_options.showDead && state == m_graph.dead && state != kStart;
    }

    [[nodiscard]] std::vector<StateId> successors(StateId state) const
    {
        m_control.check();
        std::vector<StateId> found;
        m_graph.successors(state, found);
        std::erase_if(found, [&](StateId to) { return isHidden(to); });
        sortUnique(found);
        return found;
    }

    [[nodiscard]] std::optional<std::set<StateId>> whole() const
    {
        if (m_graph.states > m_options.maxNodes)
            return std::nullopt;
        std::set<StateId> states;
        std::size_t edges = 0;
        for (const StateId state : IdRange<StateId>(m_graph.states)) {
            if (!isHidden(state)) {
                states.insert(state);
                edges += successors(state).size();
            }
        }
        return edges <= m_options.maxEdges ? std::optional(states) : std::nullopt;
    }

    /// A few states that lead to the focus, then what it reaches, breadth first.
    [[nodiscard]] std::set<StateId> neighbourhood() const
    {
        const StateId focus = raw(m_options.focus) < m_graph.states ? m_options.focus : kStart;
        std::vector<StateId> queue{focus};
        std::set<StateId> states{focus};
        const auto spread = [&](std::size_t from, std::size_t most) {
            for (std::size_t i = from; i < queue.size() && states.size() < most; ++i)
                for (const StateId to : successors(queue[i]))
                    if (to != kNoState && states.size() < most && states.insert(to).second)
                        queue.push_back(to);
        };
        const std::vector<StateId> before = focus == kStart ? std::vector<StateId>() : predecessors(focus);
        states.insert(before.begin(), before.end());
        spread(0, m_options.neighbours);
        const std::size_t reached = queue.size();
        queue.insert(queue.end(), before.begin(), before.end());
        spread(reached, m_options.neighbours);
        return states;
    }

private:
    /// States are numbered breadth first, so one predecessor lies below the target and the search goes down
    /// from there. Once it has one, it looks only a little further.
    [[nodiscard]] std::vector<StateId> predecessors(StateId target) const
    {
        constexpr std::size_t kMost = 3;
        constexpr std::size_t kPatience = 20'000;
        std::vector<StateId> found;
        std::vector<StateId> next;
        for (std::size_t back = 1; back < m_graph.states && found.size() < kMost; ++back) {
            if (back > kPatience && !found.empty())
                break;
            if (back % 256 == 0)
                m_control.check();
            const auto state = static_cast<StateId>((raw(target) + m_graph.states - back) % m_graph.states);
            next.clear();
            m_graph.successors(state, next);
            if (std::ranges::find(next, target) != next.end())
                found.push_back(state);
        }
        return found;
    }

    const GraphSource& m_graph;
    const DiagramOptions& m_options;
    const Control& m_control;
};

} // namespace

std::optional<std::size_t> Diagram::find(StateId state) const
{
    const auto found = std::ranges::find(nodes, state, &Node::state);
    if (found == nodes.end())
        return std::nullopt;
    return static_cast<std::size_t>(found - nodes.begin());
}

Diagram diagramOf(const GraphSource& graph, const DiagramOptions& options, const Control& control)
{
    const StatePicker picker(graph, options, control);
    const auto whole = picker.whole();
    const std::set<StateId> states = whole ? *whole : picker.neighbourhood();
    Diagram diagram;
    for (const StateId state : states) {
        Diagram::Node node = graph.node(state);
        node.state = state;
        for (const StateId to : picker.successors(state)) {
            if (!states.contains(to))
                node.frontier = true;
            else
                for (Diagram::Edge& edge : graph.edges(state, to))
                    diagram.edges.push_back(std::move(edge));
        }
        diagram.nodes.push_back(std::move(node));
    }
    const bool hidesDead = graph.dead && picker.isHidden(*graph.dead) && !states.contains(*graph.dead);
    diagram.omitted = graph.states - states.size() - (hidesDead ? 1 : 0);
    if (hidesDead)
        diagram.hiddenDead = graph.node(*graph.dead).label;
    return diagram;
}

} // namespace automata
