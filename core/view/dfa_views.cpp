#include "core/support/translation.h"
#include "core/view/automaton_parts.h"
#include "core/view/labels.h"
#include "core/view/stage_view.h"

#include <algorithm>

namespace automata {
namespace {

/// What the views of the DFA and of the minimal DFA have in common.
class PlainDfaView : public StageView {
public:
    PlainDfaView(const Analysis& analysis, std::shared_ptr<const Dfa> dfa)
        : m_language(analysis.language), m_nfa(analysis.nfa()), m_subsets(analysis.dfa), m_dfa(std::move(dfa))
    {
    }

    Diagram diagram(const DiagramOptions& options, const Control& control) const override
    {
        return diagramOf(graphOf(deterministic(m_dfa)), options, control);
    }

    Explanation explain(StateId state, const Control& control) const override
    {
        return {phrase("State {}", raw(state)),
                {sourceLine(state), state == m_dfa->dead
                                        ? translated("The dead state: no word leads from here to acceptance.")
                                        : acceptanceLine(*m_language, m_dfa->accepts[state])},
                shortestWordTo(deterministic(m_dfa), state, control)};
    }

    Trace trace(std::u32string_view word, const Control&) const override
    {
        return traceOf(deterministic(m_dfa), word);
    }

protected:
    [[nodiscard]] virtual std::string sourceLine(StateId state) const = 0;

    std::shared_ptr<const Language> m_language;
    std::shared_ptr<const Nfa> m_nfa;
    std::shared_ptr<const SubsetDfa> m_subsets;
    std::shared_ptr<const Dfa> m_dfa;
};

class SubsetDfaView final : public PlainDfaView {
public:
    explicit SubsetDfaView(const Analysis& analysis)
        : PlainDfaView(analysis, {analysis.dfa, &analysis.dfa->dfa})
    {
    }

    std::string summary() const override
    {
        return translated("The subset construction: each state stands for the set of NFA states that are "
                          "active after some word, so a match takes one step for each symbol.");
    }
    std::shared_ptr<const Table> table() const override
    {
        return tableOf(deterministic(m_dfa),
                       {oneColumn(translated("NFA states"), [built = m_subsets](StateId state) {
                           return stateSetLabel(built->subsets[state]);
                       })});
    }
    std::vector<Origin> spans(StateId state) const override
    {
        return originsOf(*m_nfa, m_subsets->subsets[state]);
    }
    std::vector<StateId> madeFrom(StateId state) const override
    {
        return {m_subsets->subsets[state].begin(), m_subsets->subsets[state].end()};
    }

private:
    std::string sourceLine(StateId state) const override
    {
        return phrase("It stands for the NFA states {}.", stateSetLabel(m_subsets->subsets[state], 24));
    }
};

/// For each state of the minimal DFA, the states that were merged into it, ascending.
Rows<StateId, StateId> blocksOf(const MinimalDfa& minimal)
{
    std::vector<std::size_t> ends(minimal.dfa.size() + 1);
    for (const StateId block : minimal.mergedInto)
        ++ends[raw(block) + 1];
    for (std::size_t i = 1; i < ends.size(); ++i)
        ends[i] += ends[i - 1];
    std::vector<StateId> members(minimal.mergedInto.size());
    for (const StateId state : minimal.mergedInto.ids())
        members[ends[raw(minimal.mergedInto[state])]++] = state;
    Rows<StateId, StateId> blocks;
    for (std::size_t i = 0, begin = 0; i < minimal.dfa.size(); begin = ends[i++])
        blocks.add(std::span(members).subspan(begin, ends[i] - begin));
    return blocks;
}

class MinimalDfaView final : public PlainDfaView {
public:
    explicit MinimalDfaView(const Analysis& analysis)
        : PlainDfaView(analysis, {analysis.minDfa, &analysis.minDfa->dfa}),
          m_blocks(std::make_shared<const Rows<StateId, StateId>>(blocksOf(*analysis.minDfa)))
    {
    }

    std::string summary() const override
    {
        return translated("The smallest DFA of the language. Hopcroft's algorithm has merged the states that "
                          "no word tells apart.");
    }
    std::shared_ptr<const Table> table() const override
    {
        return tableOf(deterministic(m_dfa),
                       {oneColumn(translated("DFA states"), [blocks = m_blocks](StateId state) {
                           return stateSetLabel((*blocks)[state]);
                       })});
    }
    std::vector<Origin> spans(StateId state) const override
    {
        constexpr std::size_t kEnough = 100'000;
        std::vector<StateId> positions;
        for (const StateId member : (*m_blocks)[state])
            if (positions.size() < kEnough)
                std::ranges::copy(m_subsets->subsets[member], std::back_inserter(positions));
        return originsOf(*m_nfa, positions);
    }
    std::vector<StateId> madeFrom(StateId state) const override
    {
        return {(*m_blocks)[state].begin(), (*m_blocks)[state].end()};
    }

private:
    std::string sourceLine(StateId state) const override
    {
        const auto block = (*m_blocks)[state];
        return block.size() == 1
                   ? phrase("It is state {} of the DFA, which is like no other.", raw(block.front()))
                   : phrase("It merges the DFA states {}, which no word tells apart.",
                            stateSetLabel(block, 24));
    }

    std::shared_ptr<const Rows<StateId, StateId>> m_blocks;
};

} // namespace

std::shared_ptr<const StageView> dfaView(const Analysis& analysis)
{
    return std::make_shared<SubsetDfaView>(analysis);
}

std::shared_ptr<const StageView> minDfaView(const Analysis& analysis)
{
    return std::make_shared<MinimalDfaView>(analysis);
}

} // namespace automata
