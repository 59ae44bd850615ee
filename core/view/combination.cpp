#include "core/view/combination.h"

#include "core/algebra/drawing_of.h"
#include "core/algebra/eliminate.h"
#include "core/syntax/size_limits.h"
#include "core/view/labels.h"

namespace automata {
namespace {

Diagram plainDiagram(const Dfa& dfa, const Control& control)
{
    const Alphabet& alphabet = *dfa.alphabet;
    GraphSource graph;
    graph.states = dfa.size();
    graph.dead = dfa.dead;
    graph.node = [&](StateId state) {
        return Diagram::Node{state, std::to_string(raw(state)), state == kStart, dfa.isAccepting(state),
                             state == dfa.dead};
    };
    graph.successors = [&](StateId state, std::vector<StateId>& successors) {
        for (const ClassId symbol : alphabet.classes())
            successors.push_back(dfa.next(state, symbol));
    };
    graph.edges = [&](StateId from, StateId to) {
        std::vector<ClassId> symbols;
        for (const ClassId symbol : alphabet.classes())
            if (dfa.next(from, symbol) == to)
                symbols.push_back(symbol);
        return std::vector{Diagram::Edge{from, to, classesLabel(alphabet, symbols)}};
    };
    return diagramOf(graph, {}, control);
}

std::optional<std::string> shortPatternOf(const Drawing& drawing, Unit unit, const Control& control)
{
    constexpr std::size_t kLongestShown = 300;
    if (drawing.states.size() > kLongestShown)
        return std::nullopt;
    try {
        std::string pattern = eliminate(drawing, unit, control.within({.maxBytes = 256 * kKiB})).pattern();
        return pattern.size() <= kLongestShown ? std::optional(std::move(pattern)) : std::nullopt;
    } catch (const Halted&) {
        control.check();
        return std::nullopt;
    }
}

} // namespace

Combination combinationOf(Operation operation, const Language& first, const Language& second,
                          const Control& control)
{
    const Dfa dfa = apply(operation, first, second, control);
    const Unit unit = dfa.alphabet->unit();
    Combination result{.states = dfa.size() - (dfa.dead ? 1 : 0),
                       .hasDead = dfa.dead.has_value(),
                       .diagram = plainDiagram(dfa, control)};
    try {
        kImportedStateLimit.check(result.states);
        Drawing drawing = drawingOf(dfa);
        result.pattern = shortPatternOf(drawing, unit, control);
        kImportedEdgeLimit.check(drawing.edges.size());
        requireCharacters(drawing, unit);
        placeStates(drawing);
        result.rule = Rule{.name = std::string(nameOf(operation)),
                           .options = {.unit = unit},
                           .drawing = std::make_shared<const Drawing>(std::move(drawing))};
    } catch (const Error& error) {
        result.whyNoRule = error.what();
    }
    return result;
}

} // namespace automata
