#include "core/algebra/drawing_of.h"

#include "core/sfa/nsfa.h"
#include "core/support/error.h"
#include "core/support/translation.h"

#include <fmt/core.h>

namespace automata {
namespace {

/// `Automaton` has size(), dead, next() and isAccepting() over ids of type `Id`.
template <class Id, class Automaton>
Drawing deterministicDrawing(const Automaton& automaton, std::optional<Id> dead, const Alphabet& alphabet,
                             char letter)
{
    const auto isLeftOut = [&](Id state) { return state == dead && state != Id{0}; };
    const auto placeOf = [&](Id state) {
        return StateId{raw(state) - (dead && isLeftOut(*dead) && state > *dead ? 1 : 0)};
    };
    Drawing drawing;
    for (const Id state : IdRange<Id>(automaton.size())) {
        if (isLeftOut(state))
            continue;
        drawing.states.push_back(
            {fmt::format("{}{}", letter, raw(state)), state == Id{0}, automaton.isAccepting(state)});
        std::map<Id, SymbolSet> byTarget;
        for (const ClassId symbol : alphabet.classes())
            if (const Id to = automaton.next(state, symbol); to != dead)
                byTarget[to] = byTarget[to] | alphabet.symbols(symbol);
        for (auto& [to, symbols] : byTarget)
            drawing.edges.push_back({placeOf(state), placeOf(to), {std::move(symbols)}});
    }
    return drawing;
}

} // namespace

Drawing drawingOf(const Nfa& nfa)
{
    Drawing drawing;
    for (const StateId state : nfa.states()) {
        drawing.states.push_back({fmt::format("q{}", raw(state)), state == kStart, nfa.isAccepting(state)});
        for (const Nfa::Edge& edge : nfa.edges[state])
            drawing.edges.push_back({state, edge.to, {nfa.symbols(edge.label)}});
        for (const StateId to : nfa.epsilons[state])
            drawing.edges.push_back({state, to, {}});
    }
    return drawing;
}

Drawing drawingOf(const Dfa& dfa)
{
    return deterministicDrawing(dfa, dfa.dead, *dfa.alphabet, 'q');
}

Drawing drawingOf(Analysis analysis, Stage stage, const Control& control)
{
    if (stage == Stage::Tree || stage > Stage::Nsfa)
        throw Error(phrase("The stage {} is not one finite automaton. Choose an NFA, a DFA or an SFA.",
                           nameOf(stage)));
    if (const auto halt = analysis.build(stage, control).halt)
        throw Halted(*halt);
    switch (stage) {
    case Stage::Thompson: return drawingOf(*analysis.thompson);
    case Stage::Glushkov: return drawingOf(*analysis.glushkov);
    case Stage::Dfa: return drawingOf(analysis.dfa->dfa);
    case Stage::MinDfa: return drawingOf(analysis.minDfa->dfa);
    case Stage::Sfa:
        return deterministicDrawing(*analysis.sfa, analysis.sfa->dead(), *analysis.sfa->dfa().alphabet, 'f');
    default:
        return deterministicDrawing(*analysis.nsfa, analysis.nsfa->dead(), *analysis.glushkov->alphabet, 'f');
    }
}

void requireCharacters(const Drawing& drawing, Unit unit)
{
    for (const Drawing::Edge& edge : drawing.edges)
        for (const SymbolSet& symbols : edge.reads)
            if (unit == Unit::Byte && !symbols.empty() && symbols.ranges().back().last >= 0x80)
                throw Error(
                    translated("This automaton reads bytes beyond ASCII, and a drawing reads characters. "
                               "Restrict the alphabet, or do not take the patterns as bytes."));
}

void placeStates(Drawing& drawing)
{
    constexpr double kMargin = 80;
    constexpr double kColumnWidth = 140;
    constexpr double kRowHeight = 110;
    IdVector<StateId, std::vector<StateId>> successors(drawing.states.size());
    for (const Drawing::Edge& edge : drawing.edges)
        successors[edge.from].push_back(edge.to);
    IdVector<StateId, std::optional<std::size_t>> columnOf(drawing.states.size());
    std::vector<StateId> queue;
    const auto reach = [&](StateId state, std::size_t column) {
        if (!columnOf[state]) {
            columnOf[state] = column;
            queue.push_back(state);
        }
    };
    for (const StateId state : drawing.states.ids())
        if (drawing.states[state].initial)
            reach(state, 0);
    for (std::size_t i = 0; i < queue.size(); ++i) // NOLINT(modernize-loop-convert): the queue grows
        for (const StateId to : successors[queue[i]])
            reach(to, *columnOf[queue[i]] + 1);

    // Odd columns are set half a row lower, so that an edge that skips a column crosses no state.
    std::vector<double> rows(drawing.states.size(), 0);
    for (const StateId state : drawing.states.ids())
        if (const std::size_t column = columnOf[state].value_or(0); !drawing.states[state].position)
            drawing.states[state].position = {kMargin + kColumnWidth * static_cast<double>(column),
                                              kMargin + kRowHeight *
                                                            (rows[column]++ + (column % 2 == 0 ? 0 : 0.5))};
}

Language drawnLanguage(Drawing drawing)
{
    Pattern pattern;
    pattern.tree.root = pattern.tree.nodes.add(
        {.kind = Node::Kind::Automaton, .drawing = std::make_shared<const Drawing>(std::move(drawing))});
    Language language;
    language.patterns.push_back(std::move(pattern));
    return language;
}

} // namespace automata
