#include "core/automata/observed.h"
#include "core/lesson/recording.h"
#include "core/support/translation.h"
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
    DraftRecorder(const LessonSubject& subject, NfaKind kind)
        : m_language(subject.language), m_tree(m_language.patterns.front().tree),
          m_title(kind == NfaKind::Thompson ? translated("Thompson NFA") : translated("Glushkov NFA"))
    {
        if (m_tree.drawing())
            throw Error(kind == NfaKind::Thompson
                            ? translated("Thompson’s construction needs a pattern, and this is an automaton. "
                                         "Type a pattern, or watch another algorithm.")
                            : translated("Glushkov’s construction needs a pattern, and this is an automaton. "
                                         "Type a pattern, or watch another algorithm."));
        requireTeachable(LessonSize::PatternParts, std::max(expandedSize(m_tree), m_tree.nodes.size() / 2),
                         40);
        m_lesson.graphTitle = m_title;
        if (m_language.patterns.size() > 1)
            m_lesson.notice =
                phrase("This is the first of {} patterns.", withCommas(m_language.patterns.size()));
        else if (subject.options.search)
            m_lesson.notice = translated(
                "The loop that a search adds to the initial state is no part of this construction.");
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
                    m_lesson.graphTitle = phrase("{} (a dashed edge needs an assertion to hold)", m_title);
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
    std::string m_title;
    std::set<Link> m_seen;
};

class ThompsonRecorder : DraftRecorder {
public:
    explicit ThompsonRecorder(const LessonSubject& subject) : DraftRecorder(subject, NfaKind::Thompson)
    {
        add(m_tree.root, {kStart}).sentence =
            translated("Start with state 0; each part of the pattern will extend the "
                       "automaton from the state where the part before it ended.");
        addThompson(m_draft, m_tree, PatternId{}, kStart, subject.control,
                    [this](const ThompsonStep& event) { record(event); });
        LessonStep& step = add(m_tree.root, {m_end});
        step.sentence =
            phrase("The whole pattern ends in state {}, which becomes the only accepting state.", raw(m_end));
        step.question =
            askForStates(translated("Which states accept?"), names(), {m_end}, [&](StateId state) {
                return state == m_end ? translated("the whole pattern ends there")
                                      : translated("only the end of the whole pattern accepts");
            });
    }

    Lesson take() { return std::move(m_lesson); }

private:
    LessonStep& add(NodeId node, std::vector<StateId> lit)
    {
        LessonStep& step = addStep(node);
        step.table.titles = {translated("Made for"), translated("Edges")};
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
                    ? phrase("A branch of “{}” begins: an ε-edge leads from {} to the new state {}.", text,
                             from, to)
                    : phrase("The body of “{}” gets a start of its own, state {}, so that it can be "
                             "skipped or repeated.",
                             text, to);
        } else if (step.lit.graph.edges.empty()) {
            step.sentence = phrase("“{}” needs nothing more: each of its parts begins where the one "
                                   "before ends, so it leads from {} to {}.",
                                   text, from, to);
        } else if (node.kind == Node::Kind::Union) {
            describeJoin(step, text, event.to);
        } else if (node.kind == Node::Kind::Repeat) {
            describeRepeat(step, text, event.to);
        } else {
            step.sentence =
                node.kind == Node::Kind::Symbols
                    ? phrase("“{}” becomes an edge from {} to the new state {}.", text, from, to)
                : node.kind == Node::Kind::Assert
                    ? phrase("“{}” becomes an ε-edge from {} to the new state {}, to be taken only where it "
                             "holds.",
                             text, from, to)
                    : phrase("“{}” becomes an ε-edge from {} to the new state {}.", text, from, to);
            step.question =
                askForStates(phrase("“{}” comes next. Which state does its edge leave?", text),
                             numberedStates(to), {event.from}, [&](StateId state) {
                                 return state == event.from
                                            ? translated("it is the newest state, and nothing leaves it yet")
                                            : translated("a part goes on from the newest state only");
                             });
        }
    }

    static void describeJoin(LessonStep& step, const std::string& text, StateId join)
    {
        const auto ends = endsOf(step.lit.graph.edges, &Link::first);
        const StateNames known = numberedStates(raw(join));
        step.sentence = phrase("The branches of “{}” end in {}, and ε-edges join them in the new state {}.",
                               text, namedSet(known, ends), raw(join));
        step.question = askForStates(
            phrase("A new state joins the branches of “{}”. Which states get an ε-edge to it?", text), known,
            ends, [&](StateId state) {
                return isAmong(ends, state) ? translated("a branch ends there")
                                            : translated("no branch of this union ends there");
            });
    }

    static void describeRepeat(LessonStep& step, const std::string& text, StateId exit)
    {
        std::string edges;
        for (const auto& [from, to] : step.lit.graph.edges)
            edges += (edges.empty() ? "" : ", ") +
                     (to == exit  ? phrase("{} → {} goes on", raw(from), raw(to))
                      : to < from ? phrase("{} → {} repeats the body", raw(from), raw(to))
                                  : phrase("{} → {} enters the body", raw(from), raw(to)));
        step.sentence = phrase("ε-edges complete “{}”: {}.", text, edges);
        const std::size_t count = step.lit.graph.edges.size();
        step.question = askForNumber(phrase("How many more ε-edges complete “{}”?", text), count,
                                     [count, edges](std::size_t guess) {
                                         return guess < count ? phrase("That is too few: {}.", edges)
                                                              : phrase("That is too many: {}.", edges);
                                     });
    }

    StateId m_end = kStart;
};

class GlushkovRecorder : DraftRecorder {
public:
    explicit GlushkovRecorder(const LessonSubject& subject) : DraftRecorder(subject, NfaKind::Glushkov)
    {
        m_lesson.sourceTitle = translated("Parts of the pattern");
        m_parts.titles = {translated("Nullable"), translated("First"), translated("Last")};
        add(m_tree.root, {kStart}).sentence = translated("Start with state 0; every symbol of the pattern "
                                                         "will be a position, and every position a state.");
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
    enum class End { First, Last };

    LessonStep& add(NodeId node, const std::vector<StateId>& lit)
    {
        LessonStep& step = addStep(node);
        step.table.titles = {translated("Symbol"), translated("Follow")};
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
            phrase("“{0}” is position {1}: state {1} means that this symbol has just been read.",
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
        LessonStep& step = addCell(event.node, event.nullable ? translated("yes") : translated("no"), {});
        const std::string reason = nullableReason(node, event.nullable);
        step.sentence = event.nullable ? phrase("“{}” is nullable: {}.", text, reason)
                                       : phrase("“{}” is not nullable: {}.", text, reason);
        step.question = askYesOrNo(phrase("Is “{}” nullable: does it match the empty word?", text),
                                   event.nullable, step.sentence);
        recordEnds(event.node, event.first, End::First);
        recordEnds(event.node, event.last, End::Last);
    }

    static std::string nullableReason(const Node& node, bool nullable)
    {
        switch (node.kind) {
        case Node::Kind::Union:
            return nullable ? translated("one of its branches matches the empty word")
                            : translated("none of its branches matches the empty word");
        case Node::Kind::Concat:
            return nullable ? translated("all its parts match the empty word")
                            : translated("its parts cannot all be empty");
        case Node::Kind::Repeat:
            return node.min == 0 ? translated("it may repeat no times")
                   : nullable    ? translated("its body matches the empty word")
                                 : translated("its body must occur, and cannot be empty");
        default: return translated("it reads no symbol");
        }
    }

    void recordEnds(NodeId node, const std::vector<StateId>& ends, End end)
    {
        const Origin part = originOf(node);
        LessonStep& step = addCell(node, setText(ends), ends);
        const std::string text = textAt(part);
        step.sentence =
            end == End::First
                ? phrase("The first set of “{}” is {}: the positions with which its words can begin.", text,
                         setText(ends))
                : phrase("The last set of “{}” is {}: the positions with which its words can end.", text,
                         setText(ends));
        step.question = askForStates(
            end == End::First ? phrase("With which positions can a word of “{}” begin?", text)
                              : phrase("With which positions can a word of “{}” end?", text),
            names(), ends, [&](StateId state) {
                const auto& origin = m_draft.states[state].origin;
                if (!origin || origin->span.begin < part.span.begin || origin->span.end > part.span.end)
                    return translated("it is not a position of this part");
                const std::string symbol = textAt(*origin);
                if (end == End::First)
                    return isAmong(ends, state)
                               ? phrase("a word of this part can begin with that “{}”", symbol)
                               : phrase("no word of this part can begin with that “{}”", symbol);
                return isAmong(ends, state) ? phrase("a word of this part can end with that “{}”", symbol)
                                            : phrase("no word of this part can end with that “{}”", symbol);
            });
    }

    struct FollowWording {
        std::string sentence;
        std::string prompt;
        /// Why a position belongs to the answer, and why not.
        std::string inside;
        std::string outside;
    };

    [[nodiscard]] FollowWording wordingOf(const GlushkovStep& event) const
    {
        const std::string text = textAt(originOf(event.node));
        const std::string first = setText(event.first);
        const std::string last = setText(event.last);
        if (event.kind == GlushkovStep::Kind::Started)
            return {
                phrase("A word begins: {}, the first set of the whole pattern, can follow {}.", first, last),
                phrase("A word begins. Which positions does that let follow {}?", last),
                translated("it is in the first set of the whole pattern"),
                translated("it is not in the first set of the whole pattern")};
        if (event.kind == GlushkovStep::Kind::Looped)
            return {phrase("“{}” goes round again: {}, the first set of the body, can follow {}.", text,
                           first, last),
                    phrase("“{}” goes round again. Which positions does that let follow {}?", text, last),
                    translated("it is in the first set of the body"),
                    translated("it is not in the first set of the body")};
        return {phrase("The next part of “{}” begins: {}, the first set of the next part, can follow {}.",
                       text, first, last),
                phrase("The next part of “{}” begins. Which positions does that let follow {}?", text, last),
                translated("it is in the first set of the next part"),
                translated("it is not in the first set of the next part")};
    }

    void recordFollow(const GlushkovStep& event)
    {
        LessonStep& step = add(event.node, event.last);
        const FollowWording wording = wordingOf(event);
        step.sentence = wording.sentence;
        step.lit.table.column = 1;
        step.given = {{event.last}, step.lit.table};
        step.question = askForStates(wording.prompt, names(), event.first, [&](StateId state) {
            return isAmong(event.first, state) ? wording.inside : wording.outside;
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
        step.sentence = nullable ? phrase("The accepting states are {}: the last set of the whole pattern, "
                                          "and 0 because it is nullable.",
                                          setText(accepting))
                                 : phrase("The accepting states are {}: the last set of the whole pattern.",
                                          setText(accepting));
        step.question =
            askForStates(translated("Which states accept?"), names(), accepting, [&](StateId state) {
                if (state == kStart)
                    return nullable ? translated("the pattern is nullable")
                                    : translated("the pattern is not nullable");
                return isAmong(accepting, state)
                           ? translated("it is in the last set of the whole pattern")
                           : translated("it is not in the last set of the whole pattern");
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
