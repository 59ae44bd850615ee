#include "core/match/kernels/bit_streams.h"

#include <algorithm>
#include <bit>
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
      m_scheduled((graph.streams.size() + 63) / 64)
{
}

std::uint64_t BitStreams::advance(StateSet& active, Bytes bytes, const OnMatch& onMatch)
{
    constexpr std::size_t kTileBytes = kTileWords * kWordBytes;
    std::uint64_t count = 0;
    for (std::size_t at = 0; !bytes.empty() && !active.empty(); at += m_tile.size()) {
        // The first tile ends on a cache line, so that no later load straddles two.
        m_tile = bytes.first(
            std::min(bytes.size(), kTileBytes - reinterpret_cast<std::uintptr_t>(bytes.data()) % kWordBytes));
        bytes = bytes.subspan(m_tile.size());
        m_prefetchStep = kTileWords / (std::exchange(m_operations, 0) + 1) + 1;
        m_ahead = m_tile;
        m_words = (m_tile.size() + 8 * kWordBytes - 1) / (8 * kWordBytes) * 8;
        ++m_tileNumber;
        count += runTile(active, at, onMatch);
    }
    return count;
}

std::uint64_t BitStreams::runTile(StateSet& active, std::size_t at, const OnMatch& onMatch)
{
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
    std::uint64_t count = 0;
    std::uint32_t closedUpTo = 0;
    for (std::size_t word = 0; word < m_scheduled.size(); ++word) {
        while (m_scheduled[word] != 0) {
            const auto id = static_cast<StreamId>(
                64 * word + static_cast<std::size_t>(std::countr_zero(m_scheduled[word])));
            const StreamGraph::Stream& stream = m_graph.streams[id];
            if (stream.cycleEnd - stream.cycleBegin > 1 && closedUpTo < stream.cycleEnd) {
                // This schedules the whole cycle, perhaps from an earlier word on.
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
                count += m_kernels.countBits(bits.data(), m_words);
                if (onMatch)
                    report(id, bits, at, onMatch);
            } else {
                flowOn(id, bits);
                if ((bits[last / 64] >> last % 64 & 1) != 0)
                    active.push_back(stream.state);
            }
            if (slot.bits != nullptr)
                m_free.push_back(slot.bits);
            slot = {};
        }
    }
    std::sort(active.begin(), active.end());
    return count;
}

void BitStreams::report(StreamId id, const Bits& bits, std::size_t at, const OnMatch& onMatch) const
{
    const auto pattern = static_cast<PatternId>(raw(id) - m_graph.streamOf.size());
    for (std::size_t word = 0; word < m_words; ++word)
        for (Word rest = bits[word]; rest != 0; rest &= rest - 1)
            onMatch(at + word * kWordBytes + static_cast<std::size_t>(std::countr_zero(rest)), pattern);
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

/// Word by word, spreads the bits round the cycle until nothing changes.
void BitStreams::closeCycle(std::uint32_t begin, std::uint32_t end)
{
    for (std::uint32_t member = begin; member < end; ++member) {
        std::ignore = owned(StreamId{member});
        schedule(StreamId{member});
    }
    std::vector<StreamId> queue;
    for (std::size_t word = 0; word * kWordBytes < m_tile.size(); ++word) {
        for (std::uint32_t member = begin; member < end; ++member) {
            Slot& slot = m_slots[StreamId{member}];
            slot.queued =
                (*slot.bits)[word] != 0 || (word == 0 ? slot.carry : (*slot.bits)[word - 1] >> 63 != 0);
            if (slot.queued)
                queue.push_back(StreamId{member});
        }
        for (std::size_t next = 0; next < queue.size(); ++next)
            spreadInCycle(queue[next], word, queue);
        queue.clear();
        m_work += kScalarWordCost * (end - begin);
    }
}

void BitStreams::spreadInCycle(StreamId id, std::size_t word, std::vector<StreamId>& queue)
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
        Slot& target = m_slots[link.to];
        const Word arriving =
            link.on == StreamGraph::kNoSet ? bits : (bits << 1 | carry) & marks(link.on)[word];
        if ((arriving & ~(*target.bits)[word]) == 0)
            continue;
        (*target.bits)[word] |= arriving;
        if (!std::exchange(target.queued, true))
            queue.push_back(link.to);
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

const BitStreams::Bits& BitStreams::marks(SetId set)
{
    Marks& known = m_marks[set];
    if (known.tile == m_tileNumber)
        return *known.bits;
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
