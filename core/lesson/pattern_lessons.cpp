#include "core/automata/observed.h"
#include "core/lesson/recording.h"
#include "core/support/wording.h"
#include "core/syntax/parse.h"
#include "core/view/labels.h"
#include "core/view/stage_view.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

// The two constructions that turn a pattern into an NFA.
namespace automata {
namespace {

/// Watches the draft of the first pattern grow.
class DraftRecorder {
protected:
    DraftRecorder(const LessonSubject& subject, const std::string& inventor)
        : m_language(subject.language), m_tree(m_language.patterns.front().tree)
    {
        if (m_tree.drawing())
            throw Error(inventor + "’s construction needs a pattern, and this is an automaton. Type a "
                                   "pattern, or watch another algorithm.");
        requireTeachable("Written out, the pattern", std::max(expandedSize(m_tree), m_tree.nodes.size() / 2),
                         "part", 40);
        m_lesson.graphTitle = inventor + " NFA";
        if (m_language.patterns.size() > 1)
            m_lesson.notice =
                fmt::format("This is the first of {} patterns.", withCommas(m_language.patterns.size()));
        else if (subject.options.search)
            m_lesson.notice =
                "The loop that a search adds to the initial state is no part of this construction.";
    }

    [[nodiscard]] StateNames names() const { return numberedStates(m_draft.states.size()); }
    [[nodiscard]] std::string setText(const std::vector<StateId>& states) const
    {
        return namedSet(names(), states);
    }
    [[nodiscard]] Origin originOf(NodeId node) const { return {PatternId{}, m_tree.nodes[node].span}; }
    [[nodiscard]] std::string textAt(const Origin& origin) const
    {
        return origin.span.begin == origin.span.end ? "ε" : originText(m_language, origin);
    }

    [[nodiscard]] std::string labelOf(LabelId label) const
    {
        const SymbolSet universe = m_language.alphabet.value_or(SymbolSet::all(m_tree.unit));
        return label == kEpsilon ? "ε"
                                 : setLabel(m_draft.labels[label].symbols & universe, universe, m_tree.unit);
    }

    [[nodiscard]] std::string rowTitle(StateId state) const
    {
        return markedName(std::to_string(raw(state)), state == kStart, !m_draft.states[state].finals.empty());
    }

    /// A step that shows the draft, with the edges that are new highlighted. An edge that depends on an
    /// assertion is dashed.
    LessonStep& addStep(NodeId node)
    {
        // Nested repeats of empty parts take many steps, however few symbols they have.
        if (m_lesson.steps.size() > 2 * kMostLessonSteps)
            throw Halted(Halt::States);
        LessonStep& step = m_lesson.steps.emplace_back();
        step.spans = {originOf(node)};
        for (const StateId from : m_draft.states.ids()) {
            const Draft::State& state = m_draft.states[from];
            step.graph.nodes.push_back(
                {from, std::to_string(raw(from)), from == kStart, !state.finals.empty()});
            std::set<StateId> targets;
            for (const Draft::Edge& edge : state.edges) {
                if (!targets.insert(edge.to).second)
                    continue;
                const bool guarded = edge.guard != Guard::always();
                step.graph.edges.push_back(
                    {from, edge.to, labelOf(edge.label), guarded ? EdgeStyle::Dashed : EdgeStyle::Solid});
                if (guarded)
                    m_lesson.graphTitle = m_lesson.graphTitle.substr(0, m_lesson.graphTitle.find(" (")) +
                                          " (a dashed edge needs an assertion to hold)";
                if (m_seen.emplace(from, edge.to).second)
                    step.lit.graph.edges.emplace_back(from, edge.to);
            }
        }
        return step;
    }

    const Language& m_language;
    const Tree& m_tree;
    Draft m_draft;
    Lesson m_lesson;

private:
    std::set<Link> m_seen;
};

class ThompsonRecorder : DraftRecorder {
public:
    explicit ThompsonRecorder(const LessonSubject& subject) : DraftRecorder(subject, "Thompson")
    {
        add(m_tree.root, {kStart}).sentence = "Start with state 0; each part of the pattern will extend the "
                                              "automaton from the state where the part before it ended.";
        addThompson(m_draft, m_tree, PatternId{}, kStart, subject.control,
                    [this](const ThompsonStep& event) { record(event); });
        LessonStep& step = add(m_tree.root, {m_end});
        step.sentence = fmt::format(
            "The whole pattern ends in state {}, which becomes the only accepting state.", raw(m_end));
        step.question = askForStates("Which states accept?", names(), {m_end}, [&](StateId state) {
            return state == m_end ? "the whole pattern ends there"
                                  : "only the end of the whole pattern accepts";
        });
    }

    Lesson take() { return std::move(m_lesson); }

private:
    LessonStep& add(NodeId node, std::vector<StateId> lit)
    {
        LessonStep& step = addStep(node);
        step.table.titles = {"Made for", "Edges"};
        for (const StateId state : m_draft.states.ids()) {
            std::string edges;
            for (const Diagram::Edge& edge : step.graph.edges)
                if (edge.from == state)
                    edges += fmt::format("{}{} → {}", edges.empty() ? "" : ",  ", edge.label, raw(edge.to));
            const auto& origin = m_draft.states[state].origin;
            step.table.lines.push_back({rowTitle(state), {origin ? textAt(*origin) : "", edges}});
        }
        step.lit.table.rows = rowsOfStates(lit);
        step.lit.graph.states = std::move(lit);
        return step;
    }

    void record(const ThompsonStep& event)
    {
        const Node& node = m_tree.nodes[event.node];
        const std::string text = textAt(originOf(event.node));
        LessonStep& step = add(event.node, {event.from, event.to});
        m_end = event.to;
        const auto from = raw(event.from);
        const auto to = raw(event.to);
        if (event.kind == ThompsonStep::Kind::Opened) {
            step.sentence =
                node.kind == Node::Kind::Union
                    ? fmt::format("A branch of “{}” begins: an ε-edge leads from {} to the new state {}.",
                                  text, from, to)
                    : fmt::format("The body of “{}” gets a start of its own, state {}, so that it can be "
                                  "skipped or repeated.",
                                  text, to);
        } else if (step.lit.graph.edges.empty()) {
            step.sentence = fmt::format("“{}” needs nothing more: each of its parts begins where the one "
                                        "before ends, so it leads from {} to {}.",
                                        text, from, to);
        } else if (node.kind == Node::Kind::Union) {
            describeJoin(step, text, event.to);
        } else if (node.kind == Node::Kind::Repeat) {
            describeRepeat(step, text, event.to);
        } else {
            step.sentence =
                fmt::format("“{}” becomes {} from {} to the new state {}{}.", text,
                            node.kind == Node::Kind::Symbols ? "an edge" : "an ε-edge", from, to,
                            node.kind == Node::Kind::Assert ? ", to be taken only where it holds" : "");
            step.question =
                askForStates(fmt::format("“{}” comes next. Which state does its edge leave?", text),
                             numberedStates(to), {event.from}, [&](StateId state) {
                                 return state == event.from
                                            ? "it is the newest state, and nothing leaves it yet"
                                            : "a part goes on from the newest state only";
                             });
        }
    }

    static void describeJoin(LessonStep& step, const std::string& text, StateId join)
    {
        const auto ends = endsOf(step.lit.graph.edges, &Link::first);
        const StateNames known = numberedStates(raw(join));
        step.sentence =
            fmt::format("The branches of “{}” end in {}, and ε-edges join them in the new state {}.", text,
                        namedSet(known, ends), raw(join));
        step.question = askForStates(
            fmt::format("A new state joins the branches of “{}”. Which states get an ε-edge to it?", text),
            known, ends, [&](StateId state) {
                return isAmong(ends, state) ? "a branch ends there" : "no branch of this union ends there";
            });
    }

    static void describeRepeat(LessonStep& step, const std::string& text, StateId exit)
    {
        std::string edges;
        for (const auto& [from, to] : step.lit.graph.edges)
            edges += fmt::format("{}{} → {} {}", edges.empty() ? "" : ", ", raw(from), raw(to),
                                 to == exit  ? "goes on"
                                 : to < from ? "repeats the body"
                                             : "enters the body");
        step.sentence = fmt::format("ε-edges complete “{}”: {}.", text, edges);
        const std::size_t count = step.lit.graph.edges.size();
        step.question =
            askForNumber(fmt::format("How many more ε-edges complete “{}”?", text), count,
                         [count, edges](std::size_t guess) {
                             return fmt::format("That is too {}: {}.", guess < count ? "few" : "many", edges);
                         });
    }

    StateId m_end = kStart;
};

class GlushkovRecorder : DraftRecorder {
public:
    explicit GlushkovRecorder(const LessonSubject& subject) : DraftRecorder(subject, "Glushkov")
    {
        m_lesson.sourceTitle = "Parts of the pattern";
        m_parts.titles = {"Nullable", "First", "Last"};
        add(m_tree.root, {kStart}).sentence =
            "Start with state 0; every symbol of the pattern will be a position, and every position a state.";
        addGlushkov(m_draft, m_tree, PatternId{}, subject.control, [this](const GlushkovStep& event) {
            if (event.kind != GlushkovStep::Kind::Part)
                recordFollow(event);
            else if (m_tree.nodes[event.node].kind == Node::Kind::Symbols)
                recordPosition(event.node, event.first.front());
            else
                recordPart(event);
        });
        recordAccepting();
    }

    Lesson take() { return std::move(m_lesson); }

private:
    LessonStep& add(NodeId node, const std::vector<StateId>& lit)
    {
        LessonStep& step = addStep(node);
        step.table.titles = {"Symbol", "Follow"};
        for (const StateId state : m_draft.states.ids()) {
            std::set<StateId> follow;
            for (const Draft::Edge& edge : m_draft.states[state].edges)
                follow.insert(edge.to);
            const auto& origin = m_draft.states[state].origin;
            step.table.lines.push_back(
                {rowTitle(state), {origin ? textAt(*origin) : "", setText({follow.begin(), follow.end()})}});
        }
        step.parts = m_parts;
        step.lit.graph.states = lit;
        step.lit.table.rows = rowsOfStates(lit);
        return step;
    }

    void recordPosition(NodeId node, StateId position)
    {
        add(node, {position}).sentence =
            fmt::format("“{0}” is position {1}: state {1} means that this symbol has just been read.",
                        textAt(originOf(node)), raw(position));
    }

    LessonStep& addCell(NodeId node, std::string cell, const std::vector<StateId>& lit)
    {
        m_parts.lines.back().cells.push_back(std::move(cell));
        LessonStep& step = add(node, lit);
        step.lit.parts = {{m_parts.lines.size() - 1}, m_parts.lines.back().cells.size() - 1};
        return step;
    }

    void recordPart(const GlushkovStep& event)
    {
        const Node& node = m_tree.nodes[event.node];
        const std::string text = textAt(originOf(event.node));
        m_parts.lines.push_back({text});
        LessonStep& step = addCell(event.node, event.nullable ? "yes" : "no", {});
        step.sentence = fmt::format("“{}” is {}nullable: {}.", text, event.nullable ? "" : "not ",
                                    nullableReason(node, event.nullable));
        step.question = askYesOrNo(fmt::format("Is “{}” nullable: does it match the empty word?", text),
                                   event.nullable, step.sentence);
        recordEnds(event.node, event.first, "first", "begin");
        recordEnds(event.node, event.last, "last", "end");
    }

    static std::string_view nullableReason(const Node& node, bool nullable)
    {
        switch (node.kind) {
        case Node::Kind::Union:
            return nullable ? "one of its branches matches the empty word"
                            : "none of its branches matches the empty word";
        case Node::Kind::Concat:
            return nullable ? "all its parts match the empty word" : "its parts cannot all be empty";
        case Node::Kind::Repeat:
            return node.min == 0 ? "it may repeat no times"
                   : nullable    ? "its body matches the empty word"
                                 : "its body must occur, and cannot be empty";
        default: return "it reads no symbol";
        }
    }

    void recordEnds(NodeId node, const std::vector<StateId>& ends, std::string_view set,
                    std::string_view verb)
    {
        const Origin part = originOf(node);
        LessonStep& step = addCell(node, setText(ends), ends);
        step.sentence = fmt::format("The {} set of “{}” is {}: the positions with which its words can {}.",
                                    set, textAt(part), setText(ends), verb);
        step.question = askForStates(
            fmt::format("With which positions can a word of “{}” {}?", textAt(part), verb), names(), ends,
            [&](StateId state) {
                const auto& origin = m_draft.states[state].origin;
                if (!origin || origin->span.begin < part.span.begin || origin->span.end > part.span.end)
                    return std::string("it is not a position of this part");
                return fmt::format("{} word of this part can {} with that “{}”",
                                   isAmong(ends, state) ? "a" : "no", verb, textAt(*origin));
            });
    }

    void recordFollow(const GlushkovStep& event)
    {
        LessonStep& step = add(event.node, event.last);
        const std::string text = textAt(originOf(event.node));
        const bool starts = event.kind == GlushkovStep::Kind::Started;
        const bool loops = event.kind == GlushkovStep::Kind::Looped;
        const std::string cause = starts  ? "A word begins"
                                  : loops ? fmt::format("“{}” goes round again", text)
                                          : fmt::format("The next part of “{}” begins", text);
        const std::string_view owner = starts ? "the whole pattern" : loops ? "the body" : "the next part";
        step.sentence = fmt::format("{}: {}, the first set of {}, can follow {}.", cause,
                                    setText(event.first), owner, setText(event.last));
        step.lit.table.column = 1;
        step.given = {{event.last}, step.lit.table};
        step.question = askForStates(
            fmt::format("{}. Which positions does that let follow {}?", cause, setText(event.last)), names(),
            event.first, [&](StateId state) {
                return fmt::format("it is {}in the first set of {}",
                                   isAmong(event.first, state) ? "" : "not ", owner);
            });
    }

    void recordAccepting()
    {
        std::vector<StateId> accepting;
        for (const StateId state : m_draft.states.ids())
            if (!m_draft.states[state].finals.empty())
                accepting.push_back(state);
        const bool nullable = isAmong(accepting, kStart);
        LessonStep& step = add(m_tree.root, accepting);
        step.sentence = fmt::format("The accepting states are {}: the last set of the whole pattern{}.",
                                    setText(accepting), nullable ? ", and 0 because it is nullable" : "");
        step.question = askForStates("Which states accept?", names(), accepting, [&](StateId state) {
            const std::string_view negation = isAmong(accepting, state) ? "" : "not ";
            return state == kStart ? fmt::format("the pattern is {}nullable", negation)
                                   : fmt::format("it is {}in the last set of the whole pattern", negation);
        });
    }

    TextTable m_parts;
};

} // namespace

Lesson thompsonLesson(const LessonSubject& subject)
{
    return ThompsonRecorder(subject).take();
}

Lesson glushkovLesson(const LessonSubject& subject)
{
    return GlushkovRecorder(subject).take();
}

} // namespace automata
