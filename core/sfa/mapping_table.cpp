#include "core/sfa/mapping_table.h"

#include "core/support/parallel.h"

#include <algorithm>
#include <array>
#include <utility>

namespace automata {

void MappingTable::insert(Entry entry)
{
    std::size_t slot = home(entry.key());
    while (!take(slot, entry))
        slot = after(slot);
}

int MappingTable::bitsFor(std::size_t entries) const
{
    // While memory is no concern the table grows fourfold, which moves fewer entries.
    constexpr int kLastFourfold = 20;
    int bits = m_bits;
    while (entries > (std::size_t{5} << bits) / 8)
        bits += bits < kLastFourfold ? 2 : 1;
    return bits;
}

std::size_t MappingTable::bytesFor(std::size_t entries) const
{
    return sizeof(Entry) << bitsFor(entries);
}

void MappingTable::reserve(std::size_t entries, int threads)
{
    const int bits = bitsFor(entries);
    if (bits == m_bits)
        return;
    const std::size_t oldCapacity = capacity();
    const Arena old = std::exchange(m_slots, Arena(sizeof(Entry) << bits));
    m_bits = bits;

    // Entries are nearly in the order of their keys, so each job reads and writes one stretch of memory.
    constexpr std::size_t kSlotsPerJob = std::size_t{1} << 16;
    constexpr std::size_t kSlotsAtOnce = std::size_t{1} << kFewestBits;
    const std::size_t jobs = std::clamp<std::size_t>(oldCapacity / kSlotsPerJob, 1, 64);
    parallelFor(threads, jobs, [&](std::size_t job, int) {
        const Entry* from = old.as<Entry>() + job * (oldCapacity / jobs);
        for (const Entry* end = from + oldCapacity / jobs; from < end; from += kSlotsAtOnce) {
            // Gathered first, since a branch on each slot would be mispredicted half the time.
            std::array<Entry, kSlotsAtOnce> taken;
            std::size_t count = 0;
            for (std::size_t i = 0; i < kSlotsAtOnce; ++i) {
                taken[count] = from[i];
                count += from[i].isFree() ? 0 : 1;
            }
            for (std::size_t i = 0; i < count; ++i)
                insert(taken[i]);
        }
    });
}

} // namespace automata
