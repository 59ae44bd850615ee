#include "core/present/match/text_window.h"

#include "core/support/translation.h"
#include "core/support/utf8.h"
#include "core/support/wording.h"

#include <algorithm>
#include <cstdlib>

namespace automata {
namespace {

/// A line that began further back than this is wrapped as if it began at offset 0.
constexpr Offset kLineLookBack = 64 * kKiB;
constexpr Offset kLongestCharacter = 4;

/// The offsets at which rows start, before they are moved to the start of a character.
std::vector<Offset> rowStarts(std::string_view bytes, Offset from, std::size_t columns)
{
    std::vector<Offset> starts;
    for (std::size_t at = (columns - from % columns) % columns; at < bytes.size();) {
        starts.push_back(from + at);
        const std::size_t feed = bytes.substr(at, columns).find('\n');
        at += feed == std::string_view::npos ? columns : feed + 1;
    }
    return starts;
}

std::string rowLabel(const Input& input, Offset begin)
{
    const auto next = std::ranges::upper_bound(input.records, begin, {}, &Record::begin);
    if (next == input.records.begin())
        return phrase("byte {}", withCommas(begin));
    const Record& record = *std::prev(next);
    return printable(record.name, 24) + " " + std::to_string(begin - record.begin + 1);
}

std::vector<TextWindow::Cell> cellsOf(std::string_view bytes, Offset begin)
{
    std::vector<TextWindow::Cell> cells;
    for (std::size_t at = 0; at < bytes.size();) {
        const Offset offset = begin + at;
        const char32_t character = nextUtf8(bytes, at).value_or(0);
        if (character == U'\n' || character == U'\r' || character == U'\t')
            cells.push_back({offset, U' '});
        else if (character < 0x20 || (character >= 0x7F && character <= 0x9F))
            cells.push_back({offset, U'·', true});
        else
            cells.push_back({offset, character});
    }
    return cells;
}

} // namespace

std::size_t characterStart(std::string_view text, std::size_t at)
{
    if (at >= text.size())
        return text.size();
    std::size_t start = at;
    while (start > 0 && at - start + 1 < kLongestCharacter && continuesCharacter(text[start]))
        --start;
    std::size_t end = start;
    return nextUtf8(text, end) && end > at ? start : at;
}

std::size_t labelWidth(const Input& input, const LineIndex& lines)
{
    if (lines.isUseful())
        return withCommas(lines.lineCount()).size() + 2;
    constexpr std::size_t kSampledRecords = 256;
    const std::size_t count = input.records.size();
    std::size_t width = rowLabel(input, input.text->size()).size();
    // A record's last row has its longest label.
    for (std::size_t next = 1; next < count; next += count / kSampledRecords + 1)
        width = std::max(width, rowLabel(input, std::max<Offset>(input.records[next].begin, 1) - 1).size());
    return width;
}

TextWindow readWindow(const Input& input, const WindowRequest& request, const LineIndex* lines)
{
    const Offset size = input.text->size();
    const std::size_t columns = std::max<std::size_t>(request.columns, kLongestCharacter);
    const Offset anchor = std::min(request.anchor, size);
    const Offset reach = (request.rows + static_cast<Offset>(std::abs(request.shift)) + 2) * columns;
    const Offset from = anchor - std::min(anchor, kLineLookBack + reach);
    const std::string bytes = input.text->copy(from, std::min(size, anchor + reach) - from);
    std::vector<Offset> starts = rowStarts(bytes, from, columns);

    const auto count = std::ssize(starts);
    const auto holder = std::ranges::upper_bound(starts, anchor) - starts.begin() - 1;
    const auto last = std::max<std::ptrdiff_t>(count - static_cast<std::ptrdiff_t>(request.rows), 0);
    const auto first = static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(holder + request.shift, 0, last));
    starts.push_back(from + bytes.size());

    TextWindow window{starts[first]};
    std::uint64_t line = 0;
    for (std::size_t row = first; row + 1 < starts.size() && row - first < request.rows; ++row) {
        const std::size_t begin = characterStart(bytes, starts[row] - from);
        const std::size_t end = characterStart(bytes, starts[row + 1] - from);
        std::string label;
        if (lines != nullptr && !lines->isUseful()) {
            label = rowLabel(input, from + begin);
        } else if (lines != nullptr && (row == first || bytes[begin - 1] == '\n')) {
            line = row == first ? lines->lineAt(from + begin) : line + 1;
            // The top row may go on with a line that began above it.
            label = begin == 0 || bytes[begin - 1] == '\n' ? withCommas(line) : "(" + withCommas(line) + ")";
        }
        window.rows.push_back({std::move(label),
                               cellsOf(std::string_view(bytes).substr(begin, end - begin), from + begin),
                               from + begin, from + end});
    }
    return window;
}

} // namespace automata
