#include "core/support/sort_unique.h"
#include "core/support/translation.h"
#include "core/view/automaton_parts.h"
#include "core/view/labels.h"
#include "core/view/stage_view.h"

#include <fmt/core.h>

#include <algorithm>

namespace automata {
namespace {

MappingId asMapping(StateId state)
{
    return static_cast<MappingId>(state);
}

Deterministic deterministicSfa(const std::shared_ptr<const Sfa>& sfa)
{
    static_assert(raw(kNoMapping) == raw(kNoState));
    const auto dead = sfa->dead();
    return {sfa->dfa().alphabet,
            sfa->size(),
            dead ? std::optional(static_cast<StateId>(*dead)) : std::nullopt,
            [sfa](StateId state, ClassId symbol) {
                return static_cast<StateId>(sfa->next(asMapping(state), symbol));
            },
            [sfa](StateId state) { return sfa->isAccepting(asMapping(state)); },
            [](StateId state) { return subscripted("f", raw(state)); }};
}

class SfaView final : public StageView {
public:
    explicit SfaView(std::shared_ptr<const Sfa> sfa)
        : m_sfa(std::move(sfa)), m_automaton(deterministicSfa(m_sfa))
    {
    }

    std::string summary() const override
    {
        return translated("Each state is a mapping: where a word leads every state of the minimal DFA at "
                          "once. So the pieces of a text can be matched apart, and their mappings composed. "
                          "Cut the test word with | to see it.");
    }

    Diagram diagram(const DiagramOptions& options, const Control& control) const override
    {
        return diagramOf(graphOf(m_automaton), options, control);
    }

    std::shared_ptr<const Table> table() const override
    {
        constexpr std::size_t kMostImages = 2000;
        Columns transitions = transitionColumns(m_automaton);
        transitions.title = [title = transitions.title](std::size_t column) {
            return phrase("on {}", title(column));
        };
        // In a wide row, the few live entries would be lost among the numbers of the dead state.
        const auto dotted = m_sfa->dfa().size() > 6 ? m_sfa->dfa().dead : std::nullopt;
        const Columns images{std::min(m_sfa->dfa().size(), kMostImages),
                             [](std::size_t from) { return fmt::format("{} ↦", from); },
                             [sfa = m_sfa, dotted](StateId state, std::size_t from) {
                                 const StateId to = sfa->image(asMapping(state), static_cast<StateId>(from));
                                 return to == dotted ? std::string("·") : std::to_string(raw(to));
                             }};
        const auto title = [plain = tableOf(m_automaton)](StateId state) {
            return plain->rowTitle(raw(state));
        };
        return stateTable(m_sfa->size(), title, {images, transitions});
    }

    Explanation explain(StateId state, const Control&) const override
    {
        const Dfa& dfa = m_sfa->dfa();
        const std::array chain{TitledMapping{{}, m_sfa->mapping(asMapping(state))}};
        const StateId end = chain.front().mapping[kStart];
        const std::string name = m_automaton.name(state);
        Explanation explanation{state == kStart ? phrase("Mapping {}, the identity", name)
                                                : phrase("Mapping {}", name),
                                {},
                                std::u32string(),
                                pictureOf(dfa, chain)};
        explanation.lines.push_back(
            state == m_automaton.dead
                ? translated("The dead state: it sends every state to the DFA's dead state.")
            : dfa.isAccepting(end)
                ? phrase("Accepting: it sends the start to the accepting state {}.", raw(end))
            : end == dfa.dead ? phrase("Not accepting: it sends the start to the dead state {}.", raw(end))
                              : phrase("Not accepting: it sends the start to state {}.", raw(end)));
        for (const ClassId symbol : m_sfa->shortestWord(asMapping(state)))
            *explanation.word += dfa.alphabet->example(symbol);
        return explanation;
    }

    /// The live states that the mapping leads to.
    std::vector<StateId> madeFrom(StateId state) const override
    {
        std::vector<StateId> images = m_sfa->mapping(asMapping(state));
        std::erase(images, m_sfa->dfa().dead.value_or(kNoState));
        sortUnique(images);
        return images;
    }

    Trace trace(std::u32string_view word, const Control&) const override
    {
        return traceOf(m_automaton, word);
    }

private:
    std::shared_ptr<const Sfa> m_sfa;
    Deterministic m_automaton;
};

} // namespace

std::shared_ptr<const StageView> sfaView(const Analysis& analysis)
{
    return std::make_shared<SfaView>(analysis.sfa);
}

} // namespace automata
