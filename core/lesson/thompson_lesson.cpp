#include "core/lesson/draft_recorder.h"

#include <fmt/core.h>

#include <algorithm>

namespace automata {
namespace {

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

} // namespace

Lesson thompsonLesson(const LessonSubject& subject)
{
    return ThompsonRecorder(subject).take();
}

} // namespace automata
