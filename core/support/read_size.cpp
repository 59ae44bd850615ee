#include "core/support/read_size.h"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <string>

namespace automata {

std::optional<std::uint64_t> readSize(std::string_view text)
{
    std::uint64_t value = 0;
    const auto [end, problem] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (problem != std::errc())
        return std::nullopt;
    std::string unit(end, text.data() + text.size());
    if (unit.empty())
        return value;
    std::ranges::transform(unit, unit.begin(),
                           [](unsigned char letter) { return static_cast<char>(std::tolower(letter)); });
    const std::size_t power = std::string_view("kmg").find(unit.front());
    const std::string rest = unit.substr(1);
    if (power == std::string_view::npos || !(rest.empty() || rest == "b" || rest == "ib"))
        return std::nullopt;
    if (__builtin_mul_overflow(value, std::uint64_t{1} << (10 * (power + 1)), &value))
        return std::nullopt;
    return value;
}

} // namespace automata
