#include "core/drawing/review.h"

#include "core/support/translation.h"
#include "core/support/wording.h"

#include <algorithm>

namespace automata {
namespace {

using Exits = std::vector<const Drawing::Edge*>;

IdVector<StateId, Exits> exitsOf(const Drawing& drawing)
{
    IdVector<StateId, Exits> exits(drawing.states.size());
    for (const Drawing::Edge& edge : drawing.edges)
        exits[edge.from].push_back(&edge);
    return exits;
}

std::set<StateId> initialStatesOf(const Drawing& drawing)
{
    std::set<StateId> states;
    for (const StateId id : drawing.states.ids())
        if (drawing.states[id].initial)
            states.insert(id);
    return states;
}

SymbolSet symbolsInUse(const Drawing& drawing)
{
    std::vector<SymbolRange> ranges;
    for (const Drawing::Edge& edge : drawing.edges)
        for (const SymbolSet& symbols : edge.reads)
            ranges.insert(ranges.end(), symbols.ranges().begin(), symbols.ranges().end());
    return SymbolSet(std::move(ranges));
}

SymbolSet missingFrom(const Exits& exits, SymbolSet alphabet)
{
    for (const Drawing::Edge* edge : exits)
        if (!edge->reads.empty())
            alphabet = alphabet - edge->reads.front();
    return alphabet;
}

std::string listed(const SymbolSet& symbols)
{
    return joinedLabel(std::vector<Reads>{Reads{symbols}}, LabelUse::Showing);
}

class Reviewer {
public:
    Reviewer(const Drawing& drawing, SymbolSet alphabet) : m_drawing(drawing), m_alphabet(std::move(alphabet))
    {
    }

    void checkMarks()
    {
        const std::set<StateId> initial = initialStatesOf(m_drawing);
        if (initial.empty())
            m_findings.push_back(
                {Finding::Kind::NoInitial, translated("No state is initial, so no word is accepted.")});
        if (initial.size() > 1)
            m_findings.push_back({Finding::Kind::Nondeterministic,
                                  phrase("{} states are initial.", initial.size()),
                                  {},
                                  initial});
        if (std::ranges::none_of(m_drawing.states, &Drawing::State::accepting))
            m_findings.push_back(
                {Finding::Kind::NoAccepting, translated("No state is accepting, so no word is accepted.")});
        if (!initial.empty())
            for (const StateId state : unreachableStates(m_drawing))
                add(Finding::Kind::Unreachable, state,
                    phrase("{} cannot be reached from an initial state.", name(state)),
                    translated("unreachable"));
    }

    void checkState(StateId state, const Exits& exits)
    {
        std::set<Link> epsilons;
        std::set<Link> words;
        for (const Drawing::Edge* edge : exits) {
            if (edge->reads.size() != 1)
                (edge->reads.empty() ? epsilons : words).emplace(state, edge->to);
            if (std::ranges::any_of(edge->reads,
                                    [&](const SymbolSet& set) { return (set & m_alphabet).empty(); }))
                add(Finding::Kind::OutsideAlphabet, state,
                    phrase("{} has an edge for {}, which is not in the alphabet.", name(state),
                           printable(exactLabel(edge->reads), 24)),
                    {}, {{state, edge->to}});
        }
        if (!epsilons.empty())
            add(Finding::Kind::Nondeterministic, state, phrase("{} has an ε-edge.", name(state)), {},
                epsilons);
        if (!words.empty())
            add(Finding::Kind::Nondeterministic, state,
                phrase("{} has an edge that reads several symbols in a row.", name(state)), {}, words);
        checkChoices(state, exits);
        // Where an ε-edge leaves, the edge may well be further on.
        if (const SymbolSet missing = missingFrom(exits, m_alphabet); !missing.empty() && epsilons.empty())
            add(Finding::Kind::Missing, state, phrase("{} has no edge for {}.", name(state), listed(missing)),
                phrase("no {}", listed(missing)));
    }

    [[nodiscard]] Review finish() &&
    {
        const auto has = [&](Finding::Kind kind) {
            return std::ranges::count(m_findings, kind, &Finding::kind) > 0;
        };
        const bool deterministic = !has(Finding::Kind::Nondeterministic);
        std::string summary = has(Finding::Kind::NoInitial) ? translated("Not yet an automaton")
                              : !deterministic              ? nfaSummary()
                                                            : dfaSummary(has(Finding::Kind::Missing));
        std::ranges::stable_sort(m_findings, {}, &Finding::kind);
        return {std::move(summary), deterministic, std::move(m_findings)};
    }

private:
    [[nodiscard]] std::string name(StateId state) const { return stateName(m_drawing, state); }

    [[nodiscard]] std::string nfaSummary() const
    {
        return m_alphabet.empty() ? translated("An NFA") : phrase("An NFA over {}", listed(m_alphabet));
    }

    [[nodiscard]] std::string dfaSummary(bool partial) const
    {
        if (m_alphabet.empty())
            return partial ? translated("A partial DFA") : translated("A complete DFA");
        return partial ? phrase("A partial DFA over {}", listed(m_alphabet))
                       : phrase("A complete DFA over {}", listed(m_alphabet));
    }

    void checkChoices(StateId state, const Exits& exits)
    {
        SymbolSet shared;
        std::set<Link> edges;
        for (const Drawing::Edge* one : exits) {
            for (const Drawing::Edge* other : exits) {
                if (one->to >= other->to || one->reads.empty() || other->reads.empty())
                    continue;
                if (const SymbolSet both = one->reads.front() & other->reads.front() & m_alphabet;
                    !both.empty()) {
                    shared = shared | both;
                    edges.insert({{state, one->to}, {state, other->to}});
                }
            }
        }
        if (!shared.empty())
            add(Finding::Kind::Nondeterministic, state,
                phrase("{} has a choice of edges for {}.", name(state), listed(shared)),
                phrase("choice on {}", listed(shared)), edges);
    }

    void add(Finding::Kind kind, StateId state, std::string sentence, std::string tag,
             std::set<Link> edges = {})
    {
        m_findings.push_back({kind, std::move(sentence), std::move(tag), {state}, std::move(edges)});
    }

    const Drawing& m_drawing;
    SymbolSet m_alphabet;
    std::vector<Finding> m_findings;
};

/// Adds all that the edges which pass `follows` lead to.
template <class Follows>
void closeOver(std::set<StateId>& states, const IdVector<StateId, Exits>& exits, Follows follows)
{
    for (std::vector<StateId> open(states.begin(), states.end()); !open.empty();) {
        const StateId state = open.back();
        open.pop_back();
        for (const Drawing::Edge* edge : exits[state])
            if (follows(edge->reads) && states.insert(edge->to).second)
                open.push_back(edge->to);
    }
}

} // namespace

Review review(const Drawing& drawing, const std::optional<SymbolSet>& alphabet, const Control& control)
{
    if (drawing.states.empty())
        return {translated("Nothing is drawn yet")};
    Reviewer reviewer(drawing, alphabet ? *alphabet : symbolsInUse(drawing));
    reviewer.checkMarks();
    const auto exits = exitsOf(drawing);
    for (const StateId state : drawing.states.ids()) {
        control.check();
        reviewer.checkState(state, exits[state]);
    }
    return std::move(reviewer).finish();
}

void addTrapState(Drawing& drawing, const std::optional<SymbolSet>& alphabet)
{
    const SymbolSet symbols = alphabet ? *alphabet : symbolsInUse(drawing);
    const auto exits = exitsOf(drawing);
    const auto trap = static_cast<StateId>(drawing.states.size());
    std::vector<Drawing::Edge> edges;
    Point place{0, -1e9};
    for (const StateId state : drawing.states.ids()) {
        if (const SymbolSet missing = missingFrom(exits[state], symbols); !missing.empty())
            edges.push_back({state, trap, {missing}});
        const Point position = drawing.states[state].position.value_or(Point());
        place = {place.x + position.x / raw(trap), std::max(place.y, position.y + 130)};
    }
    if (edges.empty())
        return;
    addState(drawing, snapped(drawing, place));
    drawing.edges.insert(drawing.edges.end(), edges.begin(), edges.end());
    drawing.edges.push_back({trap, trap, {symbols}});
}

std::set<StateId> unreachableStates(const Drawing& drawing)
{
    std::set<StateId> reached = initialStatesOf(drawing);
    closeOver(reached, exitsOf(drawing),
              [](const Reads& reads) { return std::ranges::none_of(reads, &SymbolSet::empty); });
    std::set<StateId> others;
    for (const StateId state : drawing.states.ids())
        if (!reached.contains(state))
            others.insert(state);
    return others;
}

std::set<StateId> statesAfter(const Drawing& drawing, std::u32string_view word, const Control& control)
{
    const auto exits = exitsOf(drawing);
    std::vector<std::set<StateId>> after(word.size() + 1);
    after.front() = initialStatesOf(drawing);
    for (std::size_t at = 0; at <= word.size(); ++at) {
        control.check();
        closeOver(after[at], exits, [](const Reads& reads) { return reads.empty(); });
        for (const StateId state : after[at])
            for (const Drawing::Edge* edge : exits[state])
                if (!edge->reads.empty() &&
                    std::ranges::equal(edge->reads, word.substr(at, edge->reads.size()),
                                       &SymbolSet::contains))
                    after[at + edge->reads.size()].insert(edge->to);
    }
    return after.back();
}

} // namespace automata
