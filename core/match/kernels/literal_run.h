#pragma once

#include "core/automata/nfa.h"

#include <array>
#include <cstring>

namespace automata {

/// Up to 16 bytes that an NFA expects next, tested all at once. Every text that passes has the same class at
/// each of these bytes, so it takes any automaton over these classes the same way.
class LiteralRun {
public:
    static constexpr std::size_t kLongest = 16;

    /// For each class of one byte, or of two that differ in one bit, the test for it; else a mask of 0.
    struct ByteTest {
        std::uint8_t value = 0;
        std::uint8_t mask = 0;
    };
    [[nodiscard]] static std::vector<ByteTest> byteTests(const Alphabet& alphabet);

    /// Follows a state for as long as it has one edge, on one class that has a test.
    LiteralRun(const Nfa& nfa, std::span<const ByteTest> tests, StateId state);
    LiteralRun() = default;

    [[nodiscard]] std::size_t length() const { return m_length; }
    /// Reads kLongest bytes, whatever the length.
    [[nodiscard]] bool begins(const std::uint8_t* text) const
    {
        Halves bytes;
        std::memcpy(bytes.data(), text, kLongest);
        return (((bytes[0] ^ m_value[0]) & m_mask[0]) | ((bytes[1] ^ m_value[1]) & m_mask[1])) == 0;
    }

private:
    using Halves = std::array<std::uint64_t, 2>;

    Halves m_value{};
    Halves m_mask{};
    std::size_t m_length = 0;
};

} // namespace automata
