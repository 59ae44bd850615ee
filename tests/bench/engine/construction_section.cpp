#include "core/support/wording.h"
#include "tests/bench/engine/sfa_subjects.h"

#include <algorithm>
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

void measureConstruction(const std::string& name, const std::shared_ptr<const Dfa>& dfa)
{
    const auto build = [&](int threads) {
        return buildSfa(dfa, Construction::Auto, {kSfaBenchBudget, threads}).whole();
    };
    std::size_t states = 0;
    const std::size_t peak = peakMemoryOf([&] { states = build(2).size(); });
    const double one = bestOf(7, [&] { build(1); });
    const double two = bestOf(7, [&] { build(2); });
    std::vector<std::string> row{name,
                                 withCommas(dfa->size()),
                                 withCommas(states),
                                 durationText(one),
                                 durationText(two),
                                 times(one / two),
                                 sizeText(peak)};

    // Beyond this the plain way takes about a minute.
    constexpr std::size_t kMostPlainStates = 2'000'000;
    if (states <= kMostPlainStates) {
        std::vector<MappingId> plain;
        double seconds = 0;
        const std::size_t plainPeak =
            peakMemoryOf([&] { seconds = bestOf(1, [&] { plain = testing::plainSfaTable(*dfa); }); });
        expectSame(name + ", equal tables", std::ranges::equal(build(2).table(), plain) ? 1 : 0, 1);
        row.insert(row.end(), {durationText(seconds), sizeText(plainPeak), times(seconds / one)});
    } else {
        row.insert(row.end(), 3, "not run");
    }
    printRow(row);
}

void runConstruction(const Settings& settings)
{
    printHeader({"case", "DFA", "SFA", "1 thread", "2 threads", "2 to 1", "peak memory", "hash map",
                 "its memory", "1 thread to hash map"});
    for (const char* name : {"r500", "t7", "t8", "PS00427", "PS00045", "PS00689", "PS00446"}) {
        if (!settings.wants(name))
            continue;
        if (const auto dfa = subjectDfa(name))
            measureConstruction(name, dfa);
        else
            printRow({name, "skipped: AUTOMATA_CORPUS is unset"});
    }
}

const bool constructionRegistered = addSection(
    "construction", 70, "SFA construction against dense mappings in std::unordered_map", runConstruction);

} // namespace
} // namespace automata::bench
