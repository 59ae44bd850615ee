#pragma once

#include "core/support/ids.h"

#include <bit>
#include <span>

namespace automata {

/// A relation between ids, one bit for each pair. Threads may write to different rows at once.
template <class Id>
class BitMatrix {
public:
    BitMatrix() = default;
    explicit BitMatrix(std::size_t size) : m_size(size), m_width(widthFor(size)), m_words(size * m_width) {}

    [[nodiscard]] static std::size_t bytesFor(std::size_t size) { return size * widthFor(size) * 8; }
    [[nodiscard]] std::size_t size() const { return m_size; }
    [[nodiscard]] IdRange<Id> ids() const { return IdRange<Id>(m_size); }

    [[nodiscard]] bool has(Id row, Id column) const { return (m_words[at(row, column)] & bit(column)) != 0; }
    void add(Id row, Id column) { m_words[at(row, column)] |= bit(column); }
    void remove(Id row, Id column) { m_words[at(row, column)] &= ~bit(column); }

    [[nodiscard]] std::size_t count(Id row) const
    {
        std::size_t sum = 0;
        for (const std::uint64_t word : words(row))
            sum += std::popcount(word);
        return sum;
    }

    /// Visits the columns that a row has, ascending.
    template <class Visit>
    void forEach(Id row, Visit visit) const
    {
        std::size_t first = 0;
        for (std::uint64_t word : words(row)) {
            for (; word != 0; word &= word - 1)
                visit(static_cast<Id>(first + std::countr_zero(word)));
            first += 64;
        }
    }

private:
    static std::size_t widthFor(std::size_t size) { return (size + 63) / 64; }
    static std::uint64_t bit(Id column) { return std::uint64_t{1} << (raw(column) % 64); }
    [[nodiscard]] std::size_t at(Id row, Id column) const { return raw(row) * m_width + raw(column) / 64; }
    [[nodiscard]] std::span<const std::uint64_t> words(Id row) const
    {
        return {m_words.data() + raw(row) * m_width, m_width};
    }

    std::size_t m_size = 0;
    std::size_t m_width = 0;
    std::vector<std::uint64_t> m_words;
};

} // namespace automata
