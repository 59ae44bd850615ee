#pragma once

#include "core/lesson/recording.h"
#include "core/support/translation.h"
#include "core/support/wording.h"
#include "core/view/automaton_parts.h"
#include "core/view/labels.h"

#include <fmt/core.h>

#include <algorithm>

namespace automata {

struct FoundTransition {
    StateId from{};
    ClassId symbol{};
    StateId to{};
};

/// The state that a transition leads to.
enum class Arrival { Dead, Known, NewAccepting, New };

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

} // namespace automata
