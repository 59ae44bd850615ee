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
    MappingTable larger;
    larger.m_slots = Arena(sizeof(Entry) << bits);
    larger.m_bits = bits;

    // Entries are nearly in the order of their keys, so each job reads and writes one stretch of memory.
    constexpr std::size_t kNewSlotsPerJob = std::size_t{1} << 18;
    const std::size_t jobs =
        std::clamp<std::size_t>(larger.capacity() / kNewSlotsPerJob, 1, oldCapacity >> kFewestBits);
    std::vector<std::vector<Entry>> strays(jobs);
    parallelFor(threads, jobs, [&](std::size_t job, int) {
        strays[job] = larger.fill(job * (larger.capacity() / jobs), (job + 1) * (larger.capacity() / jobs),
                                  {m_slots.as<Entry>() + job * (oldCapacity / jobs), oldCapacity / jobs});
    });
    for (const std::vector<Entry>& ofJob : strays)
        for (const Entry entry : ofJob)
            larger.insert(entry);
    *this = std::move(larger);
}

std::vector<MappingTable::Entry> MappingTable::fill(std::size_t begin, std::size_t end,
                                                    std::span<const Entry> from)
{
    constexpr std::size_t kSlotsAtOnce = std::size_t{1} << kFewestBits;
    constexpr std::size_t kSlotsPerPage = 4096 / sizeof(Entry);
    Entry* cells = m_slots.as<Entry>();
    // A page that is read before it is written is faulted in twice.
    for (std::size_t slot = begin; slot < end; slot += kSlotsPerPage)
        cells[slot] = {};
    std::vector<Entry> strays;
    for (; !from.empty(); from = from.subspan(kSlotsAtOnce)) {
        // Gathered first, since a branch on each slot would be mispredicted half the time.
        std::array<Entry, kSlotsAtOnce> taken;
        std::size_t count = 0;
        for (const Entry entry : from.first(kSlotsAtOnce)) {
            taken[count] = entry;
            count += entry.isFree() ? 0 : 1;
        }
        for (const Entry entry : std::span(taken).first(count)) {
            std::size_t slot = home(entry.key());
            while (slot - begin < end - begin && !cells[slot].isFree())
                ++slot;
            if (slot - begin < end - begin)
                cells[slot] = entry;
            else
                strays.push_back(entry);
        }
    }
    return strays;
}

} // namespace automata
