#include "core/formats/text_file.h"

#include "core/support/error.h"
#include "core/support/utf8.h"
#include "core/support/wording.h"
#include "core/syntax/size_limits.h"

#include <fmt/core.h>
#include <unicode/ucnv.h>
#include <unicode/unistr.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

namespace automata {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";
constexpr std::string_view kLineBlanks = " \t\r\n\v\f";

std::string convertedToUtf8(std::string_view bytes, const std::string& encoding)
{
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUConverterPointer converter(ucnv_open(encoding.c_str(), &status));
    if (converter.getAlias() == nullptr)
        throw Error(fmt::format("Its encoding, {}, is unknown. Save it as UTF-8.", printable(encoding)));
    ucnv_setToUCallBack(converter.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &status);
    const icu::UnicodeString wide(bytes.data(), static_cast<std::int32_t>(bytes.size()), converter.getAlias(),
                                  status);
    if (U_FAILURE(status) != 0)
        throw Error(fmt::format("It starts as {} text, but is damaged or cut short.", encoding));
    std::string text;
    wide.toUTF8String(text);
    return text;
}

/// UTF-16 without a mark shows by its ASCII characters, which put a NUL at every other byte.
std::optional<std::string> wideEncodingOf(std::string_view bytes)
{
    static constexpr std::array<std::pair<std::string_view, const char*>, 4> kMarks{
        {{"\xFF\xFE\0\0"sv, "UTF-32LE"},
         {"\0\0\xFE\xFF"sv, "UTF-32BE"},
         {"\xFF\xFE", "UTF-16LE"},
         {"\xFE\xFF", "UTF-16BE"}}};
    for (const auto& [mark, encoding] : kMarks)
        if (bytes.starts_with(mark))
            return encoding;
    const std::string_view start = bytes.substr(0, 512);
    std::array<std::size_t, 2> nuls{};
    for (std::size_t at = 0; at < start.size(); ++at)
        nuls.at(at % 2) += start[at] == '\0' ? 1 : 0;
    if (nuls[0] == 0 && 8 * nuls[1] > start.size())
        return "UTF-16LE";
    if (nuls[1] == 0 && 8 * nuls[0] > start.size())
        return "UTF-16BE";
    return std::nullopt;
}

std::optional<std::string> declaredEncodingOf(std::string_view bytes)
{
    if (!bytes.starts_with("<?xml"))
        return std::nullopt;
    std::string_view declaration = bytes.substr(0, std::min<std::size_t>(bytes.find("?>"), 200));
    const std::size_t quote = declaration.find_first_of("\"'", declaration.find("encoding"));
    if (quote == std::string_view::npos)
        return std::nullopt;
    declaration.remove_prefix(quote + 1);
    // ICU would take a name with a slash or a dot as the path of a converter to load.
    const std::string_view name = declaration.substr(
        0, declaration.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"));
    if (name.empty() || name.starts_with("UTF") || name.starts_with("utf"))
        return std::nullopt;
    return std::string(name);
}

void refuseBinary(std::string_view bytes)
{
    for (const std::string_view magic : {"\x1F\x8B"sv, "\x28\xB5\x2F\xFD"sv, "\xFD\x37zXZ"sv, "PK\x03\x04"sv})
        if (bytes.starts_with(magic))
            throw Error("It is compressed. Unpack it first.");
    if (bytes.starts_with("\xAC\xED\x00\x05"sv))
        throw Error("It is a Java object, as JFLAP 3 saved them. Save it again with JFLAP 4 or later.");
    if (bytes.find('\0') != std::string_view::npos)
        throw Error("It holds NUL bytes, so it is not a text file. In a pattern, write \\x00.");
}

} // namespace

std::string readFileStart(const std::filesystem::path& path, std::size_t most)
{
    const auto failure = [] {
        return Error(errno == EISDIR ? "It is a folder." : std::generic_category().message(errno) + ".");
    };
    const auto closer = [](std::FILE* open) {
        if (open != stdin)
            std::fclose(open);
    };
    const std::unique_ptr<std::FILE, decltype(closer)> file(path == "-" ? stdin
                                                                        : std::fopen(path.c_str(), "rbe"));
    if (!file)
        throw failure();
    std::string bytes;
    std::string block(65536, '\0');
    while (bytes.size() < most && std::feof(file.get()) == 0) {
        const std::size_t got =
            std::fread(block.data(), 1, std::min(block.size(), most - bytes.size()), file.get());
        if (std::ferror(file.get()) != 0)
            throw failure();
        bytes.append(block, 0, got);
    }
    return bytes;
}

std::string decodeText(std::string bytes)
{
    if (const std::optional<std::string> wide = wideEncodingOf(bytes))
        bytes = convertedToUtf8(bytes, *wide);
    else if (const std::optional<std::string> declared = declaredEncodingOf(bytes))
        bytes = convertedToUtf8(bytes, *declared);
    if (bytes.starts_with(kUtf8Mark))
        bytes.erase(0, kUtf8Mark.size());
    if (bytes.ends_with("\n\x1A")) // The end-of-file mark of DOS.
        bytes.pop_back();
    refuseBinary(bytes);
    return bytes;
}

std::string readTextFile(const std::filesystem::path& path)
{
    std::error_code noSize;
    if (const std::uintmax_t size = std::filesystem::file_size(path, noSize); !noSize)
        kSourceFileLimit.check(size);
    std::string bytes = readFileStart(path, kSourceFileLimit.most + 1);
    kSourceFileLimit.check(bytes.size());
    return decodeText(std::move(bytes));
}

std::string_view trimmed(std::string_view text)
{
    text.remove_prefix(std::min(text.find_first_not_of(kLineBlanks), text.size()));
    return text.substr(0, text.find_last_not_of(kLineBlanks) + 1);
}

std::string_view takeField(std::string_view& text)
{
    text.remove_prefix(std::min(text.find_first_not_of(kLineBlanks), text.size()));
    const std::string_view field = text.substr(0, text.find_first_of(kLineBlanks));
    text.remove_prefix(field.size());
    return field;
}

void TextLine::fail(std::string_view sentence) const
{
    throw Error(fmt::format("Line {}: {}", number, sentence));
}

void TextLine::requireUtf8() const
{
    if (!isValidUtf8(text))
        fail(fmt::format("\"{}\" is not UTF-8. The file seems to be in a legacy code page; save it as UTF-8.",
                         printable(text, 40)));
}

TextLines::TextLines(std::string_view text)
    : m_rest(text), m_end(text.find('\n') == std::string_view::npos ? '\r' : '\n')
{
}

std::optional<TextLine> TextLines::next()
{
    if (m_rest.empty())
        return std::nullopt;
    std::string_view line = m_rest.substr(0, m_rest.find(m_end));
    m_rest.remove_prefix(std::min(line.size() + 1, m_rest.size()));
    while (line.ends_with('\r'))
        line.remove_suffix(1);
    if (line.starts_with(kUtf8Mark)) // Files joined end to end keep their marks.
        line.remove_prefix(kUtf8Mark.size());
    return TextLine{line, ++m_number};
}

std::optional<TextLine> TextLines::nextContent()
{
    std::optional<TextLine> line = next();
    while (line && (line->isBlank() || line->text.starts_with('#')))
        line = next();
    return line;
}

} // namespace automata
