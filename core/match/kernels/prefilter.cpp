#include "core/match/kernels/prefilter.h"
#include "core/match/kernels/candidates.h"

#include <algorithm>
#include <limits>

namespace automata {

std::optional<Prefilter> Prefilter::build(const Nfa& nfa, Bytes sample, Isa isa)
{
    if (nfa.idleStates == 0 || nfa.epsilons.itemCount() > 0)
        return std::nullopt;
    for (const StateId idle : IdRange<StateId>(nfa.idleStates))
        if (!nfa.accepts[idle].empty())
            return std::nullopt;
    ProbeChoice choice = chooseProbes(nfa, sample);
    if (choice.rate > 0.05)
        return std::nullopt;
    return Prefilter(std::move(choice), isa);
}

Prefilter::Prefilter(ProbeChoice choice, Isa isa)
    : m_probes(std::move(choice.probes)), m_lead(choice.lead), m_kernels(&kernelsFor(isa))
{
    constexpr double kSecondLookCost = 12;
    m_findCost =
        0.02 +
        m_kernels->markCost * static_cast<double>(std::min(m_probes.size(), kVectorProbes)) / kWordBytes +
        kSecondLookCost * choice.rate;
    for (const Probe& probe : m_probes)
        m_reach = std::max(m_reach, probe.offset + 1);
}

Prefilter::Run Prefilter::skim(LazyDfa& dfa, LazyDfa::Row& row, Bytes bytes, HitCounter& found,
                               double costLimit) const
{
    constexpr double kCandidateCost = 25;
    constexpr double kCredit = 4000;
    constexpr std::size_t kLongestWalk = 1024;
    const std::size_t lastPlace = bytes.size() - std::min(bytes.size(), m_reach);
    Candidates candidates(*m_kernels, m_probes, bytes.data(), lastPlace);
    Run run;
    // The DFA must be shown every byte before this one, as a match may start there.
    std::size_t owed = m_lead;
    for (bool idle = dfa.isIdle(row);
         run.walked < lastPlace && run.work < kCredit + costLimit * static_cast<double>(run.walked);) {
        if (idle && run.walked >= owed) {
            const std::size_t from = run.walked - m_lead;
            const std::size_t place = candidates.next(from);
            run.work += kCandidateCost + m_findCost * static_cast<double>(place - from);
            // The byte before the place decides which idle state is active. Runs from the starts passed over
            // are left out; they die unseen within m_reach bytes.
            if (place > run.walked)
                run.walked = place - 1;
            owed = place + m_lead + 1;
        }
        const Bytes next = bytes.subspan(run.walked, std::min(kLongestWalk, bytes.size() - run.walked));
        const auto [walked, steps, endedIdle] =
            dfa.walkUntilIdle(row, next, owed - std::min(owed, run.walked), found);
        idle = endedIdle;
        run.walked += walked;
        run.work += LazyDfa::kStepCost * static_cast<double>(steps);
    }
    const Bytes tail = bytes.subspan(run.walked, std::min(m_reach, bytes.size() - run.walked));
    run.walked += dfa.walk(row, tail, found, std::numeric_limits<double>::infinity());
    return run;
}

} // namespace automata
