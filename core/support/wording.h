#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace automata {

/// "1,001,000"
[[nodiscard]] std::string withCommas(std::uint64_t number);
/// "1 state", "2 states"; give `plural` where adding an s is wrong.
[[nodiscard]] std::string counted(std::uint64_t number, std::string_view noun, std::string_view plural = {});
/// "512 B", "1.5 MiB"
[[nodiscard]] std::string sizeText(std::uint64_t bytes);
/// "35 µs", "1.2 s"
[[nodiscard]] std::string durationText(double seconds);
/// "12.8 GB/s", in powers of ten.
[[nodiscard]] std::string speedText(double bytesPerSecond);
/// Text from a user's file, made safe for one line of a terminal or a label: control characters and invalid
/// bytes become escapes, and past `maxCharacters` it ends in an ellipsis.
[[nodiscard]] std::string printable(std::string_view text, std::size_t maxCharacters = 200);
void appendPrintable(std::string& shown, std::string_view text, std::size_t maxCharacters = 200);

} // namespace automata
