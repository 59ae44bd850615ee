#include "core/automata/observed.h"
#include "core/automata/subsets.h"
#include "core/lesson/search_recorder.h"

#include <fmt/core.h>

#include <algorithm>

namespace automata {
namespace {

std::string moveSentence(Arrival arrival, const std::string& from, const std::string& symbol,
                         const std::string& set, const std::string& name)
{
    switch (arrival) {
    case Arrival::Dead:
        return phrase("From {}, reading {} leads to {}: the dead state {}, which is not drawn.", from, symbol,
                      set, name);
    case Arrival::Known:
        return phrase("From {}, reading {} leads to {}, which is {} again.", from, symbol, set, name);
    case Arrival::NewAccepting:
        return phrase("From {}, reading {} leads to {}, which is new and becomes the accepting state {}.",
                      from, symbol, set, name);
    case Arrival::New: break;
    }
    return phrase("From {}, reading {} leads to {}, which is new and becomes {}.", from, symbol, set, name);
}

std::string closureSentence(Arrival arrival, const std::string& seeds, const std::string& closure,
                            const std::string& name)
{
    switch (arrival) {
    case Arrival::Dead:
        return phrase("The ε-closure of {} is {}: the dead state {}, which is not drawn.", seeds, closure,
                      name);
    case Arrival::Known: return phrase("The ε-closure of {} is {}, which is {} again.", seeds, closure, name);
    case Arrival::NewAccepting:
        return phrase("The ε-closure of {} is {}, which is new and becomes the accepting state {}.", seeds,
                      closure, name);
    case Arrival::New: break;
    }
    return phrase("The ε-closure of {} is {}, which is new and becomes {}.", seeds, closure, name);
}

class SubsetRecorder final : public SearchRecorder {
public:
    explicit SubsetRecorder(const LessonSubject& subject) : m_nfa(subject, subject.nfaKind())
    {
        auto built = determinize(
            *m_nfa.nfa, subject.withinStates(kMostLessonStates),
            [this](StateId from, ClassId symbol, StateId to) { m_found.push_back({from, symbol, to}); });
        m_subsets = std::move(built.value.subsets);
        m_result = deterministic(std::make_shared<const Dfa>(std::move(built.value.dfa)));
        m_result.name = [](StateId state) { return subscripted("d", raw(state)); };
        m_source = m_nfa.diagram;
        m_lesson.sourceTitle = translated("NFA");
        m_lesson.graphTitle = translated("DFA");

        add(translated(
            "Each state of the DFA will be a set of NFA states: all those that some word leads to at once."));
        const StateSet start = subset(kStart);
        LessonStep& step = addStart(
            translated("NFA states"),
            phrase("The DFA starts in d₀ = {}, the ε-closure of the initial state.", meaning(kStart)));
        step.lit.source = {start, m_nfa.epsilonsFrom(start)};
        step.given.source.states = {kStart};
        step.question = m_nfa.askForClosure({kStart}, start);
        replay(built.halt, translated("DFA"), subject.control);
    }

private:
    [[nodiscard]] StateSet subset(StateId state) const
    {
        return {m_subsets[state].begin(), m_subsets[state].end()};
    }
    std::string meaning(StateId state) const override { return namedSet(m_nfa.names, m_subsets[state]); }

    bool isRead(ClassId symbol) const override
    {
        for (const LabelId label : m_nfa.nfa->labels.ids())
            if (std::ranges::binary_search(m_nfa.nfa->labels[label], symbol))
                return true;
        return false;
    }

    [[nodiscard]] std::vector<Link> edgesTaken(const FoundTransition& found) const
    {
        std::vector<Link> links;
        for (const StateId state : m_subsets[found.from])
            for (const Nfa::Edge& edge : m_nfa.nfa->edges[state])
                if (std::ranges::binary_search(m_nfa.nfa->labels[edge.label], found.symbol))
                    links.emplace_back(state, edge.to);
        return links;
    }

    void narrate(const FoundTransition& found) override
    {
        const std::vector<Link> taken = edgesTaken(found);
        const StateSet moved = endsOf(taken, &Link::second);
        const StateSet closed = subset(found.to);
        const std::string symbol = "“" + label(found.symbol) + "”";
        const std::string from = fmt::format("{} = {}", m_result.name(found.from), meaning(found.from));
        const std::string set = namedSet(m_nfa.names, moved);
        const std::string name = m_result.name(found.to);

        LessonStep& move = moved == closed
                               ? addTransition(found, moveSentence(arrivalOf(found), from, symbol, set, name))
                               : add(phrase("From {}, reading {} leads to {}, before any ε-edge is followed.",
                                            from, symbol, set));
        move.given = focusOn(found);
        if (moved != closed)
            move.lit = move.given;
        move.given.source.states = subset(found.from);
        move.lit.source = {moved, taken};
        move.question = askForStates(
            phrase("From {}, which NFA states are one edge away on reading {}?", from, symbol), m_nfa.names,
            moved, [&](StateId state) {
                if (const auto link = std::ranges::find(taken, state, &Link::second); link != taken.end())
                    return phrase("{} leads to it from {}", symbol, m_nfa.names[link->first]);
                return isAmong(closed, state)
                           ? translated("it takes an ε-edge too, and those come in the next step")
                           : phrase("no edge that reads {} leads to it from this set", symbol);
            });
        if (moved == closed)
            return;
        LessonStep& close =
            addTransition(found, closureSentence(arrivalOf(found), set, meaning(found.to), name));
        close.given.source.states = moved;
        close.lit.source = {closed, m_nfa.epsilonsFrom(closed)};
        close.question = m_nfa.askForClosure(moved, closed);
    }

    TaughtNfa m_nfa;
    Rows<StateId, StateId> m_subsets;
};

} // namespace

Lesson closureLesson(const LessonSubject& subject)
{
    const TaughtNfa taught(subject, NfaKind::Thompson);
    const Nfa& nfa = *taught.nfa;
    Lesson lesson{subject.drawing() != nullptr ? translated("NFA") : translated("Thompson NFA")};
    if (nfa.epsilons.itemCount() == 0)
        lesson.notice = translated("This NFA has no ε-edges, so each state is its own closure.");
    TextTable table;
    table.titles = {translated("ε-edges to"), translated("ε-closure")};
    for (const StateId state : nfa.states())
        table.lines.push_back({markedName(taught.names[state], state == kStart, nfa.isAccepting(state)),
                               {namedSet(taught.names, nfa.epsilons[state])}});
    lesson.steps.push_back(
        {translated(
             "The ε-closure of a state is all that the NFA can reach from it without reading a symbol."),
         taught.diagram, table});

    SubsetStepper stepper(nfa);
    for (const StateId state : nfa.states()) {
        subject.control.check();
        StateSet closure{state};
        stepper.close(closure);
        const std::string set = namedSet(taught.names, closure);
        table.lines[raw(state)].cells.push_back(set);
        LessonStep step{
            closure.size() == 1
                ? phrase("No ε-edge leads away from {}, so its closure is just {}.", taught.names[state], set)
                : phrase("Following ε-edges from {} as far as they go gives the closure {}.",
                         taught.names[state], set),
            taught.diagram, table};
        step.given = {{{state}}, {{raw(state)}, 1}};
        step.lit = {{closure, taught.epsilonsFrom(closure)}, step.given.table};
        step.question = taught.askForClosure({state}, closure);
        lesson.steps.push_back(std::move(step));
    }
    return lesson;
}

Lesson subsetLesson(const LessonSubject& subject)
{
    return SubsetRecorder(subject).take();
}

} // namespace automata
