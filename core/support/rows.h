#pragma once

#include "core/support/ids.h"

#include <span>

namespace automata {

/// Rows of varying length in one block of memory, appended in order.
template <class Id, class T>
class Rows {
public:
    [[nodiscard]] std::span<const T> operator[](Id id) const
    {
        return {m_items.data() + m_starts[raw(id)], m_items.data() + m_starts[raw(id) + 1]};
    }
    [[nodiscard]] std::size_t size() const { return m_starts.size() - 1; }
    [[nodiscard]] IdRange<Id> ids() const { return IdRange<Id>(size()); }
    [[nodiscard]] std::size_t itemCount() const { return m_items.size(); }
    [[nodiscard]] std::size_t bytes() const
    {
        return m_items.size() * sizeof(T) + m_starts.size() * sizeof(std::size_t);
    }

    /// Spans handed out earlier become invalid, so `row` must not be one of them.
    Id add(std::span<const T> row)
    {
        m_items.insert(m_items.end(), row.data(), row.data() + row.size());
        m_starts.push_back(m_items.size());
        return static_cast<Id>(size() - 1);
    }

private:
    std::vector<T> m_items;
    std::vector<std::size_t> m_starts{0};
};

} // namespace automata
