#pragma once

#include <algorithm>
#include <cstddef>

namespace automata {

/// Rests a shortcut that did not pay, for twice as many bytes each time in a row.
class BackOff {
public:
    /// The bytes to go before it is tried again.
    [[nodiscard]] std::size_t rest() const { return m_rest; }
    void passed(std::size_t bytes) { m_rest -= std::min(m_rest, bytes); }
    void failed() { m_rest = m_pause = std::min(2 * m_pause, kLongest); }
    void paid() { m_pause = std::max(m_pause / 2, kShortest); }

private:
    static constexpr std::size_t kShortest = 16 << 10;
    static constexpr std::size_t kLongest = 16 << 20;
    std::size_t m_pause = kShortest;
    std::size_t m_rest = 0;
};

} // namespace automata
