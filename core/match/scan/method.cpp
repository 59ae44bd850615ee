#include "core/match/scan/method.h"

#include "core/match/scan/routes.h"

#include <algorithm>

namespace automata {
namespace {

class WalkerMethod final : public Method {
public:
    WalkerMethod(Config start, Traits traits, std::function<std::unique_ptr<Walker>()> makeWalker)
        : m_start(std::move(start)), m_traits(traits), m_makeWalker(std::move(makeWalker))
    {
    }

    [[nodiscard]] Config start() const override { return m_start; }
    [[nodiscard]] std::unique_ptr<Walker> walker() const override { return m_makeWalker(); }
    [[nodiscard]] Traits traits() const override { return m_traits; }

private:
    Config m_start;
    Traits m_traits;
    std::function<std::unique_ptr<Walker>()> m_makeWalker;
};

} // namespace

void Walker::list(Config& config, Bytes bytes, Offset at, std::vector<Hit>& hits)
{
    constexpr std::size_t kParts = 8;
    constexpr std::size_t kDenseSpacing = 64;
    Config exit = config;
    const std::uint64_t count = advance(exit, bytes);
    if (count == 0) {
        config = std::move(exit);
    } else if (bytes.size() <= count * kDenseSpacing) {
        for (std::size_t i = 0; i < bytes.size(); ++i) {
            appendHits(accepted(config), afterOf(bytes[i], Unit::Byte), at + i, hits);
            advance(config, bytes.subspan(i, 1));
        }
    } else {
        const std::size_t part = (bytes.size() + kParts - 1) / kParts;
        for (std::size_t begin = 0; begin < bytes.size(); begin += part)
            Walker::list(config, bytes.subspan(begin, std::min(part, bytes.size() - begin)), at + begin,
                         hits);
    }
}

SummaryPtr Walker::summarize(const Chunk& chunk, const Config& known)
{
    const Config entry = guess(chunk, known);
    return Routes::single({entry, walk(entry, chunk)}, chunk.begin != 0);
}

Config Walker::guess(const Chunk& chunk, const Config& known)
{
    // Long enough for most counted repeats and lines, yet a small share of the chunk.
    const std::size_t warmUp = std::clamp<Offset>((chunk.end - chunk.begin) / 64, 16, 4 * kKiB);
    Config entry = known;
    advance(entry, chunk.before(warmUp));
    return isDead(entry) ? known : entry;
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

std::shared_ptr<const Method> makeMethod(Config start, Method::Traits traits,
                                         std::function<std::unique_ptr<Walker>()> makeWalker)
{
    return std::make_shared<const WalkerMethod>(std::move(start), traits, std::move(makeWalker));
}

} // namespace automata
