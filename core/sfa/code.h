#pragma once

#include <cstdint>
#include <cstring>
#include <span>

namespace automata {

/// A mapping as it is stored: one or more whole words. Two mappings are equal exactly when their codes are.
using MappingCode = std::span<const std::byte>;
inline constexpr std::size_t kCodeWord = sizeof(std::uint64_t);

[[nodiscard]] constexpr std::size_t inCodeWords(std::size_t bytes)
{
    return (bytes + kCodeWord - 1) / kCodeWord * kCodeWord;
}

[[nodiscard]] inline std::uint64_t codeWordAt(const std::byte* at)
{
    std::uint64_t word = 0;
    std::memcpy(&word, at, kCodeWord);
    return word;
}

// Most codes are a word or two, which is less work than a call of the library.
inline constexpr std::size_t kShortCode = 2 * kCodeWord;

[[nodiscard]] inline bool equalCodes(MappingCode a, MappingCode b)
{
    if (a.size() != b.size())
        return false;
    if (a.size() > kShortCode)
        return std::memcmp(a.data(), b.data(), a.size()) == 0;
    const std::size_t last = a.size() - kCodeWord;
    return ((codeWordAt(a.data()) ^ codeWordAt(b.data())) |
            (codeWordAt(a.data() + last) ^ codeWordAt(b.data() + last))) == 0;
}

inline void copyCode(MappingCode code, std::byte* to)
{
    if (code.size() > kShortCode) {
        std::memcpy(to, code.data(), code.size());
        return;
    }
    const std::size_t last = code.size() - kCodeWord;
    std::memcpy(to, code.data(), kCodeWord);
    std::memcpy(to + last, code.data() + last, kCodeWord);
}

} // namespace automata
