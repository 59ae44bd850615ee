#include "core/sfa/kernels.h"

#include "core/support/control.h"

#include <algorithm>
#include <cstring>
#include <new>

namespace automata {
namespace {

constexpr std::size_t kKernelSlots = std::size_t{1} << 16;
constexpr std::size_t kLargestKernelArena = 8 * kMiB;

} // namespace

std::byte* KernelSet::Access::startDraft()
{
    if (m_slotsLeft == 0)
        takeArena();
    std::memset(m_draft + m_set.m_kernelBytes - kCodeWord, 0, kCodeWord);
    return m_draft;
}

void KernelSet::Access::takeArena()
{
    Arena arena;
    arena.reserve(m_nextSlots * m_set.m_kernelBytes);
    const std::scoped_lock lock(m_set.m_arenasMutex);
    if (m_set.m_arenas.size() + 1 >= kKernelSlots)
        throw std::bad_alloc();
    m_draftId = static_cast<std::uint32_t>(m_set.m_arenas.size() * kKernelSlots);
    const Arena& kept = m_set.m_arenas.emplace_back(std::move(arena));
    m_slotsLeft = std::min(kKernelSlots, kept.capacity() / m_set.m_kernelBytes);
    // Arenas grow fast, so that most kernels lie in huge pages.
    m_nextSlots = std::clamp<std::size_t>(kLargestKernelArena / m_set.m_kernelBytes, 1,
                                          std::min(8 * m_slotsLeft, kKernelSlots));
    m_draft = kept.as();
}

KernelId KernelSet::Access::intern()
{
    const MappingCode kernel{m_draft, m_set.m_kernelBytes};
    const MappingTable::Key key = MappingTable::keyOf(m_set.m_fingerprint(kernel));
    Shard& shard = m_set.m_shards[key % kShards];
    const std::scoped_lock lock(shard.mutex);
    if (const auto known = shard.ids.find(key, [&](std::uint32_t id) {
            return equalCodes({(*this)[KernelId{id}], kernel.size()}, kernel);
        }))
        return KernelId{*known};
    shard.ids.reserve(shard.size + 1, 1);
    shard.ids.insert(MappingTable::Entry::of(key, m_draftId));
    ++shard.size;
    m_set.m_size.fetch_add(1, std::memory_order_relaxed);
    m_draft += kernel.size();
    --m_slotsLeft;
    return KernelId{m_draftId++};
}

const std::byte* KernelSet::Access::operator[](KernelId id)
{
    if (raw(id) / kKernelSlots >= m_arenas.size()) {
        const std::scoped_lock lock(m_set.m_arenasMutex);
        while (m_arenas.size() < m_set.m_arenas.size())
            m_arenas.push_back(m_set.m_arenas[m_arenas.size()].as());
    }
    return m_arenas[raw(id) / kKernelSlots] + raw(id) % kKernelSlots * m_set.m_kernelBytes;
}

std::optional<KernelId> KernelSet::find(MappingCode kernel) const
{
    const MappingTable::Key key = MappingTable::keyOf(m_fingerprint(kernel));
    const auto known = m_shards[key % kShards].ids.find(
        key, [&](std::uint32_t id) { return equalCodes({(*this)[KernelId{id}], m_kernelBytes}, kernel); });
    return known ? std::optional(KernelId{*known}) : std::nullopt;
}

const std::byte* KernelSet::operator[](KernelId id) const
{
    return m_arenas[raw(id) / kKernelSlots].as() + raw(id) % kKernelSlots * m_kernelBytes;
}

std::size_t KernelSet::bytes() const
{
    // A table that grows fourfold is about a third full.
    return m_size.load(std::memory_order_relaxed) * (m_kernelBytes + 3 * sizeof(MappingTable::Entry));
}

} // namespace automata
