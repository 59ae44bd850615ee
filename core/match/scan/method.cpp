#include "core/match/scan/method.h"

#include "core/match/scan/routes.h"
#include "core/support/translation.h"

namespace automata {

void Walker::list(Config& config, Bytes bytes, Offset at, std::vector<Hit>& hits)
{
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        appendHits(accepted(config), afterOf(bytes[i], Unit::Byte), at + i, hits);
        advance(config, bytes.subspan(i, 1));
    }
}

SummaryPtr Walker::summarize(const Chunk& chunk, const Config& known)
{
    // Long enough for most counted repeats and lines, yet a small share of the chunk.
    const std::size_t warmUp = std::clamp<Offset>((chunk.end - chunk.begin) / 64, 16, 4 * kKiB);
    Config entry = known;
    advance(entry, chunk.before(warmUp));
    if (isDead(entry))
        entry = known;
    std::vector<Routes::Route> routes{{entry, walk(entry, chunk)}};
    const bool guessed = chunk.begin != 0;
    return std::make_shared<Routes>(
        std::move(routes),
        Picture{.title = guessed ? translated("guess") : translated("start"), .guessed = guessed});
}

Passage Walker::walk(Config entry, const Chunk& chunk)
{
    Passage passage{std::move(entry)};
    if (!isDead(passage.exit)) {
        chunk.forEachBlock([&](Bytes block, Offset) {
            passage.count += advance(passage.exit, block);
            return !isDead(passage.exit);
        });
    }
    return passage;
}

} // namespace automata
