#include "core/export/csv.h"
#include "core/support/number_in.h"

#include <cmath>

namespace automata {
namespace {

bool isPlainNumber(std::string_view text)
{
    const auto value = numberIn<double>(text);
    return value && std::isfinite(*value);
}

/// Some spreadsheets trim spaces and line breaks before they look for a formula.
bool looksLikeFormula(std::string_view text)
{
    const std::size_t first = text.find_first_not_of(" \n");
    return first != std::string_view::npos && text.find_first_of("=+-@\t\r", first) == first &&
           !isPlainNumber(text);
}

} // namespace

std::string csvField(std::string_view text)
{
    // A semicolon or a tab is the separator in some locales, and must not start a new cell there.
    const bool quoted = text.find_first_of(",;\t\"\r\n") != std::string_view::npos || text.starts_with(' ') ||
                        text.ends_with(' ');
    std::string field = quoted ? "\"" : "";
    if (looksLikeFormula(text))
        field += '\'';
    for (const char character : text)
        field.append(character == '"' ? 2 : 1, character);
    if (quoted)
        field += '"';
    return field;
}

std::string csvRow(std::span<const std::string> fields)
{
    std::string row;
    for (const std::string& field : fields)
        row += (&field == fields.data() ? "" : ",") + csvField(field);
    return row + '\n';
}

} // namespace automata
