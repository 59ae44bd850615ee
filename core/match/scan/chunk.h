#pragma once

#include "core/input/text.h"
#include "core/support/control.h"

#include <functional>

namespace automata {

/// A stretch of the text, as one thread reads it.
struct Chunk {
    const Text& text;
    Offset begin;
    Offset end;
    /// The most that forEachBlock() hands over at once, and so the work between two looks at the stop token.
    std::size_t blockSize;
    std::vector<std::uint8_t>& buffer;
    const Control& control;
    int thread;
    bool isProgress = true;

    /// Hands over the bytes in order until `visit` returns false, reporting progress. Throws Halted when
    /// cancelled.
    void forEachBlock(const std::function<bool(Bytes block, Offset at)>& visit) const
    {
        for (Offset at = begin; at < end;) {
            control.check();
            const std::size_t length = std::min<Offset>(blockSize, end - at);
            const bool more = visit(text.read(at, length, buffer), at);
            control.advance(isProgress ? length : 0, thread);
            at = more ? at + length : end;
        }
    }

    template <class Visit>
    void forEachByte(Visit visit) const
    {
        forEachBlock([&](Bytes block, Offset) {
            for (const std::uint8_t byte : block)
                visit(byte);
            return true;
        });
    }

    /// The same stretch for a further reading, which is no progress through the text.
    [[nodiscard]] Chunk again() const
    {
        Chunk copy = *this;
        copy.isProgress = false;
        return copy;
    }

    [[nodiscard]] std::uint8_t firstByte() const { return text.read(begin, 1, buffer).front(); }

    /// Up to `length` bytes that come just before the chunk; valid until the next read.
    [[nodiscard]] Bytes before(std::size_t length) const
    {
        length = std::min<Offset>(length, begin);
        return text.read(begin - length, length, buffer);
    }
};

} // namespace automata
