#pragma once

#include "core/match/engines/engines.h"
#include "core/match/scan/result.h"

namespace automata {

/// Finds the line that ends at a given place, reading the text forwards once.
class LineFinder {
public:
    LineFinder(const Text& text, Framing framing, const Control& control)
        : m_text(text), m_framing(framing), m_control(control)
    {
    }

    /// The frame whose line feed, or whose end of text, is at `end`. Calls must ascend.
    [[nodiscard]] Match frameEndingAt(Offset end);

private:
    const Text& m_text;
    Framing m_framing;
    const Control& m_control;
    std::vector<std::uint8_t> m_buffer;
    Bytes m_unread;
    Offset m_at = 0;
    Offset m_lineStart = 0;
    std::uint64_t m_line = 1;
    std::uint8_t m_lastByte = 0;
};

/// Tells which patterns match in a frame. The scan of lines and whole texts keeps one automaton small by
/// forgetting that.
class FramePatterns {
public:
    /// `goal` is Search or Language.
    FramePatterns(const Language& language, Goal goal, const Text& text, const Control& control);

    /// Ascending; valid until the next call.
    [[nodiscard]] const std::vector<PatternId>& in(Offset begin, Offset end);

private:
    Goal m_goal;
    const Text& m_text;
    Control m_control;
    std::shared_ptr<const Method> m_method;
    std::unique_ptr<Walker> m_walker;
    std::vector<std::uint8_t> m_buffer;
    std::vector<PatternId> m_found{PatternId{}};
};

} // namespace automata
