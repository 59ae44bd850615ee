#include "core/support/parallel.h"
#include "core/support/stopwatch.h"
#include "core/support/time_limit.h"
#include "core/support/wording.h"
#include "tests/bench/engine/sfa_subjects.h"

#include <algorithm>

namespace automata::bench {
namespace {

constexpr double kSecondsPerPattern = 2;

struct PrositeBuild {
    double seconds = 0;
    /// Of the finished SFA; 0 if it was not finished in time.
    std::size_t states = 0;
    bool hasDfa = false;
    bool outOfMemory = false;
};

/// From the pattern's text to its SFA, on one thread.
PrositeBuild buildInTime(const Rule& rule)
{
    const TimeLimit limit(kSecondsPerPattern, {kSfaBenchBudget});
    const Stopwatch clock;
    PrositeBuild build;
    try {
        const auto dfa = testing::prositeDfa(rule.text, limit.control());
        build.hasDfa = true;
        const Sfa sfa = buildSfa(dfa, Construction::Auto, limit.control()).whole();
        build.seconds = clock.seconds();
        build.states = build.seconds <= kSecondsPerPattern ? sfa.size() : 0;
    } catch (const Halted& halted) {
        build.outOfMemory = halted.why != Halt::Cancelled;
    }
    return build;
}

void runProsite(const Settings& settings)
{
    std::vector<Rule> rules = prositeRules();
    std::erase_if(
        rules, [&](const Rule& rule) { return !settings.wants(rule.name.substr(0, rule.name.find(' '))); });
    if (rules.empty()) {
        fmt::print("Skipped: AUTOMATA_CORPUS is unset, or --only names no accession.\n");
        return;
    }
    // Each core takes a pattern of its own, and a few of them may fill the budget of memory at once.
    const int sideBySide = std::min(coreCount(), 4);
    fmt::print("{} as .*P.* over the 20 amino acids, from text to SFA on one thread each, {} at a time.\n\n",
               counted(rules.size(), "pattern"), sideBySide);
    std::fflush(stdout);
    std::vector<PrositeBuild> builds(rules.size());
    parallelFor(sideBySide, rules.size(),
                [&](std::size_t index, int) { builds[index] = buildInTime(rules[index]); });

    const auto howMany = [&](const auto& holds) { return withCommas(std::ranges::count_if(builds, holds)); };
    printHeader({"outcome", "patterns"});
    for (const double seconds : {0.01, 0.1, kSecondsPerPattern})
        printRow({"built within " + durationText(seconds), howMany([&](const PrositeBuild& build) {
                      return build.states > 0 && build.seconds <= seconds;
                  })});
    printRow({"stopped in the DFA", howMany([](const PrositeBuild& build) { return !build.hasDfa; })});
    printRow({"stopped in the SFA",
              howMany([](const PrositeBuild& build) { return build.hasDfa && build.states == 0; })});
    printRow({"of those two, stopped by memory", howMany(&PrositeBuild::outOfMemory)});
    fmt::print("\nThe largest SFA built has {}.\n",
               counted(std::ranges::max(builds, {}, &PrositeBuild::states).states, "state"));
}

const bool prositeRegistered =
    addSection("prosite", 72, "the PROSITE SFAs that are built within 2 s each", runProsite);

} // namespace
} // namespace automata::bench
