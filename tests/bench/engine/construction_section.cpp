#include "core/support/stopwatch.h"
#include "core/support/wording.h"
#include "tests/bench/engine/sfa_subjects.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <fstream>
#include <malloc.h>

namespace automata::bench {
namespace {

/// A line of /proc/self/status, in bytes.
std::size_t statusBytes(std::string_view key)
{
    std::ifstream status("/proc/self/status");
    for (std::string line; std::getline(status, line);)
        if (line.starts_with(key))
            return std::stoull(line.substr(key.size())) * kKiB;
    return 0;
}

/// How far the work raises the process's resident memory, at its highest.
std::size_t peakMemoryOf(const std::function<void()>& work)
{
    malloc_trim(0);
    std::ofstream("/proc/self/clear_refs") << "5";
    const std::size_t before = statusBytes("VmRSS:");
    work();
    return std::max(statusBytes("VmHWM:"), before) - before;
}

Sfa buildOn(int threads, const std::shared_ptr<const Dfa>& dfa)
{
    return buildSfa(dfa, Construction::Auto, {kSfaBenchBudget, threads}).whole();
}

/// The least seconds on one thread and on two. They take turns, so that a slow spell of the machine meets
/// both.
std::array<double, 2> bestOfTurns(const std::shared_ptr<const Dfa>& dfa)
{
    constexpr int kFewestTurns = 4;
    constexpr double kSeconds = 2;
    std::array best{HUGE_VAL, HUGE_VAL};
    const Stopwatch all;
    for (int turn = 0; turn < kFewestTurns || all.seconds() < kSeconds; ++turn)
        for (const int threads : {1, 2})
            best[threads - 1] = std::min(best[threads - 1], bestOf(1, [&] { buildOn(threads, dfa); }));
    return best;
}

void measureThreads(const std::string& name, const std::shared_ptr<const Dfa>& dfa)
{
    std::size_t states = 0;
    const std::size_t peak = peakMemoryOf([&] { states = buildOn(2, dfa).size(); });
    const auto [one, two] = bestOfTurns(dfa);
    printRow({name, withCommas(dfa->size()), withCommas(states), durationText(one), durationText(two),
              times(one / two), sizeText(peak)});
}

void measureAgainstHashMap(const std::string& name, const std::shared_ptr<const Dfa>& dfa)
{
    const double ours = bestOf(7, [&] { buildOn(1, dfa); });
    std::vector<MappingId> plain;
    double seconds = 0;
    const std::size_t peak =
        peakMemoryOf([&] { seconds = bestOf(1, [&] { plain = testing::plainSfaTable(*dfa); }); });
    for (const int threads : {1, 2})
        expectSame(name + ", equal tables", std::ranges::equal(buildOn(threads, dfa).table(), plain) ? 1 : 0,
                   1);
    printRow({name, durationText(ours), durationText(seconds), sizeText(peak), times(seconds / ours)});
}

void measureEach(const Settings& settings, std::initializer_list<const char*> names,
                 void (*measureOne)(const std::string&, const std::shared_ptr<const Dfa>&))
{
    for (const char* name : names) {
        if (!settings.wants(name))
            continue;
        if (const auto dfa = subjectDfa(name))
            measureOne(name, dfa);
        else
            printRow({name, "skipped: AUTOMATA_CORPUS is unset"});
    }
}

void runConstruction(const Settings& settings)
{
    printHeader({"case", "DFA", "SFA", "1 thread", "2 threads", "2 to 1", "peak memory"});
    measureEach(settings, {"r500", "t7", "t8", "PS00427", "PS00045", "PS00689", "PS00446"}, measureThreads);
}

/// Without t8, which takes the plain way about a minute.
void runHashMap(const Settings& settings)
{
    printHeader({"case", "1 thread", "hash map", "its memory", "1 thread to hash map"});
    measureEach(settings, {"r500", "t7", "PS00427", "PS00045", "PS00689", "PS00446"}, measureAgainstHashMap);
}

const bool constructionRegistered =
    addSection("construction", 68, "SFA construction on one thread and on two", runConstruction);
const bool hashMapRegistered =
    addSection("hash-map", 69, "SFA construction against dense mappings in std::unordered_map", runHashMap);

} // namespace
} // namespace automata::bench
