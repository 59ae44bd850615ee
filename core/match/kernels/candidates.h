#pragma once

#include "core/input/text.h"
#include "core/match/kernels/kernels.h"

#include <algorithm>

namespace automata {

/// The places in a text that pass some probes. They are found a tile at a time, ahead of their use.
class Candidates {
public:
    /// Considers the places before `end`, for all of which the probes' bytes must be readable.
    Candidates(const Kernels& kernels, std::span<const Probe> probes, const std::uint8_t* text,
               std::size_t end)
        : m_kernels(kernels), m_probes(probes), m_text(text), m_end(end)
    {
    }

    /// The first candidate at or after `from`, or the end. Calls must not descend.
    [[nodiscard]] std::size_t next(std::size_t from)
    {
        while (true) {
            for (; m_next < m_count; ++m_next)
                if (const std::size_t place = m_tileBegin + m_places[m_next]; place >= from)
                    return place;
            if (std::max(from, m_tileEnd) >= m_end)
                return m_end;
            siftTile(std::max(from, m_tileEnd));
        }
    }

private:
    static constexpr std::size_t kTile = 4 << 10;

    void siftTile(std::size_t begin);

    const Kernels& m_kernels;
    std::span<const Probe> m_probes;
    const std::uint8_t* m_text;
    std::size_t m_end;
    std::size_t m_tileBegin = 0;
    std::size_t m_tileEnd = 0;
    /// The first `m_count` are the tile's candidates, from its beginning; the rest are not initialised.
    std::array<std::uint16_t, kTile> m_places;
    std::size_t m_count = 0;
    std::size_t m_next = 0;
};

} // namespace automata
