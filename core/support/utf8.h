#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace automata {

void appendUtf8(std::string& text, char32_t character);
[[nodiscard]] std::string toUtf8(std::u32string_view characters);

/// Reads the character at `at` and moves past it. An invalid sequence gives nothing, and is passed too.
[[nodiscard]] std::optional<char32_t> nextUtf8(std::string_view text, std::size_t& at);
/// Invalid sequences become U+FFFD.
[[nodiscard]] std::u32string fromUtf8(std::string_view text);
[[nodiscard]] bool isValidUtf8(std::string_view text);

[[nodiscard]] inline bool continuesCharacter(char byte)
{
    return (byte & 0xC0) == 0x80;
}

} // namespace automata
