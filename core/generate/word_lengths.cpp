#include "core/generate/word_lengths.h"

#include <algorithm>
#include <utility>

namespace automata {
namespace {

/// Walks an NFA against its edges.
class BackStepper {
public:
    explicit BackStepper(const Nfa& nfa) : m_bySymbol(nfa.size()), m_byEpsilon(nfa.size()), m_seen(nfa.size())
    {
        for (const StateId state : nfa.states()) {
            for (const Nfa::Edge& edge : nfa.edges[state])
                m_bySymbol[edge.to].push_back(state);
            for (const StateId to : nfa.epsilons[state])
                m_byEpsilon[to].push_back(state);
        }
    }

    /// These states, and those that reach one by ε-edges, ascending.
    std::vector<StateId> closure(std::span<const StateId> states)
    {
        add(states);
        return finish();
    }

    /// The closure of the states that reach one of these by one symbol.
    std::vector<StateId> before(std::span<const StateId> states)
    {
        for (const StateId state : states)
            add(m_bySymbol[state]);
        return finish();
    }

private:
    void add(std::span<const StateId> states)
    {
        for (const StateId state : states) {
            if (!m_seen[state])
                m_found.push_back(state);
            m_seen[state] = true;
        }
    }

    std::vector<StateId> finish()
    {
        for (std::size_t done = 0; done < m_found.size();)
            add(m_byEpsilon[m_found[done++]]);
        for (const StateId state : m_found)
            m_seen[state] = false;
        std::ranges::sort(m_found);
        return std::exchange(m_found, {});
    }

    IdVector<StateId, std::vector<StateId>> m_bySymbol;
    IdVector<StateId, std::vector<StateId>> m_byEpsilon;
    IdVector<StateId, bool> m_seen;
    std::vector<StateId> m_found;
};

} // namespace

WordLengths::WordLengths(const Nfa& nfa, std::uint64_t longest, const Control& control)
{
    BackStepper stepper(nfa);
    std::vector<StateId> set;
    for (const StateId state : nfa.states())
        if (nfa.isAccepting(state))
            set.push_back(state);
    for (set = stepper.closure(set); m_sets.size() <= longest; set = stepper.before(set)) {
        if (const auto [phase, isNew] = m_sets.intern(set); !isNew) {
            m_leadIn = raw(phase);
            m_period = m_sets.size() - m_leadIn;
            return;
        }
        control.check(m_sets.size(), m_sets.bytes());
    }
    m_leadIn = m_sets.size();
}

WordLengths::Phase WordLengths::phaseOf(std::uint64_t length) const
{
    return static_cast<Phase>(length < m_sets.size() ? length : m_leadIn + (length - m_leadIn) % m_period);
}

bool WordLengths::finishes(StateId state, Phase phase) const
{
    return std::ranges::binary_search(m_sets[phase], state);
}

std::optional<std::uint64_t> WordLengths::atMost(std::uint64_t length) const
{
    for (std::uint64_t tried = 0;; --length) {
        if (hasWord(length))
            return length;
        if (length == 0)
            return std::nullopt;
        // A whole period without a word leaves only the lead-in.
        if (++tried == m_period && length > m_leadIn)
            length = m_leadIn + 1;
    }
}

std::optional<std::uint64_t> WordLengths::atLeast(std::uint64_t length) const
{
    const std::uint64_t end = m_period == 0 ? m_sets.size() : std::max(length, m_leadIn) + m_period;
    for (; length < end; ++length)
        if (hasWord(length))
            return length;
    return std::nullopt;
}

} // namespace automata
