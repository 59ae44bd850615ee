#include "core/match/scan/hit_list.h"

namespace automata {

void listHits(Walker& walker, Config& config, Bytes bytes, Offset at, std::vector<Hit>& hits)
{
    constexpr std::size_t kParts = 8;
    constexpr std::size_t kDenseSpacing = 256;
    Config exit = config;
    const std::uint64_t count = walker.advance(exit, bytes);
    if (count == 0) {
        config = std::move(exit);
    } else if (bytes.size() <= count * kDenseSpacing) {
        walker.list(config, bytes, at, hits);
    } else {
        const std::size_t part = (bytes.size() + kParts - 1) / kParts;
        for (std::size_t begin = 0; begin < bytes.size(); begin += part)
            listHits(walker, config, bytes.subspan(begin, std::min(part, bytes.size() - begin)), at + begin,
                     hits);
    }
}

std::size_t fatalByte(Walker& walker, Config config, Bytes bytes)
{
    std::size_t alive = 0;
    for (std::size_t dead = bytes.size(); dead - alive > 1;) {
        const std::size_t middle = alive + (dead - alive) / 2;
        Config trial = config;
        walker.advance(trial, bytes.subspan(alive, middle - alive));
        if (walker.isDead(trial)) {
            dead = middle;
        } else {
            alive = middle;
            config = std::move(trial);
        }
    }
    return alive;
}

} // namespace automata
