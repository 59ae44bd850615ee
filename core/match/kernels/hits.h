#pragma once

#include "core/automata/guard.h"
#include "core/input/text.h"

namespace automata {

/// A match by its end.
struct Hit {
    Offset end = 0;
    PatternId pattern{};

    auto operator<=>(const Hit&) const = default;
};

inline void appendHit(Offset end, PatternId pattern, std::vector<Hit>& hits)
{
    // A temporary would be written in two parts and read back whole, which stalls.
    Hit& hit = hits.emplace_back();
    hit.end = end;
    hit.pattern = pattern;
}

/// Appends the matches of those `accepts` that hold at `end`, before a byte of kind `next`.
inline void appendHits(std::span<const Accept> accepts, After next, Offset end, std::vector<Hit>& hits)
{
    for (const Accept& accept : accepts)
        if (accept.after.has(next))
            appendHit(end, accept.pattern, hits);
}

/// Where a kernel reports the matches in one block of bytes.
struct HitCounter {
    std::uint64_t count = 0;
    /// Null if they are only counted.
    std::vector<Hit>* hits = nullptr;
    /// The block's first byte, and its offset in the text.
    const std::uint8_t* block = nullptr;
    Offset blockBegin = 0;

    [[nodiscard]] Offset offsetOf(const std::uint8_t* byte) const { return blockBegin + (byte - block); }
};

} // namespace automata
