#include "core/support/wording.h"

#include "core/support/translation.h"
#include "core/support/utf8.h"

#include <fmt/core.h>

#include <array>
#include <cstring>

namespace automata {
namespace {

template <std::size_t N>
std::string scaled(double value, double step, const std::array<const char*, N>& units)
{
    std::size_t unit = 0;
    for (; value >= step && unit + 1 < N; ++unit)
        value /= step;
    return fmt::format("{:.{}f} {}", value, unit > 0 && value < 100 ? 1 : 0, units[unit]);
}

} // namespace

std::string withCommas(std::uint64_t number)
{
    std::string digits = std::to_string(number);
    for (std::size_t at = digits.size(); at > 3; at -= 3)
        digits.insert(at - 3, ",");
    return digits;
}

std::string counted(std::uint64_t number, std::string_view noun, std::string_view plural)
{
    if (const auto form = translationOf(noun, number))
        return fmt::format("{} {}", withCommas(number), *form);
    if (number == 1)
        return fmt::format("1 {}", noun);
    return plural.empty() ? fmt::format("{} {}s", withCommas(number), noun)
                          : fmt::format("{} {}", withCommas(number), plural);
}

std::string sizeText(std::uint64_t bytes)
{
    return scaled(static_cast<double>(bytes), 1024, std::array{"B", "KiB", "MiB", "GiB", "TiB"});
}

std::string durationText(double seconds)
{
    return scaled(seconds * 1e6, 1000, std::array{"µs", "ms", "s"});
}

std::string speedText(double bytesPerSecond)
{
    return scaled(bytesPerSecond, 1000, std::array{"B/s", "kB/s", "MB/s", "GB/s"});
}

void appendPrintable(std::string& shown, std::string_view text, std::size_t maxCharacters)
{
    // Most text is printable ASCII, which is tested eight bytes at a time.
    std::size_t plain = 0;
    for (std::uint64_t word = 0; plain + sizeof word <= std::min(text.size(), maxCharacters);
         plain += sizeof word) {
        constexpr std::uint64_t kOnes = 0x0101'0101'0101'0101;
        std::memcpy(&word, &text[plain], sizeof word);
        if (((word | (word - 0x20 * kOnes) | (word + kOnes)) & 0x80 * kOnes) != 0)
            break;
    }
    while (plain < std::min(text.size(), maxCharacters) && text[plain] >= 0x20 && text[plain] < 0x7F)
        ++plain;
    shown += text.substr(0, plain);
    for (std::size_t at = plain, count = plain; at < text.size(); ++count) {
        if (count == maxCharacters) {
            shown += "…";
            return;
        }
        const std::size_t begin = at;
        const auto character = nextUtf8(text, at);
        if (character == U'\n')
            shown += "\\n";
        else if (character == U'\r')
            shown += "\\r";
        else if (character == U'\t')
            shown += "\\t";
        else if (character && *character >= 0x20 && (*character < 0x7F || *character > 0x9F))
            shown += text.substr(begin, at - begin);
        else
            for (const char byte : text.substr(begin, at - begin))
                shown += fmt::format("\\x{:02X}", static_cast<unsigned char>(byte));
    }
}

std::string printable(std::string_view text, std::size_t maxCharacters)
{
    std::string shown;
    appendPrintable(shown, text, maxCharacters);
    return shown;
}

} // namespace automata
