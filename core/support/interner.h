#pragma once

#include "core/support/rows.h"

#include <cstring>
#include <optional>
#include <string_view>

namespace automata {

/// Numbers distinct sequences in the order they are first seen.
template <class Id, class T>
class Interner {
    static_assert(std::has_unique_object_representations_v<T>, "Rows are hashed and compared as bytes.");

public:
    struct Entry {
        Id id;
        bool isNew;
    };

    Entry intern(std::span<const T> row)
    {
        const std::uint32_t hash = hashOf(row);
        Slot& slot = m_slots[slotOf(row, hash)];
        if (slot.id != kEmpty)
            return {static_cast<Id>(slot.id), false};
        const Id id = m_rows.add(row);
        slot = {raw(id), hash};
        if (2 * size() > m_slots.size())
            grow();
        return {id, true};
    }

    [[nodiscard]] std::optional<Id> find(std::span<const T> row) const
    {
        const Slot& slot = m_slots[slotOf(row, hashOf(row))];
        return slot.id == kEmpty ? std::nullopt : std::optional(static_cast<Id>(slot.id));
    }

    /// Valid until the next intern().
    [[nodiscard]] std::span<const T> operator[](Id id) const { return m_rows[id]; }
    [[nodiscard]] std::size_t size() const { return m_rows.size(); }
    [[nodiscard]] std::size_t bytes() const { return m_rows.bytes() + m_slots.size() * sizeof(Slot); }
    [[nodiscard]] Rows<Id, T> takeRows() && { return std::move(m_rows); }

private:
    static constexpr std::uint32_t kEmpty = 0xFFFF'FFFF;
    struct Slot {
        std::uint32_t id = kEmpty;
        std::uint32_t hash = 0;
    };

    static std::string_view asBytes(std::span<const T> row)
    {
        return {reinterpret_cast<const char*>(row.data()), row.size_bytes()};
    }

    static std::uint32_t hashOf(std::span<const T> row)
    {
        return static_cast<std::uint32_t>(std::hash<std::string_view>{}(asBytes(row)));
    }

    [[nodiscard]] std::size_t slotOf(std::span<const T> row, std::uint32_t hash) const
    {
        const std::size_t mask = m_slots.size() - 1;
        for (std::size_t at = hash & mask;; at = (at + 1) & mask) {
            const Slot& slot = m_slots[at];
            if (slot.id == kEmpty ||
                (slot.hash == hash && asBytes(m_rows[static_cast<Id>(slot.id)]) == asBytes(row)))
                return at;
        }
    }

    void grow()
    {
        std::vector<Slot> larger(2 * m_slots.size());
        const std::size_t mask = larger.size() - 1;
        for (const Slot& slot : m_slots) {
            if (slot.id == kEmpty)
                continue;
            std::size_t at = slot.hash & mask;
            while (larger[at].id != kEmpty)
                at = (at + 1) & mask;
            larger[at] = slot;
        }
        m_slots = std::move(larger);
    }

    Rows<Id, T> m_rows;
    std::vector<Slot> m_slots = std::vector<Slot>(16);
};

} // namespace automata
