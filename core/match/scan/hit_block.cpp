#include "core/match/scan/hit_block.h"

#include "core/match/kernels/kernels.h"

#include <bit>
#include <utility>

namespace automata {

Walker& BlockLister::walker()
{
    if (!m_walker)
        m_walker = m_method.walker();
    return *m_walker;
}

void BlockLister::list(Config& config, Bytes bytes, Offset at, std::optional<BlockDetail> detail,
                       HitBlock& block)
{
    const std::uint64_t dense = bytes.size() / 32 + 64;
    block.begin = at;
    block.end = at + bytes.size();
    block.entry = config;
    block.hits.clear();
    block.patternCounts.clear();
    block.lines.clear();
    block.inner.end = block.inner.begin;
    block.inner.found.clear();
    block.inner.patternCounts.clear();
    block.isOnlyCounted = !detail;
    if (!detail || (detail == BlockDetail::SparseHitsOfOne && m_lastWasDense)) {
        block.count = walker().advance(config, bytes);
        m_lastWasDense = block.count >= dense;
        if (detail)
            block.patternCounts.emplace_back(PatternId{}, block.count);
        return;
    }
    walker().list(config, bytes, at, block.hits);
    block.count = block.hits.size();
    m_lastWasDense = block.count >= dense;
    if (detail == BlockDetail::Lines)
        findLines(block, bytes);
    else if (detail == BlockDetail::PatternCounts)
        sortOut(block, 1);
    else if (detail != BlockDetail::Hits && m_lastWasDense)
        sortOut(block, dense);
}

void BlockLister::restore(HitBlock& block, BlockDetail detail)
{
    if (!block.isOnlyCounted)
        return;
    Config config = block.entry;
    list(config, m_text.read(block.begin, block.end - block.begin, m_buffer), block.begin, detail, block);
}

void BlockLister::keepOnlyCounts(HitBlock& block)
{
    const auto counted = std::exchange(block.patternCounts, {});
    sortOut(block, 1);
    block.hits = std::vector<Hit>();
    block.patternCounts.insert(block.patternCounts.end(), counted.begin(), counted.end());
}

void BlockLister::sortOut(HitBlock& block, std::uint64_t least)
{
    for (const Hit& hit : block.hits) {
        if (raw(hit.pattern) >= m_counts.size())
            m_counts.resize(raw(hit.pattern) + 1);
        if (m_counts[hit.pattern]++ == 0)
            block.patternCounts.emplace_back(hit.pattern, 0);
    }
    std::erase_if(block.hits, [&](const Hit& hit) { return m_counts[hit.pattern] >= least; });
    for (auto& [pattern, count] : block.patternCounts)
        count = std::exchange(m_counts[pattern], 0);
    std::erase_if(block.patternCounts, [&](const auto& counted) { return counted.second < least; });
}

void BlockLister::findLines(HitBlock& block, Bytes bytes)
{
    markLineFeeds(bytes, m_feeds);
    const Kernels& kernels = kernelsFor(Isa::Auto);
    std::size_t countedWords = 0;
    std::uint64_t counted = 0;
    const auto lineEndingAt = [&](std::size_t end) {
        std::size_t word = end / kWordBytes;
        Word before = m_feeds[word] & ((Word{1} << end % kWordBytes) - 1);
        counted += kernels.countBits(&m_feeds[countedWords], word - countedWords);
        countedWords = word;
        BlockLine line{.feedsBefore = static_cast<std::uint32_t>(counted + std::popcount(before)),
                       .afterReturn = end > 0 && bytes[end - 1] == '\r'};
        if (line.feedsBefore > 0) {
            while (before == 0)
                before = m_feeds[--word];
            line.start = static_cast<std::uint32_t>(word * kWordBytes + std::bit_width(before));
        }
        return line;
    };
    block.lines.reserve(block.hits.size() + 1);
    for (const Hit& hit : block.hits)
        block.lines.push_back(lineEndingAt(hit.end - block.begin));
    block.lines.push_back(lineEndingAt(bytes.size()));
}

} // namespace automata
