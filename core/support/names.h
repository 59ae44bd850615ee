#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <vector>

namespace automata {

/// Specialise with `static constexpr std::array list{"a", "b"}`, in the order of the enumerators, to give an
/// enum the spellings that commands and documents use.
template <class Enum>
struct Names;

template <class Enum>
[[nodiscard]] constexpr std::string_view nameOf(Enum value)
{
    return Names<Enum>::list.at(static_cast<std::size_t>(value));
}

template <class Enum>
[[nodiscard]] std::vector<Enum> allOf()
{
    std::vector<Enum> values(Names<Enum>::list.size());
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = static_cast<Enum>(i);
    return values;
}

template <class Enum>
[[nodiscard]] std::optional<Enum> fromName(std::string_view name)
{
    for (const Enum value : allOf<Enum>())
        if (nameOf(value) == name)
            return value;
    return std::nullopt;
}

} // namespace automata
