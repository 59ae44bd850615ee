#include "core/match/spans/skimming.h"

#include "core/automata/build_nfa.h"

#include <algorithm>

namespace automata::spans {

std::optional<Skimming> skimmingFor(const Task& task, const Program& program, Bytes sample, double mostCost)
{
    // Glushkov's NFA may have edges by the square of its states.
    constexpr std::size_t kMostStates = 3000;
    constexpr double kLeastCandidateCost = 10;
    if (program.mayMatchEmpty || program.states.size() > kMostStates)
        return std::nullopt;
    try {
        // Not the lean NFA, whose matches end in the same places but may begin later.
        const Nfa nfa = buildByteNfa(task.language, NfaKind::Glushkov, task.scope,
                                     task.control.within({.maxBytes = 16 * kMiB}));
        if (nfa.idleStates == 0 || nfa.epsilons.itemCount() > 0)
            return std::nullopt;
        Skimming skimming{.choice = chooseProbes(nfa, sample), .mostCost = mostCost};
        if (skimming.choice.probes.empty() || skimming.choice.rate * kLeastCandidateCost > mostCost)
            return std::nullopt;
        for (const Probe& probe : skimming.choice.probes)
            skimming.reach = std::max(skimming.reach, probe.offset + 1);
        return skimming;
    } catch (const Halted&) {
        task.control.check();
        return std::nullopt;
    }
}

} // namespace automata::spans
