#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace automata {

/// Up to `most` bytes from the start of a file or pipe; "-" is standard input. Throws Error with the cause,
/// but not the name.
[[nodiscard]] std::string readFileStart(const std::filesystem::path& path, std::size_t most);

/// Drops a byte-order mark, and turns UTF-16, UTF-32 and the encoding that an XML declaration names into
/// UTF-8. Other bytes stay as they are, valid or not. Throws Error for broken UTF-16 and for binary data.
[[nodiscard]] std::string decodeText(std::string bytes);

/// A whole file within kSourceFileLimit, unpacked and decoded. Throws Error with the cause, but not the name.
[[nodiscard]] std::string readTextFile(const std::filesystem::path& path);

[[nodiscard]] std::string_view trimmed(std::string_view text);
/// Removes the next run without spaces or tabs from `text`, with the blanks before it.
std::string_view takeField(std::string_view& text);

struct TextLine {
    std::string_view text;
    std::size_t number = 0;

    [[nodiscard]] bool isBlank() const { return trimmed(text).empty(); }
    /// Throws Error: "Line 7: " and the sentence.
    [[noreturn]] void fail(std::string_view sentence) const;
    /// Fails, with advice, if the line is in a legacy code page.
    void requireUtf8() const;
};

/// The lines of a text, without their ends: LF, CR LF, or CR in a text that has no LF.
class TextLines {
public:
    explicit TextLines(std::string_view text);
    std::optional<TextLine> next();
    /// Passes over blank lines and those that start with #.
    std::optional<TextLine> nextContent();

private:
    std::string_view m_rest;
    char m_end;
    std::size_t m_number = 0;
};

} // namespace automata
