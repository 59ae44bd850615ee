#include "core/match/spans/span_finder.h"

namespace automata {

SpanFinder::SpanFinder(const SpanLayer& layer, const Method& method, const Text& text, BlockDetail detail,
                       MatchOutput& output, const Control& control)
    : m_lengths(layer.lengths), m_reversed(*layer.reversed), m_size(text.size()),
      m_stop{.stop = control.stop},
      m_hits(method, text, detail, std::min(control.budget.maxBytes / 4, 32 * kMiB)),
      m_tile(m_reversed, text, layer.isa), m_walk(*m_reversed.ordered, m_lengths, m_tile, output)
{
}

void SpanFinder::findUpToBarrier(Offset end, Offset resume)
{
    find(m_done, end, {});
    m_hits.dropBefore(m_tried = m_done = resume);
}

void SpanFinder::findUpToHorizon(Offset known)
{
    constexpr Offset kShortestStretch = 32 * kKiB;
    const Offset margin = m_lengths.longest.value_or(kMiB) < kMiB ? *m_lengths.longest + 1 : kBarrierReach;
    if (known < m_tried + kShortestStretch + margin)
        return;
    m_tried = known - margin;
    if (const std::optional<Offset> limit = horizon(m_tried, known)) {
        find(m_done, m_tried, traceBack(m_tried, *limit, {}));
        m_hits.dropBefore(m_done = m_tried);
    }
}

void SpanFinder::findToEnd(std::vector<Hit> lastHits)
{
    StateSet live = m_tile.atEndOfText(lastHits);
    m_hits.setLast(std::move(lastHits));
    find(m_done, m_size, live);
    m_tile.trace(m_size, m_size, {}, live);
    m_walk.walkTile();
}

void SpanFinder::findInside(const HitBlock& block, Bytes bytes)
{
    m_tile.text().lend(block.begin, bytes);
    m_walk.restart();
    m_hits.add(block);
    find(block.inner.begin, block.inner.end, {});
    m_hits.dropBefore(block.end);
}

/// A place up to `limit` after which the text does not matter to the live states at `at`.
std::optional<Offset> SpanFinder::horizon(Offset at, Offset limit)
{
    const bool bounded = m_lengths.longest && *m_lengths.longest < limit - at;
    const Offset end = bounded ? at + *m_lengths.longest + 1 : limit;
    const Bytes text = m_tile.text().read(at, std::min(end - at, kBarrierReach));
    const auto barrier =
        std::ranges::find_if(text, [&](std::uint8_t byte) { return m_reversed.barriers[byte]; });
    if (barrier != text.end())
        return at + (barrier - text.begin()) + 1;
    return bounded ? std::optional(end) : std::nullopt;
}

/// The live states at `begin`, from those at `end`. A pattern's ends beyond its own horizon are left out,
/// so that one rule without a horizon does not have all the others read again.
StateSet SpanFinder::traceBack(Offset begin, Offset end, StateSet live)
{
    const std::size_t feed =
        asChars(m_tile.text().read(begin, std::min(end - begin, kBarrierReach))).find('\n');
    const Offset lineEnd = feed == std::string_view::npos ? end : begin + feed + 1;
    const auto isBeyond = [&](Offset at, PatternId pattern) {
        return at - begin > m_lengths.ofPattern[pattern].most.value_or(at) ||
               (at >= lineEnd && !m_reversed.readsLineFeed[pattern]);
    };
    while ((end = live.empty() ? m_hits.endOfHits(begin, end) : end) > begin) {
        m_stop.check();
        const Offset from = end - std::min(end - begin, LiveStates::kTile);
        m_hits.collect(from, end, m_ends);
        std::erase_if(m_ends.hits, [&](const Hit& hit) { return isBeyond(hit.end, hit.pattern); });
        std::erase_if(m_ends.everywhere, [&](PatternId pattern) { return isBeyond(from, pattern); });
        if (!live.empty() || !m_ends.empty())
            m_tile.trace(from, end, m_ends, live);
        end = from;
    }
    return live;
}

/// Reports the spans from `begin` to `end`, where the states `live` are.
void SpanFinder::find(Offset begin, Offset end, StateSet live)
{
    constexpr Offset kMostParts = 4096;
    if (live.empty())
        end = m_hits.endOfHits(begin, end);
    if (end == begin)
        return;
    if (end - begin <= LiveStates::kTile) {
        m_stop.check();
        m_hits.collect(begin, end, m_ends);
        m_tile.trace(begin, end, m_ends, live);
        m_walk.walkTile();
        return;
    }
    Offset step = LiveStates::kTile;
    while (step * kMostParts < end - begin)
        step *= kMostParts;
    const auto endOf = [&](std::size_t part) { return std::min(begin + (part + 1) * step, end); };
    std::vector<StateSet> liveAtEnd((end - begin + step - 1) / step);
    liveAtEnd.back() = std::move(live);
    for (std::size_t part = liveAtEnd.size() - 1; part > 0; --part) {
        const Offset from = endOf(part - 1);
        if (liveAtEnd[part].empty() && m_hits.endOfHits(from, endOf(part)) == from)
            continue;
        const std::optional<Offset> limit = horizon(from, endOf(part));
        liveAtEnd[part - 1] =
            traceBack(from, limit.value_or(endOf(part)), limit ? StateSet() : liveAtEnd[part]);
    }
    for (std::size_t part = 0; part < liveAtEnd.size(); ++part)
        find(begin + part * step, endOf(part), std::move(liveAtEnd[part]));
}

} // namespace automata
