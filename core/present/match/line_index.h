#pragma once

#include "core/input/input.h"

namespace automata {

/// Tells the line of any offset in a text by reading a little of it. Unchanged once built.
class LineIndex {
public:
    /// Reads the whole text. Throws Halted or Error.
    LineIndex(const Input& input, const Control& control);

    /// Whether people would find their way by lines: not in FASTA, nor where line feeds are few.
    [[nodiscard]] bool isUseful() const;
    [[nodiscard]] std::uint64_t lineCount() const { return m_feedsBefore.back() + 1; }
    /// From 1. A line feed belongs to the line that it ends. Throws Error.
    [[nodiscard]] std::uint64_t lineAt(Offset offset) const;

private:
    std::shared_ptr<const Text> m_text;
    Offset m_step;
    /// Before each multiple of the step, and last in all.
    std::vector<std::uint64_t> m_feedsBefore{0};
};

} // namespace automata
