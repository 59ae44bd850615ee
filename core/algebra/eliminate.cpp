#include "core/algebra/eliminate.h"

#include <set>

namespace automata {
namespace {

class Eliminator {
public:
    Eliminator(const Drawing& drawing, Unit unit, const Control& control)
        : m_unit(unit), m_control(control), m_states(drawing.states.size()), m_graph(m_states + 2),
          m_sources(m_states + 2), m_rankOf(m_states)
    {
        const Expression emptyWord({}, unit);
        for (const StateId state : drawing.states.ids()) {
            if (drawing.states[state].initial)
                join(start(), state, emptyWord);
            if (drawing.states[state].accepting)
                join(state, end(), emptyWord);
        }
        for (const Drawing::Edge& edge : drawing.edges)
            join(edge.from, edge.to, Expression(edge.reads, unit));
    }

    Expression run(const EliminationObserver& observe)
    {
        for (const StateId state : m_rankOf.ids())
            rank(state);
        if (observe)
            observe(std::nullopt, m_graph);
        while (!m_queue.empty()) {
            const StateId state = m_queue.extract(m_queue.begin()).value().second;
            remove(state);
            m_control.advance(1);
            if (observe)
                observe(state, m_graph);
        }
        return m_graph[start()].try_emplace(end(), m_unit).first->second;
    }

private:
    /// The text that removing a state adds, then the text around it, so that a chain is joined evenly.
    using Rank = std::pair<std::size_t, std::size_t>;

    [[nodiscard]] StateId start() const { return static_cast<StateId>(m_states); }
    [[nodiscard]] StateId end() const { return static_cast<StateId>(m_states + 1); }

    void join(StateId from, StateId to, const Expression& expression)
    {
        if (expression.isNothing())
            return;
        Expression& edge = m_graph[from].try_emplace(to, m_unit).first->second;
        edge |= expression;
        if (from != to)
            m_sources[to].insert(from);
        m_length += expression.length() + 1;
        m_control.check(0, kBytesPerSymbol * m_length);
        if (edge.length() > kLongestExpression)
            throw Halted(Halt::Memory);
    }

    Expression take(StateId from, StateId to)
    {
        auto edge = m_graph[from].extract(to);
        if (!edge)
            return Expression(m_unit);
        m_sources[to].erase(from);
        m_length -= edge.mapped().length();
        return std::move(edge.mapped());
    }

    void rank(StateId state)
    {
        if (raw(state) >= m_states)
            return;
        std::size_t entering = 0;
        std::size_t leaving = 0;
        std::size_t looping = 0;
        for (const StateId from : m_sources[state])
            entering += m_graph[from].at(state).length();
        for (const auto& [to, expression] : m_graph[state])
            (to == state ? looping : leaving) += expression.length();
        const std::size_t ins = m_sources[state].size();
        const std::size_t outs = m_graph[state].size() - m_graph[state].count(state);
        const std::size_t added =
            ins * outs == 0 ? 0 : entering * (outs - 1) + leaving * (ins - 1) + looping * (ins * outs - 1);
        m_queue.erase({m_rankOf[state], state});
        m_queue.insert({m_rankOf[state] = {added, entering + leaving}, state});
    }

    void remove(StateId state)
    {
        const Expression loop = take(state, state).starred();
        std::set<StateId> neighbours = m_sources[state];
        std::vector<std::pair<StateId, Expression>> exits;
        while (!m_graph[state].empty()) {
            const StateId to = m_graph[state].begin()->first;
            exits.emplace_back(to, take(state, to));
        }
        for (const StateId from : neighbours) {
            const Expression entry = take(from, state).then(loop);
            for (const auto& [to, exit] : exits)
                join(from, to, entry.then(exit));
        }
        for (const auto& [to, exit] : exits)
            neighbours.insert(to);
        for (const StateId neighbour : neighbours)
            rank(neighbour);
    }

    static constexpr std::size_t kBytesPerSymbol = 48;
    Unit m_unit;
    const Control& m_control;
    std::size_t m_states;
    ExpressionGraph m_graph;
    IdVector<StateId, std::set<StateId>> m_sources;
    IdVector<StateId, Rank> m_rankOf;
    std::set<std::pair<Rank, StateId>> m_queue;
    /// The text on all edges, and one for each join so far.
    std::size_t m_length = 0;
};

} // namespace

Expression eliminate(const Drawing& drawing, Unit unit, const Control& control,
                     const EliminationObserver& observe)
{
    return Eliminator(drawing, unit, control).run(observe);
}

} // namespace automata
