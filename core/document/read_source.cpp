#include "core/document/read_source.h"
#include "core/document/document_file.h"
#include "core/formats/readers.h"
#include "core/formats/text_file.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

#include <fmt/core.h>

#include <algorithm>

namespace automata {
namespace {

/// A source without a pattern would match nothing and not say why.
void requireSomePattern(const Source& source, SourceFormat format)
{
    if (std::ranges::any_of(source.rules, &Rule::enabled))
        return;
    if (!source.skipped.empty())
        throw Error(phrase("It has no pattern that can be used. Line {}: {}.", source.skipped.front().line,
                           source.skipped.front().reason));
    if (!source.rules.empty())
        throw Error(translated("Every rule with a pcre option is commented out."));
    if (format == SourceFormat::Snort)
        throw Error(translated("None of its rules has a pcre option."));
    if (format == SourceFormat::Prosite)
        throw Error(translated("None of its PROSITE entries has a pattern (a PA line)."));
    throw Error(translated("It has no patterns: it is empty, or all comments."));
}

/// A document says how each of its patterns is read, so only a wish to ignore case applies.
Source readDocumentSource(std::string_view text, const ParseOptions& defaults)
{
    Source source = readDocumentText(text).source;
    if (std::ranges::none_of(source.rules, &Rule::enabled))
        throw Error(translated("The document has no pattern that is switched on."));
    for (Rule& rule : source.rules)
        rule.options.ignoreCase = rule.options.ignoreCase || defaults.ignoreCase;
    return source;
}

} // namespace

SourceFormat detectFormat(std::string_view text, std::string_view extension)
{
    if (isDocument(text))
        return SourceFormat::Document;
    if (isJflap(text))
        return SourceFormat::Jflap;
    if (isSlashedList(text))
        return SourceFormat::Slashed;
    // Rules and entries show themselves early, and a huge file should meet its limit soon.
    const std::string_view head = text.substr(0, 4 * kMiB);
    if (isSnortRules(head))
        return SourceFormat::Snort;
    if (isPrositeEntries(head))
        return SourceFormat::Prosite;
    if (isGrail(text) || extension == ".grail")
        return SourceFormat::Grail;
    if (extension == ".jff" || extension == ".jflap")
        return SourceFormat::Jflap;
    return extension == kDocumentExtension ? SourceFormat::Document : SourceFormat::Plain;
}

Source readSourceText(std::string_view text, SourceFormat format, const ParseOptions& defaults)
{
    static constexpr std::array kReaders{readPlainList,      readSlashedList, readSnortRules,
                                         readPrositeEntries, readJflap,       readGrail,
                                         readDocumentSource};
    Source source = kReaders.at(static_cast<std::size_t>(format))(text, defaults);
    requireSomePattern(source, format);
    return source;
}

Source readSource(const std::filesystem::path& path, const ParseOptions& defaults)
{
    try {
        const std::string text = readTextFile(path);
        return readSourceText(text, detectFormat(text, path.extension().string()), defaults);
    } catch (const Error& error) {
        throw Error(fmt::format("{}: {}", printable(path.string()), error.what()));
    }
}

} // namespace automata
