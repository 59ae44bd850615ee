#include "core/sfa/nsfa.h"
#include "core/support/translation.h"
#include "core/support/wording.h"
#include "core/view/automaton_parts.h"
#include "core/view/labels.h"
#include "core/view/stage_view.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace automata {
namespace {

std::string nsfaStateName(StateId state)
{
    return subscripted("f", raw(state));
}

Deterministic deterministicNsfa(const std::shared_ptr<const Nsfa>& nsfa)
{
    const auto dead = nsfa->dead();
    return {nsfa->nfa().alphabet,
            nsfa->size(),
            dead ? std::optional(StateId{raw(*dead)}) : std::nullopt,
            [nsfa](StateId state, ClassId symbol) {
                return StateId{raw(nsfa->next(MappingId{raw(state)}, symbol))};
            },
            [nsfa](StateId state) { return nsfa->isAccepting(MappingId{raw(state)}); },
            nsfaStateName};
}

/// Of a large NFA it draws the start state, and then the first states that have an image or are in one.
MappingPicture matrixPicture(const Nfa& nfa, const BooleanMatrix& matrix)
{
    constexpr std::size_t kMostDrawn = 12;
    std::map<StateId, std::size_t> places;
    const auto draw = [&](StateId state) {
        if (places.size() < kMostDrawn)
            places.emplace(state, 0);
    };
    draw(kStart);
    if (nfa.size() <= kMostDrawn)
        for (const StateId state : nfa.states())
            draw(state);
    for (const BooleanMatrix::Row& row : matrix.rows()) {
        draw(row.from);
        std::ranges::for_each(row.to, draw);
    }

    MappingPicture picture{.layers = {MappingPicture::Layer{}}, .omitted = nfa.size() - places.size()};
    for (auto& [state, place] : places) {
        place = picture.states.size();
        picture.states.push_back({std::to_string(raw(state)), state == kStart, nfa.isAccepting(state)});
    }
    for (const BooleanMatrix::Row& row : matrix.rows())
        if (places.contains(row.from))
            for (const StateId to : row.to)
                if (places.contains(to))
                    picture.layers.front().arrows.emplace_back(places[row.from], places[to]);
    return picture;
}

class NsfaView final : public StageView {
public:
    explicit NsfaView(const Analysis& analysis)
        : m_language(analysis.language), m_nsfa(analysis.nsfa), m_automaton(deterministicNsfa(m_nsfa))
    {
    }

    [[nodiscard]] std::string summary() const override
    {
        return translated("The simultaneous automaton of the Glushkov NFA. Each state is a mapping: for "
                          "every state of the NFA, the set of states that a word leads it to. Two mappings "
                          "compose as a product of Boolean matrices.");
    }

    [[nodiscard]] Diagram diagram(const DiagramOptions& options, const Control& control) const override
    {
        return diagramOf(graphOf(m_automaton), options, control);
    }

    [[nodiscard]] std::shared_ptr<const Table> table() const override
    {
        const Columns images{
            m_nsfa->nfa().size(), [](std::size_t column) { return fmt::format("{} ↦", column); },
            [nsfa = m_nsfa](StateId state, std::size_t column) {
                return stateSetLabel(nsfa->image(MappingId{raw(state)}, static_cast<StateId>(column)), 6);
            }};
        Columns transitions = transitionColumns(m_automaton);
        transitions.title = [label = transitions.title](std::size_t column) {
            return phrase("on {}", label(column));
        };
        const auto rowTitle = [plain = tableOf(m_automaton)](StateId state) {
            return plain->rowTitle(raw(state));
        };
        return stateTable(m_nsfa->size(), rowTitle, {images, transitions});
    }

    [[nodiscard]] Explanation explain(StateId state, const Control&) const override
    {
        const MappingId id{raw(state)};
        const Nfa& nfa = m_nsfa->nfa();
        const BooleanMatrix matrix = m_nsfa->matrix(id);
        Explanation explanation{.title = phrase("Mapping {}", nsfaStateName(state)),
                                .word = std::u32string(),
                                .mapping = matrixPicture(nfa, matrix)};
        for (const ClassId symbol : m_nsfa->shortestWord(id))
            *explanation.word += nfa.alphabet->example(symbol);
        if (id == kIdentity)
            explanation.lines.push_back(translated("The identity: every state stays where it is."));
        else if (matrix.rows().empty())
            explanation.lines.push_back(
                translated("The dead state: no state of the NFA survives its words."));
        else
            explanation.lines.push_back(
                phrase("It leads the start state to {}, and keeps {} of the NFA's {} alive.",
                       stateSetLabel(m_nsfa->image(id, kStart)), withCommas(matrix.rows().size()),
                       counted(nfa.size(), "state")));
        explanation.lines.push_back(
            acceptanceLine(*m_language, SubsetStepper(nfa).accepts(m_nsfa->image(id, kStart))));
        return explanation;
    }

    [[nodiscard]] std::vector<Origin> spans(StateId state) const override
    {
        return originsOf(m_nsfa->nfa(), madeFrom(state));
    }

    [[nodiscard]] std::vector<StateId> madeFrom(StateId state) const override
    {
        const auto image = m_nsfa->image(MappingId{raw(state)}, kStart);
        return {image.begin(), image.end()};
    }

    [[nodiscard]] Trace trace(std::u32string_view word, const Control&) const override
    {
        return traceOf(m_automaton, word);
    }

private:
    std::shared_ptr<const Language> m_language;
    std::shared_ptr<const Nsfa> m_nsfa;
    Deterministic m_automaton;
};

} // namespace

std::shared_ptr<const StageView> nsfaView(const Analysis& analysis)
{
    return std::make_shared<const NsfaView>(analysis);
}

} // namespace automata
