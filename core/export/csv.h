#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace automata {

/// One field of RFC 4180. Text that a spreadsheet would run as a formula, since it begins with = + - @ or a
/// tab or CR, gets an apostrophe in front; a plain number such as -1.5 stays as it is.
[[nodiscard]] std::string csvField(std::string_view text);

/// The fields joined by commas, with a final line feed.
[[nodiscard]] std::string csvRow(std::span<const std::string> fields);

/// Builds a table in memory, row by row.
class CsvWriter {
public:
    void addRow(const std::vector<std::string>& fields) { m_text += csvRow(fields); }
    [[nodiscard]] const std::string& text() const { return m_text; }

private:
    std::string m_text;
};

} // namespace automata
