#pragma once

#include <cstdint>

namespace automata {

/// The SplitMix64 generator. Unlike the standard distributions, it gives the same numbers with every
/// compiler.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : m_state(seed) {}

    [[nodiscard]] std::uint64_t next()
    {
        std::uint64_t bits = m_state += 0x9E37'79B9'7F4A'7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58'476D'1CE4'E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D0'49BB'1331'11EB;
        return bits ^ (bits >> 31);
    }

    /// From 0 up to, but not including, `limit`.
    [[nodiscard]] std::uint64_t below(std::uint64_t limit) { return next() % limit; }

private:
    std::uint64_t m_state;
};

} // namespace automata
