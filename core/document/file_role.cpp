#include "core/document/read_source.h"
#include "core/formats/source.h"
#include "core/formats/text_file.h"

#include <algorithm>
#include <set>

namespace automata {
namespace {

constexpr std::size_t kRoleSampleBytes = 64 * kKiB;

bool isAmong(std::string_view text, std::initializer_list<std::string_view> choices)
{
    return std::ranges::find(choices, text) != choices.end();
}

/// Signs that are common in patterns and rare in prose, logs and code.
bool hasPatternSigns(std::string_view line)
{
    constexpr std::array kSigns{".*",  ".+", "]*",  "]+",  "]{",   "]?",  ")*",  ")+",
                                ")?",  "){", "(?",  "\\d", "\\w",  "\\s", "\\x", "\\.",
                                "\\b", "[^", "a-z", "A-Z", "0-9]", "-x(", "]-["};
    const auto holds = [line](std::string_view sign) { return line.find(sign) != std::string_view::npos; };
    return line.starts_with('^') || std::ranges::any_of(kSigns, holds) ||
           (!holds(" ") && line.find_first_of("|*+?[") != std::string_view::npos);
}

/// Plain text is a list of patterns if many lines have operators, or a list of keywords if it is distinct
/// words.
bool mayBePlainList(std::string_view text)
{
    constexpr std::size_t kFewestKeywords = 10;
    constexpr std::size_t kLongestKeyword = 60;
    std::size_t count = 0;
    std::size_t withSigns = 0;
    std::set<std::string_view> words;
    for (TextLines lines(text); const std::optional<TextLine> line = lines.nextContent(); ++count) {
        withSigns += hasPatternSigns(line->text) ? 1 : 0;
        if (line->text.size() <= kLongestKeyword &&
            line->text.find_first_of(" \t,0123456789") == std::string_view::npos)
            words.insert(line->text);
    }
    return 3 * withSigns > count || (count >= kFewestKeywords && words.size() == count);
}

FileRole roleOfSample(std::string_view text, std::string_view extension, std::uintmax_t size)
{
    const SourceFormat format = detectFormat(text, extension);
    if (format == SourceFormat::Jflap && text.find("<structure") == std::string_view::npos)
        return FileRole::Input;
    // A list of folders such as /usr/lib/ has the form of a slashed list.
    if (format == SourceFormat::Slashed)
        return mayBePlainList(text)        ? FileRole::Patterns
               : size > kLargestLikelyList ? FileRole::Input
                                           : FileRole::Either;
    if (format != SourceFormat::Plain)
        return FileRole::Patterns;
    if (text.starts_with('>') || size > kLargestLikelyList ||
        isAmong(extension, {".log", ".csv", ".tsv", ".json", ".html"}))
        return FileRole::Input;
    return mayBePlainList(text) ? FileRole::Either : FileRole::Input;
}

} // namespace

FileRole guessRole(const std::filesystem::path& path)
{
    std::error_code notRegular;
    const std::uintmax_t size = std::filesystem::file_size(path, notRegular);
    if (notRegular)
        return FileRole::Input;
    const std::string extension = path.extension().string();
    if (isAmong(extension, {".re", ".regex", ".patterns", ".rules", ".jff", ".jflap", ".grail", ".automata"}))
        return FileRole::Patterns;
    try {
        std::string text = decodeText(readFileStart(path, kRoleSampleBytes));
        if (size > kRoleSampleBytes)
            text.resize(std::min(text.size(), text.rfind('\n')));
        return roleOfSample(text, extension, size);
    } catch (const Error&) {
        return FileRole::Input;
    }
}

} // namespace automata
