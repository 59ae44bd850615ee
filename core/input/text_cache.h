#pragma once

#include "core/input/text.h"

#include <algorithm>

namespace automata {

/// Serves many short reads near each other from few long ones. For one thread; the text must outlive it.
class TextCache {
public:
    static constexpr std::size_t kLongestRead = 16 << 10;

    explicit TextCache(const Text& text) : m_text(text) {}

    /// As Text::read(), for at most kLongestRead bytes; valid until the next call.
    [[nodiscard]] Bytes read(Offset begin, std::size_t length)
    {
        if (begin < m_begin || begin + length > m_begin + m_window.size()) {
            // Reads that lie far apart would not use the rest of a long window.
            const bool isNear = begin + kWindow > m_begin && begin < m_begin + 2 * kWindow;
            const std::size_t before = !isNear ? 0 : begin < m_begin ? kWindow - length : kLongestRead;
            m_window = {};
            m_begin = begin - std::min<Offset>(begin, before);
            m_window = m_text.read(
                m_begin, std::min<Offset>(isNear ? kWindow : length, m_text.size() - m_begin), m_buffer);
        }
        return m_window.subspan(begin - m_begin, length);
    }

    /// Serves reads from bytes that the caller has read already, and that must stay until it lends others.
    void lend(Offset begin, Bytes bytes)
    {
        m_begin = begin;
        m_window = bytes;
    }

private:
    static constexpr std::size_t kWindow = 256 << 10;

    const Text& m_text;
    std::vector<std::uint8_t> m_buffer;
    Offset m_begin = 0;
    Bytes m_window;
};

} // namespace automata
