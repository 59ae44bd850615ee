#pragma once

#include <array>
#include <bit>
#include <cstdint>

namespace automata {

/// One bit for each byte.
struct ByteMap {
    std::array<std::uint64_t, 4> words{};

    [[nodiscard]] bool has(std::uint8_t byte) const { return (words[byte / 64] >> (byte % 64) & 1) != 0; }
    void set(std::uint8_t byte) { words[byte / 64] |= std::uint64_t{1} << (byte % 64); }

    /// The number of bits set at and before a byte.
    [[nodiscard]] std::uint32_t rank(std::uint8_t byte) const
    {
        int count = std::popcount(words[byte / 64] << (63 - byte % 64));
        for (int word = 0; word < byte / 64; ++word)
            count += std::popcount(words[word]);
        return static_cast<std::uint32_t>(count);
    }
    [[nodiscard]] std::uint32_t count() const { return rank(255); }
    auto operator<=>(const ByteMap&) const = default;
};

} // namespace automata
