#include "core/lesson/search_recorder.h"
#include "core/sfa/linear_search.h"

#include <fmt/core.h>

#include <algorithm>

namespace automata {
namespace {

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

Lesson sfaLesson(const LessonSubject& subject)
{
    return SfaRecorder(subject).take();
}

} // namespace automata
