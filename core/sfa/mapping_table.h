#pragma once

#include "core/sfa/arena.h"
#include "core/sfa/prefetch.h"

#include <atomic>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace automata {

/// A hash table from keys to occupants that threads read and fill at the same time, without locks. It knows
/// nothing of mappings: a search goes from home() by after() until a free slot, and whoever searches confirms
/// each occupant whose key is equal. Nothing is ever removed.
class MappingTable {
public:
    /// 32 bits of a fingerprint. The highest choose the slot, so growing needs no mapping.
    using Key = std::uint32_t;

    struct Entry {
        std::uint64_t bits = 0;

        static Entry of(Key key, std::uint32_t occupant)
        {
            return {std::uint64_t{key} << 32 | (occupant + 1)};
        }
        [[nodiscard]] bool isFree() const { return bits == 0; }
        [[nodiscard]] Key key() const { return static_cast<Key>(bits >> 32); }
        [[nodiscard]] std::uint32_t occupant() const { return static_cast<std::uint32_t>(bits) - 1; }
    };

    /// Fingerprints are linear, and the codes of an SFA regular; multiplying spreads them over the table.
    [[nodiscard]] static Key keyOf(std::uint64_t fingerprint)
    {
        return static_cast<Key>(fingerprint * 0x9E37'79B9'7F4A'7C15 >> 32);
    }

    [[nodiscard]] std::size_t home(Key key) const { return key >> (32 - m_bits); }
    [[nodiscard]] std::size_t after(std::size_t slot) const { return (slot + 1) & (capacity() - 1); }
    /// Asks for the few slots that most searches from this one end in.
    void prefetch(std::size_t slot) const
    {
        __builtin_prefetch(m_slots.as<std::uint64_t>() + slot);
        __builtin_prefetch(m_slots.as<std::uint64_t>() + ((slot + 3) & (capacity() - 1)));
    }
    /// Takes the slot's cache line from other cores now, since take() would stand still meanwhile.
    void prefetchToTake(std::size_t slot) const { prefetchToWrite(m_slots.as<Entry>() + slot); }
    [[nodiscard]] Entry at(std::size_t slot) const { return {cell(slot).load(std::memory_order_acquire)}; }

    /// The first occupant with this key that `confirms` accepts.
    template <class Confirms>
    [[nodiscard]] std::optional<std::uint32_t> find(Key key, const Confirms& confirms) const
    {
        for (std::size_t slot = home(key); !at(slot).isFree(); slot = after(slot))
            if (const Entry entry = at(slot); entry.key() == key && confirms(entry.occupant()))
                return entry.occupant();
        return std::nullopt;
    }

    /// Takes a slot if it is still free.
    [[nodiscard]] bool take(std::size_t slot, Entry entry)
    {
        std::uint64_t vacant = 0;
        return cell(slot).compare_exchange_strong(vacant, entry.bits, std::memory_order_release,
                                                  std::memory_order_relaxed);
    }
    /// For the one who took the slot or is alone with the table, while nobody searches.
    void replace(std::size_t slot, Entry entry) { cell(slot).store(entry.bits, std::memory_order_relaxed); }
    /// Takes the first free slot, comparing nothing.
    void insert(Entry entry);

    /// Makes room for so many entries, while nobody else uses the table.
    void reserve(std::size_t entries, int threads);
    /// The memory it takes once it has that room.
    [[nodiscard]] std::size_t bytesFor(std::size_t entries) const;

private:
    static constexpr int kFewestBits = 6;

    [[nodiscard]] std::size_t capacity() const { return std::size_t{1} << m_bits; }
    /// Puts entries into a stretch of slots that nobody else uses, and gives those that do not fall in it.
    [[nodiscard]] std::vector<Entry> fill(std::size_t begin, std::size_t end, std::span<const Entry> from);
    [[nodiscard]] int bitsFor(std::size_t entries) const;
    [[nodiscard]] std::atomic_ref<std::uint64_t> cell(std::size_t slot) const
    {
        return std::atomic_ref(m_slots.as<std::uint64_t>()[slot]);
    }

    int m_bits = kFewestBits;
    Arena m_slots{sizeof(Entry) << kFewestBits};
};

} // namespace automata
