#pragma once

#include <charconv>
#include <optional>
#include <string_view>

namespace automata {

/// The decimal number that is the whole text; nothing if there is none, or T cannot hold it.
template <class T>
[[nodiscard]] std::optional<T> numberIn(std::string_view text)
{
    T value{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc{} && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

} // namespace automata
