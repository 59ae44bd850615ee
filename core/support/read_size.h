#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace automata {

/// "6", "64K", "64kb", "2MiB", "1G": a whole number, with a unit in powers of 1,024. Nothing if the text is
/// anything else, or the number does not fit.
[[nodiscard]] std::optional<std::uint64_t> readSize(std::string_view text);

} // namespace automata
