#include "core/cdfa/exact_colouring.h"

#include <algorithm>

namespace automata {
namespace {

constexpr std::size_t kMaxHardStates = 500;
constexpr std::size_t kBacktrackingEffort = 4'000'000;

/// Backtracking that takes the most constrained state next, and tries only one unused colour.
class Backtracker {
public:
    Backtracker(const ConflictGraph& graph, const std::vector<StateId>& states, std::size_t colours,
                const Control& control)
        : m_control(control), m_colours(colours), m_vertices(states.size())
    {
        for (std::size_t i = 0; i < states.size(); ++i) {
            m_vertices[i].neighboursWith.resize(colours);
            for (std::size_t j = 0; j < states.size(); ++j)
                if (graph.has(states[i], states[j]))
                    m_vertices[i].neighbours.push_back(j);
        }
    }

    bool extend(std::size_t used)
    {
        m_control.check();
        m_work += m_vertices.size();
        Vertex* next = nullptr;
        for (Vertex& vertex : m_vertices)
            if (!vertex.colour && (next == nullptr || vertex.urgency() > next->urgency()))
                next = &vertex;
        if (next == nullptr)
            return true;
        for (std::size_t colour = 0; colour < std::min(used + 1, m_colours) && !exhausted(); ++colour) {
            if (next->neighboursWith[colour] > 0)
                continue;
            next->colour = colour;
            for (const std::size_t other : next->neighbours)
                m_vertices[other].saturation += m_vertices[other].neighboursWith[colour]++ == 0 ? 1 : 0;
            if (extend(std::max(used, colour + 1)))
                return true;
            for (const std::size_t other : next->neighbours)
                m_vertices[other].saturation -= --m_vertices[other].neighboursWith[colour] == 0 ? 1 : 0;
            next->colour.reset();
        }
        return false;
    }

    [[nodiscard]] bool exhausted() const { return m_work > kBacktrackingEffort; }
    [[nodiscard]] std::size_t colourOf(std::size_t index) const { return *m_vertices[index].colour; }

private:
    struct Vertex {
        std::vector<std::size_t> neighbours;
        std::vector<std::uint32_t> neighboursWith;
        std::size_t saturation = 0;
        std::optional<std::size_t> colour;

        [[nodiscard]] std::size_t urgency() const { return saturation * kMaxHardStates + neighbours.size(); }
    };

    const Control& m_control;
    std::size_t m_colours;
    std::vector<Vertex> m_vertices;
    std::size_t m_work = 0;
};

} // namespace

ExactColouring colourExactly(const ConflictGraph& graph, std::size_t colours, const Control& control)
{
    IdVector<StateId, std::size_t> degrees;
    std::vector<StateId> easy;
    for (const StateId state : graph.ids()) {
        control.check();
        degrees.push_back(graph.count(state));
        if (degrees.back() < colours)
            easy.push_back(state);
    }
    for (std::size_t i = 0; i < easy.size(); ++i) {
        control.check();
        graph.forEach(easy[i], [&](StateId other) {
            if (degrees[other]-- == colours)
                easy.push_back(other);
        });
    }
    std::vector<StateId> hard;
    for (const StateId state : graph.ids())
        if (degrees[state] >= colours)
            hard.push_back(state);
    if (hard.size() > kMaxHardStates)
        return {};

    using Outcome = ExactColouring::Outcome;
    Backtracker search(graph, hard, colours, control);
    if (!search.extend(0))
        return {search.exhausted() ? Outcome::TooHard : Outcome::Impossible};
    ExactColouring found{Outcome::Found};
    for (std::size_t colour = 0; colour < colours; ++colour)
        for (std::size_t i = 0; i < hard.size(); ++i)
            if (search.colourOf(i) == colour)
                found.order.push_back(hard[i]);
    found.order.insert(found.order.end(), easy.rbegin(), easy.rend());
    return found;
}

} // namespace automata
