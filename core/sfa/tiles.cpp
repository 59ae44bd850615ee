#include "core/sfa/tiles.h"

#include <algorithm>

namespace automata {
namespace {

/// Algorithms 2 and 3 of Jung et al.: a tile for each thread. A group has as many threads as there are
/// classes, or what is left, and a share of the states in proportion.
void cutByGroups(IndexRange states, std::size_t classes, std::size_t threads, std::vector<SfaTile>& tiles)
{
    for (std::size_t first = 0; first < threads; first += classes) {
        const std::size_t members = std::min(classes, threads - first);
        for (std::size_t member = 0; member < members; ++member)
            tiles.push_back({states.part(first, first + members, threads),
                             IndexRange{0, classes}.part(member, member + 1, members)});
    }
}

/// Runs of states that threads take as they become free. They shrink, so that all finish at about one time.
void cutByStates(IndexRange states, std::size_t classes, std::size_t threads, std::vector<SfaTile>& tiles)
{
    constexpr std::size_t kFewestEdges = 128;
    const std::size_t fewest =
        std::max<std::size_t>(1, std::min(kFewestEdges / classes, states.size() / (4 * threads)));
    while (states.size() > 0) {
        const std::size_t count = std::min(states.size(), std::max(fewest, states.size() / (2 * threads)));
        tiles.push_back({{states.begin, states.begin + count}, {0, classes}});
        states.begin += count;
    }
}

} // namespace

void cutIntoTiles(Construction construction, IndexRange states, std::size_t classes, std::size_t threads,
                  std::vector<SfaTile>& tiles)
{
    tiles.clear();
    if (threads == 1)
        tiles.push_back({states, {0, classes}});
    else if (construction == Construction::BySymbol || construction == Construction::ByGroup)
        cutByGroups(states, classes, threads, tiles);
    else
        cutByStates(states, classes, threads, tiles);
}

} // namespace automata
