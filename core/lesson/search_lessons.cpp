#include "core/automata/observed.h"
#include "core/automata/subsets.h"
#include "core/lesson/recording.h"
#include "core/sfa/linear_search.h"
#include "core/support/translation.h"
#include "core/support/wording.h"
#include "core/view/automaton_parts.h"
#include "core/view/labels.h"

#include <fmt/core.h>

#include <algorithm>

// The constructions that find a deterministic automaton breadth first, and the ε-closure that one needs.
namespace automata {
namespace {

struct FoundTransition {
    StateId from{};
    ClassId symbol{};
    StateId to{};
};

/// The state that a transition leads to.
enum class Arrival { Dead, Known, NewAccepting, New };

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

std::string mappingSentence(Arrival arrival, const std::string& symbol, const std::string& from,
                            const std::string& mapping, const std::string& name)
{
    switch (arrival) {
    case Arrival::Dead:
        return phrase("Reading {} moves each entry of {} along the DFA, giving {}: the dead state {}, which "
                      "is not drawn.",
                      symbol, from, mapping, name);
    case Arrival::Known:
        return phrase("Reading {} moves each entry of {} along the DFA, giving {}, which is {} again.",
                      symbol, from, mapping, name);
    case Arrival::NewAccepting:
        return phrase("Reading {} moves each entry of {} along the DFA, giving {}, which is new and becomes "
                      "the accepting state {}.",
                      symbol, from, mapping, name);
    case Arrival::New: break;
    }
    return phrase("Reading {} moves each entry of {} along the DFA, giving {}, which is new and becomes {}.",
                  symbol, from, mapping, name);
}

/// Fills in a graph and a table transition by transition. The dead state has a row but is not drawn.
class SearchRecorder {
public:
    SearchRecorder(const SearchRecorder&) = delete;
    SearchRecorder& operator=(const SearchRecorder&) = delete;
    virtual ~SearchRecorder() = default;

    Lesson take() { return std::move(m_lesson); }

protected:
    SearchRecorder() = default;

    /// What a state stands for.
    [[nodiscard]] virtual std::string meaning(StateId state) const = 0;
    /// Whether the source has an edge on this class, other than into its dead state.
    [[nodiscard]] virtual bool isRead(ClassId symbol) const = 0;
    /// Adds the steps of a transition, the last of them by addTransition().
    virtual void narrate(const FoundTransition& found) = 0;

    LessonStep& add(std::string sentence)
    {
        m_lesson.steps.push_back({std::move(sentence), m_graph, m_table, m_source});
        return m_lesson.steps.back();
    }

    LessonStep& addStart(const std::string& meaningTitle, std::string sentence)
    {
        m_table.titles = {meaningTitle};
        for (const ClassId symbol : m_result.alphabet->classes())
            m_table.titles.push_back(label(symbol));
        reveal(kStart);
        LessonStep& step = add(std::move(sentence));
        step.lit = {{{kStart}}, {{0}, 0}};
        return step;
    }

    /// Holds until the transition is entered.
    [[nodiscard]] Arrival arrivalOf(const FoundTransition& found) const
    {
        if (found.to == m_result.dead)
            return Arrival::Dead;
        if (raw(found.to) != m_table.lines.size())
            return Arrival::Known;
        return m_result.isAccepting(found.to) ? Arrival::NewAccepting : Arrival::New;
    }

    LessonStep& addTransition(const FoundTransition& found, std::string sentence)
    {
        enter(found);
        LessonStep& step = add(std::move(sentence));
        step.given = focusOn(found);
        step.lit = step.given;
        step.lit.graph = {{found.to}, {{found.from, found.to}}};
        return step;
    }

    [[nodiscard]] static Emphasis focusOn(const FoundTransition& found)
    {
        return {{{found.from}}, {{raw(found.from)}, raw(found.symbol) + 1}};
    }

    [[nodiscard]] std::string label(ClassId symbol) const { return classLabel(*m_result.alphabet, symbol); }

    /// Transitions that can only lead to the dead state are entered without a step.
    void replay(std::optional<Halt> halt, const std::string& what, const Control& control)
    {
        for (const FoundTransition& found : m_found) {
            control.check();
            if (found.to == kNoState || m_lesson.steps.size() >= kMostLessonSteps) {
                halt = Halt::States;
                break;
            }
            if (found.from == m_result.dead || !isRead(found.symbol))
                enter(found);
            else
                narrate(found);
        }
        if (halt) {
            m_lesson.extent = Lesson::Extent::FirstSteps;
            m_lesson.notice =
                phrase("This {} is too large to follow to its end, so these are only its first {} steps.",
                       what, m_lesson.steps.size());
            return;
        }
        const std::string size = counted(m_result.states, "state");
        add(m_result.dead
                ? phrase("Every row is filled in, so the {} is complete, with {}, the dead one included.",
                         what, size)
                : phrase("Every row is filled in, so the {} is complete, with {}.", what, size));
    }

    Lesson m_lesson;
    Deterministic m_result;
    Diagram m_source;
    std::vector<FoundTransition> m_found;

private:
    void reveal(StateId state)
    {
        const bool dead = state == m_result.dead;
        const std::string name = m_result.name(state);
        m_table.lines.push_back(
            {markedName(dead ? phrase("dead {}", name) : name, state == kStart, m_result.isAccepting(state)),
             {meaning(state)}});
        if (!dead || state == kStart)
            m_graph.nodes.push_back({state, name, state == kStart, m_result.isAccepting(state), dead});
    }

    void enter(const FoundTransition& found)
    {
        if (raw(found.to) == m_table.lines.size())
            reveal(found.to);
        m_table.lines[raw(found.from)].cells.push_back(m_result.name(found.to));
        if (found.to == m_result.dead)
            return;
        std::vector<ClassId>& classes = m_classes[{found.from, found.to}];
        classes.push_back(found.symbol);
        std::erase_if(m_graph.edges, [&](const Diagram::Edge& edge) {
            return edge.from == found.from && edge.to == found.to;
        });
        m_graph.edges.push_back({found.from, found.to, classesLabel(*m_result.alphabet, classes)});
    }

    Diagram m_graph;
    TextTable m_table;
    std::map<Link, std::vector<ClassId>> m_classes;
};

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

class SfaRecorder final : public SearchRecorder {
public:
    explicit SfaRecorder(const LessonSubject& subject)
    {
        const Nfa nfa =
            buildNfa(subject.language, subject.options.nfa, subject.options.goal(), subject.control);
        m_dfa = std::make_shared<const Dfa>(
            minimize(determinize(nfa, subject.control).whole().dfa, subject.control).dfa);
        requireTeachable(LessonSize::MinimalDfaStates, m_dfa->size(), kMostLessonStates);
        requireTeachable(LessonSize::TableColumns, m_dfa->alphabet->size(), kMostLessonClasses);
        const auto built = constructSfa(m_dfa, {.construction = Construction::Baseline},
                                        subject.withinStates(kMostLessonStates),
                                        [this](MappingId from, ClassId symbol, MappingId to) {
                                            m_found.push_back({StateId{raw(from)}, symbol, StateId{raw(to)}});
                                        })
                               .built;
        for (const MappingId state : built.value.states())
            m_mappings.push_back(built.value.mapping(state));
        m_result = {m_dfa->alphabet, m_mappings.size()};
        if (const auto dead = built.value.dead())
            m_result.dead = StateId{raw(*dead)};
        m_result.isAccepting = [this](StateId state) {
            return m_dfa->isAccepting(m_mappings[state][kStart]);
        };
        m_result.name = [](StateId state) { return subscripted("f", raw(state)); };
        m_names = numberedStates(m_dfa->size());
        m_source = taughtDiagram(*m_dfa, m_names);
        m_lesson.sourceTitle = taughtTitle(translated("Minimal DFA"), *m_dfa, m_names);
        m_lesson.graphTitle = translated("SFA");
        addStart(translated("Mapping"),
                 phrase("A state of the SFA lists where a word leads each state of the DFA, "
                        "so the empty word gives the identity f₀ = {}.",
                        meaning(kStart)));
        replay(built.halt, translated("SFA"), subject.control);
    }

private:
    std::string meaning(StateId state) const override
    {
        std::string text;
        for (const StateId image : m_mappings[state])
            text += (text.empty() ? "" : " ") + m_names[image];
        return "[" + text + "]";
    }

    bool isRead(ClassId symbol) const override
    {
        for (const StateId state : m_dfa->states())
            if (m_dfa->next(state, symbol) != m_dfa->dead)
                return true;
        return false;
    }

    void narrate(const FoundTransition& found) override
    {
        const Mapping& before = m_mappings[found.from];
        const Mapping& after = m_mappings[found.to];
        const std::string symbol = "“" + label(found.symbol) + "”";
        const std::string from = fmt::format("{} = {}", m_result.name(found.from), meaning(found.from));
        LessonStep& step = addTransition(found, mappingSentence(arrivalOf(found), symbol, from,
                                                                meaning(found.to), m_result.name(found.to)));
        step.given.source.states = before;
        step.lit.source.states = after;
        for (const StateId state : before.ids())
            step.lit.source.edges.emplace_back(before[state], after[state]);
        step.question = askForMapping(phrase("Which mapping does {} become on reading {}?", from, symbol),
                                      m_names, after, [&](StateId state) {
                                          return phrase("{} sends it to {}, and from there {} leads to {}",
                                                        m_result.name(found.from), raw(before[state]), symbol,
                                                        raw(after[state]));
                                      });
    }

    std::shared_ptr<const Dfa> m_dfa;
    IdVector<StateId, Mapping> m_mappings;
    StateNames m_names;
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

Lesson sfaLesson(const LessonSubject& subject)
{
    return SfaRecorder(subject).take();
}

} // namespace automata
