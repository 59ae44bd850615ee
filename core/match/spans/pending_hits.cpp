#include "core/match/spans/pending_hits.h"

#include <algorithm>

namespace automata {
namespace {

std::span<const Hit> hitsWithin(std::span<const Hit> hits, Offset begin, Offset end)
{
    const auto first = std::ranges::lower_bound(hits, begin, {}, &Hit::end);
    return {first, std::ranges::lower_bound(first, hits.end(), end, {}, &Hit::end)};
}

} // namespace

void PendingHits::add(const HitBlock& block)
{
    constexpr Offset kShortBlock = 4 * kKiB;
    makeRoom();
    // Tiny chunks are joined, so that the blocks stay few.
    if (m_blocks.empty() || block.end - m_blocks.back().begin > kShortBlock) {
        m_blocks.push_back({block.begin,
                            block.end,
                            block.entry,
                            block.count,
                            block.hits,
                            block.patternCounts,
                            {},
                            block.isOnlyCounted});
    } else {
        HitBlock& last = m_blocks.back();
        last.end = block.end;
        last.isOnlyCounted = last.isOnlyCounted || block.isOnlyCounted;
        std::ranges::copy(block.hits, std::back_inserter(last.hits));
        std::ranges::copy(block.patternCounts, std::back_inserter(last.patternCounts));
    }
    m_bytes += (block.hits.size() + block.patternCounts.size()) * sizeof(Hit);
}

void PendingHits::makeRoom()
{
    if (m_bytes <= m_maxBytes)
        return;
    m_bytes = 0;
    for (HitBlock& block : m_blocks) {
        m_lister.keepOnlyCounts(block);
        m_bytes += block.bytes();
    }
    if (m_bytes <= m_maxBytes / 2)
        return;
    for (HitBlock& block : m_blocks)
        if (block.bytes() > sizeof(Hit))
            block = {.begin = block.begin, .end = block.end, .entry = block.entry, .isOnlyCounted = true};
    m_bytes = 0;
}

void PendingHits::dropBefore(Offset offset)
{
    for (; !m_blocks.empty() && m_blocks.front().end <= offset; m_blocks.pop_front())
        m_bytes -= std::min(m_bytes, m_blocks.front().bytes());
}

void PendingHits::restore(HitBlock& block)
{
    if (!block.isOnlyCounted)
        return;
    makeRoom();
    m_lister.restore(block, m_detail);
    m_bytes += block.bytes();
}

Offset PendingHits::endOfHits(Offset begin, Offset end)
{
    if (const auto hits = hitsWithin(m_last, begin, end); !hits.empty())
        return hits.back().end + 1;
    for (auto block = std::ranges::lower_bound(m_blocks, end, {}, &HitBlock::begin);
         block != m_blocks.begin() && std::prev(block)->end > begin;) {
        restore(*--block);
        if (!block->patternCounts.empty())
            return std::min(block->end, end);
        if (const auto hits = hitsWithin(block->hits, begin, end); !hits.empty())
            return hits.back().end + 1;
    }
    return begin;
}

void PendingHits::collect(Offset begin, Offset end, MatchEnds& ends)
{
    ends.hits.clear();
    ends.everywhere.clear();
    for (auto block = std::ranges::upper_bound(m_blocks, begin, {}, &HitBlock::end);
         block != m_blocks.end() && block->begin < end; ++block) {
        restore(*block);
        std::ranges::copy(hitsWithin(block->hits, begin, end), std::back_inserter(ends.hits));
        for (const auto& [pattern, count] : block->patternCounts)
            ends.everywhere.push_back(pattern);
    }
    std::ranges::copy(hitsWithin(m_last, begin, end), std::back_inserter(ends.hits));
}

} // namespace automata
