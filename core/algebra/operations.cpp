#include "core/algebra/operations.h"

#include "core/algebra/drawing_of.h"
#include "core/automata/subsets.h"
#include "core/support/interner.h"
#include "core/support/translation.h"

#include <algorithm>

namespace automata {
namespace {

/// Two languages in one NFA, which is how they come to share their classes of symbols.
class BothLanguages {
public:
    BothLanguages(const Language& first, const Language& second, const Control& control)
        : m_split(first.patterns.size())
    {
        Language both;
        for (const Language* side : {&first, &second})
            for (const Pattern& pattern : side->patterns)
                both.patterns.push_back(
                    {.tree = side->alphabet ? restricted(pattern.tree, *side->alphabet) : pattern.tree});
        if (first.alphabet && second.alphabet && first.unit() == second.unit())
            both.alphabet = *first.alphabet | *second.alphabet;
        nfa = buildNfa(both, NfaKind::Thompson, Goal::Language, control);
    }

    /// Whether each side is among what a state accepts.
    [[nodiscard]] std::array<bool, 2> sides(std::span<const Accept> accepts) const
    {
        return {!accepts.empty() && raw(accepts.front().pattern) < m_split,
                !accepts.empty() && raw(accepts.back().pattern) >= m_split};
    }

    Nfa nfa;

private:
    static Tree restricted(Tree tree, const SymbolSet& alphabet)
    {
        for (Node& node : tree.nodes) {
            node.symbols = node.symbols & alphabet;
            if (!node.drawing)
                continue;
            Drawing drawing = *node.drawing;
            for (Drawing::Edge& edge : drawing.edges)
                for (SymbolSet& symbols : edge.reads)
                    symbols = symbols & alphabet;
            node.drawing = std::make_shared<const Drawing>(std::move(drawing));
        }
        return tree;
    }

    std::size_t m_split;
};

/// The minimal DFA in which the states accept for which `keep` holds.
template <class Keep>
Dfa minimalWhere(const Nfa& nfa, const Control& control, Keep keep)
{
    Dfa dfa = determinize(nfa, control).whole().dfa;
    Rows<StateId, Accept> accepts;
    const Accept accept;
    for (const StateId state : dfa.states())
        accepts.add(std::span(&accept, keep(dfa.accepts[state]) ? 1 : 0));
    dfa.accepts = std::move(accepts);
    return minimize(dfa, control).dfa;
}

Dfa reversed(const Language& language, const Control& control)
{
    Drawing drawing = drawingOf(buildNfa(language, NfaKind::Thompson, Goal::Language, control));
    requireCharacters(drawing, language.unit());
    for (Drawing::State& state : drawing.states)
        std::swap(state.initial, state.accepting);
    for (Drawing::Edge& edge : drawing.edges)
        std::swap(edge.from, edge.to);
    Language mirror = drawnLanguage(std::move(drawing));
    mirror.alphabet = language.alphabet;
    return minimalDfaOf(mirror, control);
}

/// How the search first reached a set of states.
struct Arrival {
    StateId from;
    Symbol symbol;
};

std::u32string wordTo(const IdVector<StateId, Arrival>& arrivals, StateId state)
{
    std::u32string word;
    for (; state != kStart; state = arrivals[state].from)
        word += arrivals[state].symbol;
    std::reverse(word.begin(), word.end());
    return word;
}

} // namespace

Dfa minimalDfaOf(const Language& language, const Control& control)
{
    return minimalWhere(buildNfa(language, NfaKind::Thompson, Goal::Language, control), control,
                        [](auto accepts) { return !accepts.empty(); });
}

Dfa apply(Operation operation, const Language& first, const Language& second, const Control& control)
{
    if (operation == Operation::Reversal)
        return reversed(first, control);
    if (operation == Operation::Complement)
        return minimalWhere(buildNfa(first, NfaKind::Thompson, Goal::Language, control), control,
                            [](auto accepts) { return accepts.empty(); });
    const BothLanguages both(first, second, control);
    return minimalWhere(both.nfa, control, [&](auto accepts) {
        const auto [inFirst, inSecond] = both.sides(accepts);
        return operation == Operation::Union ? inFirst || inSecond
                                             : inFirst && inSecond == (operation == Operation::Intersection);
    });
}

std::optional<std::size_t> Comparison::witnessSide() const
{
    if (only[0] && only[1])
        return std::pair(only[0]->size(), *only[0]) < std::pair(only[1]->size(), *only[1]) ? 0 : 1;
    if (only[0] || only[1])
        return only[0] ? 0 : 1;
    return std::nullopt;
}

Comparison compare(const Language& first, const Language& second, Spelling spelling, const Control& control)
{
    const BothLanguages both(first, second, control.within({}));
    const Alphabet& alphabet = *both.nfa.alphabet;
    std::map<Symbol, ClassId> letters;
    for (const ClassId id : alphabet.classes())
        letters[spelling == Spelling::Lowest ? alphabet.symbols(id).first() : alphabet.example(id)] = id;

    Comparison result{alphabet.unit()};
    SubsetStepper stepper(both.nfa);
    Interner<StateId, StateId> sets;
    IdVector<StateId, Arrival> arrivals;
    const auto reach = [&](const StateSet& set, Arrival arrival) {
        if (!sets.intern(set).isNew)
            return;
        const StateId state = arrivals.add(arrival);
        const auto sides = both.sides(stepper.accepts(set));
        if (auto& word = result.only[sides[0] ? 0 : 1]; sides[0] != sides[1] && !word)
            word = wordTo(arrivals, state);
        control.advance(1);
    };
    reach(stepper.start(), {});
    for (std::size_t from = 0; from < sets.size() && !(result.only[0] && result.only[1]); ++from) {
        control.check();
        result.halt = control.halt(sets.size(), sets.bytes());
        if (result.halt)
            break;
        const auto& successors = stepper.stepAll(sets[static_cast<StateId>(from)]);
        for (const auto& [symbol, id] : letters)
            reach(successors[id], {static_cast<StateId>(from), symbol});
    }
    return result;
}

std::string relationText(const Comparison& comparison)
{
    if (comparison.only[0] && comparison.only[1])
        return translated("The languages differ, and neither contains the other.");
    if (comparison.halt)
        return comparison.witnessSide()
                   ? translated("The languages differ. Whether one contains the other was not decided within "
                                "the budget.")
                   : translated("No difference was found within the budget, so the question is open.");
    if (comparison.isEqual())
        return translated("The languages are equal.");
    return comparison.only[1] ? translated("The first language is a proper subset of the second.")
                              : translated("The second language is a proper subset of the first.");
}

} // namespace automata
