#include "core/support/utf8.h"

#include <unicode/utf8.h>

#include <array>

namespace automata {

void appendUtf8(std::string& text, char32_t character)
{
    std::array<std::uint8_t, U8_MAX_LENGTH> bytes{};
    std::size_t length = 0;
    U8_APPEND_UNSAFE(bytes, length, character); // NOLINT(bugprone-inc-dec-in-conditions)
    text.append(reinterpret_cast<const char*>(bytes.data()), length);
}

std::string toUtf8(std::u32string_view characters)
{
    std::string text;
    for (const char32_t character : characters)
        appendUtf8(text, character);
    return text;
}

std::optional<char32_t> nextUtf8(std::string_view text, std::size_t& at)
{
    const auto* bytes = reinterpret_cast<const std::uint8_t*>(text.data());
    UChar32 character = 0;
    U8_NEXT(bytes, at, text.size(), character); // NOLINT(bugprone-*): ICU's macro
    return character < 0 ? std::nullopt : std::optional(static_cast<char32_t>(character));
}

std::u32string fromUtf8(std::string_view text)
{
    std::u32string characters;
    for (std::size_t at = 0; at < text.size();)
        characters += nextUtf8(text, at).value_or(U'\uFFFD');
    return characters;
}

bool isValidUtf8(std::string_view text)
{
    for (std::size_t at = 0; at < text.size();)
        if (!nextUtf8(text, at))
            return false;
    return true;
}

} // namespace automata
