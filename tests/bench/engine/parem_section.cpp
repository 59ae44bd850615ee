#include "core/race/race.h"
#include "tests/bench/engine/bench.h"

#include <fmt/core.h>

#include <algorithm>

namespace automata::bench {
namespace {

/// Enumeration may do the work of all states, so the texts are short.
constexpr std::size_t kParemBytes = 8'000'000;
constexpr Offset kParemChunk = 64 * kKiB;

/// The mean number of states that the chunks after the first are run from.
double routesPerChunk(const std::shared_ptr<const Language>& language, const MatchOptions& options,
                      const Input& input)
{
    constexpr std::size_t kChunks = 16;
    const Input sample = typedInput(input.text->copy(0, std::min(kChunks * kParemChunk, input.text->size())));
    Journal journal(kChunks);
    (void)Matcher(language, options, sample).scan(sample, {}, {}, &journal);
    const Timeline timeline = journal.snapshot();
    std::size_t routes = 0;
    for (const Timeline::ChunkRun& chunk : timeline.chunks)
        routes += chunk.index > 0 ? chunk.picture.starts->size() : 0;
    return static_cast<double>(routes) / static_cast<double>(timeline.chunks.size() - 1);
}

void runParem(const Settings& settings)
{
    constexpr std::array kNames{"r5", "r50", "parem", "glycosylation", "p-loop", "dna", "names", "address"};
    printHeader({"workload", "routes a chunk: `enumerate`", "`parem`", "GB/s: `dfa`", "`enumerate`",
                 "`parem`", "`parem` to `enumerate`", "`parem` to `dfa`"});
    std::vector<double> gains;
    for (const Workload& workload : workloads(settings)) {
        if (std::ranges::count(kNames, workload.name) == 0)
            continue;
        const auto language = workload.language();
        const Input input = typedInput(workload.text(std::min(settings.bytes, kParemBytes)));
        RaceOptions options{.engines = {Engine::Dfa, Engine::Enumerate, Engine::Parem},
                            .match = {.mode = workload.mode, .chunkSize = kParemChunk},
                            .limit = 1};
        const std::vector<Lap> laps = runRace(language, input, options, {.threads = 2}).laps;
        std::vector<std::string> row{workload.name};
        for (const Engine engine : {Engine::Enumerate, Engine::Parem}) {
            options.match.engine = engine;
            row.push_back(fmt::format("{:.1f}", routesPerChunk(language, options.match, input)));
        }
        for (const Lap& lap : laps) {
            row.push_back(gigabytes(lap.speed()) + (lap.end == LapEnd::CutOff ? " (cut off)" : ""));
            if (lap.count && laps[0].count)
                expectSame(workload.name, *lap.count, *laps[0].count);
        }
        gains.push_back(laps[2].speed() / laps[1].speed());
        row.insert(row.end(), {times(gains.back()), times(laps[2].speed() / laps[0].speed())});
        printRow(row);
    }
    fmt::print("\nPaREM to enumeration: {}.\n", meanAndLeast(gains));
}

const bool paremRegistered =
    addSection("parem", 60, "PaREM against enumeration, on two threads in chunks of 64 KiB", runParem);

} // namespace
} // namespace automata::bench
