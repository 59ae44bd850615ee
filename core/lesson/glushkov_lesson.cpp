#include "core/lesson/draft_recorder.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace automata {
namespace {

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

Lesson glushkovLesson(const LessonSubject& subject)
{
    return GlushkovRecorder(subject).take();
}

} // namespace automata
