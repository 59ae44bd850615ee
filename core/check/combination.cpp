#include "core/check/combination.h"

#include "core/algebra/drawing_of.h"
#include "core/algebra/eliminate.h"
#include "core/syntax/size_limits.h"
#include "core/view/automaton_parts.h"

namespace automata {
namespace {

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
    const auto built = std::make_shared<const Dfa>(apply(operation, first, second, control));
    const Dfa& dfa = *built;
    const Unit unit = dfa.alphabet->unit();
    Combination result{.states = dfa.size() - (dfa.dead ? 1 : 0),
                       .hasDead = dfa.dead.has_value(),
                       .diagram = diagramOf(graphOf(deterministic(built)), {}, control)};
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
