#pragma once

#include <atomic>
#include <bit>
#include <cstdint>
#include <vector>

namespace automata {

/// The edges of a batch that are the first to reach a new state. Breadth-first order numbers the new states
/// as these edges ascend, so a state's number follows from counting the marks before its edge.
class FirstEdges {
public:
    static constexpr std::uint32_t kPerWord = 64;

    void clear(std::size_t edges) { m_words.assign((edges + kPerWord - 1) / kPerWord, 0); }

    /// Marks or unmarks some edges of one word. Threads may do so at the same time, and in any order.
    void flip(std::size_t word, std::uint64_t bits)
    {
        std::atomic_ref(m_words[word]).fetch_xor(bits, std::memory_order_relaxed);
    }
    void flip(std::uint32_t edge) { flip(edge / kPerWord, bitOf(edge)); }
    [[nodiscard]] static std::uint64_t bitOf(std::uint32_t edge)
    {
        return std::uint64_t{1} << edge % kPerWord;
    }

    /// Ends the flipping, and gives the number of marks.
    std::size_t count()
    {
        m_before.resize(m_words.size());
        std::uint32_t sum = 0;
        for (std::size_t word = 0; word < m_words.size(); ++word) {
            m_before[word] = sum;
            sum += std::popcount(m_words[word]);
        }
        return sum;
    }

    /// The number of marks before an edge. Requires count().
    [[nodiscard]] std::size_t before(std::uint32_t edge) const
    {
        return m_before[edge / kPerWord] + std::popcount(m_words[edge / kPerWord] & (bitOf(edge) - 1));
    }

    /// The marked edge that has so many marks before it. Requires count().
    [[nodiscard]] std::uint32_t withBefore(std::size_t marks) const
    {
        std::uint32_t edge = 0;
        while (before(edge) < marks || (m_words[edge / kPerWord] & bitOf(edge)) == 0)
            ++edge;
        return edge;
    }

private:
    std::vector<std::uint64_t> m_words;
    std::vector<std::uint32_t> m_before;
};

} // namespace automata
