#pragma once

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

namespace automata {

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

} // namespace automata
