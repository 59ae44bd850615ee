#include "core/sfa/ladder.h"
#include "core/support/wording.h"
#include "tests/bench/engine/sfa_subjects.h"

namespace automata::bench {
namespace {

constexpr double kSecondsPerRung = 5;

void printLadder(const std::string& name, const std::shared_ptr<const Dfa>& dfa)
{
    const std::vector<Rung> rungs = runLadder(dfa, kSecondsPerRung, {kSfaBenchBudget, coreCount()});
    const Rung& baseline = rungs.front();
    for (const Rung& rung : rungs) {
        if (rung.isFinished())
            expectSame(name + ", states", rung.states, rungs.back().states);
        const std::string gain =
            (baseline.isFinished() ? "" : "over ") + times(baseline.seconds / rung.seconds);
        printRow({name, std::string(nameOf(rung.construction)), std::to_string(rung.threads),
                  withCommas(rung.states), durationText(rung.seconds), rung.isFinished() ? gain : "cut off",
                  withCommas(rung.counts.comparisons), withCommas(rung.counts.fingerprintComparisons),
                  withCommas(rung.counts.collisions)});
    }
}

void runLadderSection(const Settings& settings)
{
    printHeader({"case", "construction", "threads", "states", "time", "to baseline", "mappings compared",
                 "fingerprints compared", "collisions"});
    for (const char* name : {"r50", "t6", "PS00427"})
        if (const auto dfa = settings.wants(name) ? subjectDfa(name) : nullptr)
            printLadder(name, dfa);
}

const bool ladderRegistered =
    addSection("ladder", 71, "each construction against the linear search", runLadderSection);

} // namespace
} // namespace automata::bench
