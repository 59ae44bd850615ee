#include "core/automata/build_nfa.h"

#include "core/automata/glushkov.h"
#include "core/automata/lower.h"
#include "core/automata/thompson.h"

#include <algorithm>

namespace automata {
namespace {

/// A drawing with one initial state needs no second one in front of it.
StateId drawnStart(const Language& language)
{
    if (language.patterns.size() != 1)
        return kStart;
    const Tree& tree = language.patterns.front().tree;
    const auto& drawing = tree.drawing();
    if (!drawing || std::ranges::count(drawing->states, true, &Drawing::State::initial) != 1)
        return kStart;
    const auto initial = std::ranges::find(drawing->states, true, &Drawing::State::initial);
    return static_cast<StateId>(1 + (initial - drawing->states.begin()));
}

/// Guards the acceptance of every pattern over characters that can match the empty word.
void keepEmptyMatchesBetweenCharacters(Draft& draft, const Language& language)
{
    const auto guard = [&](std::optional<PatternId> pattern, Guard& target) {
        if (pattern && language.patterns[*pattern].tree.unit == Unit::Character)
            target = target & Guard::betweenCharacters();
    };
    for (Draft::Final& final : draft.states[kStart].finals)
        guard(final.pattern, final.guard);

    // With ε-edges, a final state may also be reached after a symbol, so the guard goes on the way in.
    IdVector<PatternId, bool> nullable(language.patterns.size(), false);
    IdVector<StateId, bool> seen(draft.states.size(), false);
    std::vector<StateId> closure{kStart};
    for (std::size_t i = 0; i < closure.size(); ++i) {
        for (const Draft::Final& final : draft.states[closure[i]].finals)
            nullable[final.pattern] = true;
        for (const Draft::Edge& edge : draft.states[closure[i]].edges) {
            if (edge.label == kEpsilon && !seen[edge.to]) {
                seen[edge.to] = true;
                closure.push_back(edge.to);
            }
        }
    }
    for (Draft::Edge& edge : draft.states[kStart].edges)
        if (const auto& origin = draft.states[edge.to].origin;
            edge.label == kEpsilon && origin && nullable[origin->pattern])
            guard(origin->pattern, edge.guard);
}

} // namespace

Draft draftOf(const Language& language, NfaKind kind, const Control& control)
{
    Draft draft;
    for (const PatternId id : language.patterns.ids()) {
        const Tree& tree = language.patterns[id].tree;
        if (kind == NfaKind::Glushkov) {
            addGlushkov(draft, tree, id, control);
        } else if (language.patterns.size() == 1) {
            addThompson(draft, tree, id, kStart, control);
        } else {
            const StateId entry = draft.addState(Origin{id, tree.nodes[tree.root].span});
            draft.addEdge(kStart, {entry});
            addThompson(draft, tree, id, entry, control);
        }
    }
    if (language.alphabet)
        for (Draft::Label& label : draft.labels)
            label.symbols = label.symbols & *language.alphabet;
    return draft;
}

Nfa buildNfa(const Language& language, NfaKind kind, Goal goal, const Control& control)
{
    const Unit unit = language.unit();
    Draft draft = draftOf(language, kind, control);
    if (unit == Unit::Byte)
        draft = lowerToBytes(draft, control);
    return compile(draft, {goal}, unit, language.alphabet.value_or(SymbolSet::all(unit)), control,
                   goal == Goal::Language ? drawnStart(language) : kStart);
}

Nfa buildByteNfa(const Language& language, NfaKind kind, Scope scope, const Control& control)
{
    return compileForBytes(draftOf(language, kind, control), language, scope, control);
}

Nfa compileForBytes(Draft draft, const Language& language, Scope scope, const Control& control)
{
    if (scope.goal == Goal::Search || scope.goal == Goal::AnyMatch)
        keepEmptyMatchesBetweenCharacters(draft, language);
    return compile(lowerToBytes(draft, control), scope, Unit::Byte, SymbolSet::all(Unit::Byte), control);
}

} // namespace automata
