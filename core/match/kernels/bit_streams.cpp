#include "core/match/kernels/bit_streams.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <tuple>
#include <utility>

namespace automata {
namespace {

constexpr double kOperationCost = 10;
constexpr double kScalarWordCost = 0.9;

/// The bits of a state that loops on `loop`: an addition carries each active bit along its run of marks.
Word closeWord(Word bits, Word carry, Word loop)
{
    const Word starts = (bits << 1 | carry) & loop;
    return bits | ((((starts + loop) ^ loop) | starts) & loop);
}

} // namespace

BitStreams::BitStreams(const StreamGraph& graph, Isa isa)
    : m_graph(graph), m_kernels(kernelsFor(isa)), m_slots(graph.streams.size()), m_marks(graph.sets.size()),
      m_scheduled((graph.streams.size() + 63) / 64), m_cycleRests(graph.streams.size(), 0)
{
}

void BitStreams::advance(StateSet& active, Bytes bytes, HitCounter& found)
{
    for (; !bytes.empty() && !active.empty(); bytes = bytes.subspan(m_tile.size())) {
        // The first tile ends on a cache line, so that no later load straddles two.
        beginTile(bytes.first(std::min(
            bytes.size(), kTileBytes - reinterpret_cast<std::uintptr_t>(bytes.data()) % kWordBytes)));
        m_prefetchStep = kTileWords / (std::exchange(m_operations, 0) + 1) + 1;
        m_ahead = m_tile;
        runTile(active, &found);
    }
}

void BitStreams::trace(StateSet& active, Bytes tile, std::span<const Seed> seeds)
{
    m_traced.resize(m_graph.streamOf.size());
    for (const auto& [state, bits] : m_kept) {
        m_traced[state] = nullptr;
        m_free.push_back(bits);
    }
    m_kept.clear();
    beginTile(tile);
    for (const Seed& seed : seeds) {
        owned(m_graph.streamOf[seed.state])[seed.byte / kWordBytes] |= Word{1} << seed.byte % kWordBytes;
        schedule(m_graph.streamOf[seed.state]);
    }
    runTile(active, nullptr);
}

void BitStreams::beginTile(Bytes tile)
{
    m_tile = tile;
    m_words = (m_tile.size() + 8 * kWordBytes - 1) / (8 * kWordBytes) * 8;
    ++m_tileNumber;
}

void BitStreams::runTile(StateSet& active, HitCounter* found)
{
    const std::size_t knownHits = found != nullptr && found->hits != nullptr ? found->hits->size() : 0;
    for (const StateId state : active) {
        m_slots[m_graph.streamOf[state]].carry = true;
        schedule(m_graph.streamOf[state]);
    }
    for (const StreamGraph::Link& idle : m_graph.idle) {
        *(m_slots[idle.to].bits = allocate()) = marks(idle.on);
        schedule(idle.to);
    }
    active.clear();
    const std::size_t last = m_tile.size() - 1;
    std::uint32_t closedUpTo = 0;
    for (std::size_t word = 0; word < m_scheduled.size(); ++word) {
        while (m_scheduled[word] != 0) {
            const auto id = static_cast<StreamId>(
                64 * word + static_cast<std::size_t>(std::countr_zero(m_scheduled[word])));
            const StreamGraph::Stream& stream = m_graph.streams[id];
            if (stream.cycleEnd - stream.cycleBegin > 1 && closedUpTo < stream.cycleEnd) {
                // This schedules members of the cycle, perhaps from an earlier word on.
                closeCycle(stream.cycleBegin, closedUpTo = stream.cycleEnd);
                word = stream.cycleBegin / 64;
                continue;
            }
            m_scheduled[word] &= m_scheduled[word] - 1;
            if (stream.loop != StreamGraph::kNoSet && closedUpTo < stream.cycleEnd)
                closeLoop(id);
            Slot& slot = m_slots[id];
            const Bits& bits = slot.bits != nullptr ? *slot.bits : m_zeros;
            if (stream.state == kNoState) {
                report(id, bits, *found);
            } else {
                flowOn(id, bits);
                if ((bits[last / 64] >> last % 64 & 1) != 0)
                    active.push_back(stream.state);
            }
            if (slot.bits != nullptr && found != nullptr) {
                m_free.push_back(slot.bits);
            } else if (slot.bits != nullptr) {
                m_traced[stream.state] = slot.bits->data();
                m_kept.emplace_back(stream.state, slot.bits);
            }
            slot = {};
        }
    }
    std::sort(active.begin(), active.end());
    if (found != nullptr && found->hits != nullptr)
        sortHits(std::span(*found->hits).subspan(knownHits), found->offsetOf(m_tile.data()));
}

/// They come pattern by pattern, ascending. Many are sorted by counting those at each byte.
void BitStreams::sortHits(std::span<Hit> hits, Offset tileBegin)
{
    constexpr std::size_t kFewHits = 128;
    if (hits.empty() || hits.front().pattern == hits.back().pattern)
        return;
    if (hits.size() < kFewHits) {
        std::ranges::sort(hits);
        return;
    }
    m_unsorted.assign(hits.begin(), hits.end());
    m_places.assign(m_tile.size(), 0);
    for (const Hit& hit : m_unsorted)
        ++m_places[hit.end - tileBegin];
    std::exclusive_scan(m_places.begin(), m_places.end(), m_places.begin(), 0U);
    for (const Hit& hit : m_unsorted)
        hits[m_places[hit.end - tileBegin]++] = hit;
}

void BitStreams::report(StreamId id, const Bits& bits, HitCounter& found) const
{
    found.count += m_kernels.countBits(bits.data(), m_words);
    if (found.hits == nullptr)
        return;
    const auto pattern = static_cast<PatternId>(raw(id) - m_graph.streamOf.size());
    const Offset at = found.offsetOf(m_tile.data());
    for (std::size_t word = 0; word < m_words; ++word)
        for (Word rest = bits[word]; rest != 0; rest &= rest - 1)
            appendHit(at + word * kWordBytes + static_cast<std::size_t>(std::countr_zero(rest)), pattern,
                      *found.hits);
}

void BitStreams::flowOn(StreamId id, const Bits& bits)
{
    const std::uint32_t cycleEnd = m_graph.streams[id].cycleEnd;
    const bool carry = m_slots[id].carry;
    for (const StreamGraph::Link& link : m_graph.links[id]) {
        if (raw(link.to) < cycleEnd)
            continue;
        m_work += kOperationCost + m_kernels.shiftCost * static_cast<double>(m_words);
        prefetch();
        if (link.on == StreamGraph::kNoSet) {
            Bits& to = owned(link.to);
            for (std::size_t i = 0; i < m_words; ++i)
                to[i] |= bits[i];
            schedule(link.to);
            continue;
        }
        const Bits& on = marks(link.on);
        Slot& target = m_slots[link.to];
        const bool add = target.bits != nullptr;
        Bits* const to = add ? target.bits : allocate();
        if (m_kernels.shift(bits.data(), carry, on.data(), m_words, to->data(), add)) {
            target.bits = to;
            schedule(link.to);
        } else if (!add) {
            m_free.push_back(to);
        }
    }
}

void BitStreams::closeLoop(StreamId id)
{
    const Bits& loop = marks(m_graph.streams[id].loop);
    Bits& bits = owned(id);
    Word carry = m_slots[id].carry ? 1 : 0;
    for (std::size_t i = 0, words = m_words; i < words; ++i) {
        bits[i] = closeWord(bits[i], carry, loop[i]);
        carry = bits[i] >> 63;
    }
    m_work += kScalarWordCost * static_cast<double>(m_words);
}

void BitStreams::closeCycle(std::uint32_t begin, std::uint32_t end)
{
    constexpr std::uint8_t kRestingTiles = 64;
    std::uint8_t& rest = m_cycleRests[StreamId{begin}];
    if (rest > 0)
        --rest;
    else if (closeCycleByTiles(begin, end))
        return;
    else
        rest = kRestingTiles;
    closeCycleByWords(begin, end);
}

/// Takes each link for the whole tile, a few times. That is enough where the text seldom goes round the
/// cycle but for its loops of one state, as ASCII does under `.*`. False if bits are still to be spread.
bool BitStreams::closeCycleByTiles(std::uint32_t begin, std::uint32_t end)
{
    m_queue.clear();
    for (std::uint32_t member = begin; member < end; ++member)
        if (const StreamId id{member}; m_slots[id].bits != nullptr || m_slots[id].carry)
            enqueue(id);
    const std::size_t most = 2 * m_queue.size() + 6;
    for (std::size_t next = 0; next < m_queue.size(); ++next) {
        const StreamId id = m_queue[next];
        m_slots[id].queued = false;
        if (next >= most)
            continue;
        if (m_graph.streams[id].loop != StreamGraph::kNoSet)
            closeLoop(id);
        const Bits& bits = owned(id);
        for (const StreamGraph::Link& link : m_graph.links[id]) {
            if (raw(link.to) >= end)
                continue;
            m_work += kOperationCost + 2 * m_kernels.shiftCost * static_cast<double>(m_words);
            if (link.on == StreamGraph::kNoSet)
                mergeInCycle(bits, link.to);
            else if (m_kernels.shift(bits.data(), m_slots[id].carry, marks(link.on).data(), m_words,
                                     m_shifted.data(), false))
                mergeInCycle(m_shifted, link.to);
        }
    }
    return m_queue.size() <= most;
}

void BitStreams::mergeInCycle(const Bits& arriving, StreamId to)
{
    Bits& bits = owned(to);
    Word added = 0;
    for (std::size_t i = 0, words = m_words; i < words; ++i) {
        added |= arriving[i] & ~bits[i];
        bits[i] |= arriving[i];
    }
    schedule(to);
    if (added != 0)
        enqueue(to);
}

/// Word by word, spreads the bits round the cycle until nothing changes. It looks only at the members that
/// have bits from outside, and at those that the spreading reaches.
void BitStreams::closeCycleByWords(std::uint32_t begin, std::uint32_t end)
{
    m_entered.clear();
    m_queue.clear();
    for (std::uint32_t member = begin; member < end; ++member) {
        const StreamId id{member};
        if (m_slots[id].bits != nullptr)
            m_entered.push_back(id);
        if (m_slots[id].carry) {
            std::ignore = owned(id);
            enqueue(id);
        }
    }
    for (std::size_t word = 0; word * kWordBytes < m_tile.size(); ++word) {
        for (const StreamId id : m_entered)
            if ((*m_slots[id].bits)[word] != 0)
                enqueue(id);
        for (std::size_t next = 0; next < m_queue.size();)
            spreadInCycle(m_queue[next++], word);
        // Those that are active after the word's last byte go on in the next.
        std::size_t kept = 0;
        for (const StreamId id : m_queue)
            if (Slot& slot = m_slots[id]; (*slot.bits)[word] >> 63 != 0 && !std::exchange(slot.queued, true))
                m_queue[kept++] = id;
        m_queue.resize(kept);
        m_work += kScalarWordCost * static_cast<double>(m_entered.size() + 1);
    }
}

inline void BitStreams::enqueue(StreamId id)
{
    if (!std::exchange(m_slots[id].queued, true))
        m_queue.push_back(id);
}

inline void BitStreams::spreadInCycle(StreamId id, std::size_t word)
{
    const StreamGraph::Stream& stream = m_graph.streams[id];
    Slot& slot = m_slots[id];
    slot.queued = false;
    const Word carry = word == 0 ? static_cast<Word>(slot.carry) : (*slot.bits)[word - 1] >> 63;
    Word& bits = (*slot.bits)[word];
    if (stream.loop != StreamGraph::kNoSet)
        bits = closeWord(bits, carry, marks(stream.loop)[word]);
    for (const StreamGraph::Link& link : m_graph.links[id]) {
        if (raw(link.to) >= stream.cycleEnd)
            continue;
        const Word arriving =
            link.on == StreamGraph::kNoSet ? bits : (bits << 1 | carry) & marks(link.on)[word];
        const Bits* const known = m_slots[link.to].bits;
        if ((arriving & ~(known != nullptr ? (*known)[word] : 0)) == 0)
            continue;
        owned(link.to)[word] |= arriving;
        schedule(link.to);
        enqueue(link.to);
    }
    m_work += kOperationCost + 2 * static_cast<double>(m_graph.links[id].size());
}

/// A share of the text ahead with each operation, so that memory is read while this tile is worked on.
void BitStreams::prefetch()
{
    ++m_operations;
    const std::size_t length = std::min(m_ahead.size(), m_prefetchStep * kWordBytes);
    for (std::size_t at = 0; at < length; at += kWordBytes)
        prefetchAhead(m_ahead.data() + at);
    m_ahead = m_ahead.subspan(length);
}

const BitStreams::Bits& BitStreams::mark(SetId set)
{
    Marks& known = m_marks[set];
    known = {known.bits != nullptr ? known.bits : allocate(), m_tileNumber};
    Word* const bits = known.bits->data();
    const ByteSet& bytes = m_graph.sets[set];
    const std::size_t whole = m_tile.size() / kWordBytes;
    if (bytes.isRange && bytes.width == 0xFF) {
        std::fill_n(bits, whole, ~Word{0});
    } else {
        prefetch();
        m_kernels.mark(bytes, m_tile.data(), whole, bits);
        m_work += kOperationCost + m_kernels.markCost * static_cast<double>(whole);
    }
    std::fill(bits + whole, bits + m_words, 0);
    for (std::size_t at = whole * kWordBytes; at < m_tile.size(); ++at)
        bits[whole] |= static_cast<Word>(bytes.has[m_tile[at]]) << at % 64;
    return *known.bits;
}

BitStreams::Bits& BitStreams::owned(StreamId id)
{
    Bits*& bits = m_slots[id].bits;
    if (bits == nullptr)
        std::fill_n((bits = allocate())->data(), m_words, 0);
    return *bits;
}

BitStreams::Bits* BitStreams::allocate()
{
    if (m_free.empty())
        return &m_pool.emplace_back();
    Bits* const bits = m_free.back();
    m_free.pop_back();
    return bits;
}

} // namespace automata
