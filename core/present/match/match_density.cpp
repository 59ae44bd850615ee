#include "core/present/match/match_density.h"

#include <numeric>

namespace automata {

MatchDensity densityOf(std::shared_ptr<const Language> language, Mode mode, const Input& input,
                       const MatchList& listed, const Control& control)
{
    const Offset size = input.text->size();
    MatchDensity density{size, size / MatchDensity::kMostParts + 1};
    density.counts.resize(size / density.partSize + 1);
    const auto add = [&density](const Match& match) {
        ++density.counts[match.end / density.partSize];
        return true;
    };
    if (listed.matches.size() == listed.total) {
        for (const ListedMatch& each : listed.matches)
            add(each.match);
        return density;
    }
    // With a chunk for each part, the scan's own counts tell it, and no match need be listed.
    const Matcher matcher(std::move(language), {.mode = mode, .chunkSize = density.partSize}, input, control);
    if (Journal journal(density.counts.size());
        !matcher.picksSpans() && !matcher.scan(input, control, {}, &journal).redoneBy) {
        for (const Timeline::ChunkRun& chunk : journal.snapshot().chunks)
            density.counts[chunk.index] = chunk.count;
        const std::uint64_t inChunks =
            std::accumulate(density.counts.begin(), density.counts.end(), std::uint64_t{0});
        density.counts.back() += listed.total - std::min(inChunks, listed.total);
    } else {
        std::ignore = matcher.scan(input, control, add);
    }
    return density;
}

} // namespace automata
