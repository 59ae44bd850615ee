#include "core/formats/readers.h"
#include "core/formats/text_file.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

#include <fmt/core.h>

#include <utility>

namespace automata {
namespace {

struct PrositeEntry {
    std::string_view id;
    std::string_view accession;
    std::string pattern;
    std::size_t patternLine = 0;
};

std::string_view beforeSemicolon(std::string_view text)
{
    return trimmed(text.substr(0, text.find(';')));
}

} // namespace

bool isPrositeEntries(std::string_view text)
{
    for (TextLines lines(text); const std::optional<TextLine> line = lines.next();) {
        std::string_view rest = trimmed(line->text);
        const std::string_view code = takeField(rest);
        if (code == "PA" && rest.starts_with("   ") && rest.find('-') != std::string_view::npos)
            return true;
        if (code == "ID" && takeField(rest).ends_with(';'))
            if (const std::string_view type = trimmed(rest);
                type == "PATTERN." || type == "MATRIX." || type == "RULE.")
                return true;
    }
    return false;
}

Source readPrositeEntries(std::string_view text, const ParseOptions& defaults)
{
    Source source;
    const ParseOptions options{
        .notation = Notation::Prosite, .unit = defaults.unit, .ignoreCase = defaults.ignoreCase};
    PrositeEntry entry;
    std::size_t withoutPattern = 0;
    const auto endEntry = [&] {
        PrositeEntry ended = std::exchange(entry, {});
        if (ended.pattern.empty()) {
            withoutPattern += ended.id.empty() ? 0 : 1;
            return;
        }
        const std::string name = ended.id == ended.accession
                                     ? std::string(ended.id)
                                     : fmt::format("{} {}", ended.accession, ended.id);
        addRule(source, {.text = std::move(ended.pattern),
                         .name = printable(trimmed(name)),
                         .options = options,
                         .line = ended.patternLine});
    };
    for (TextLines lines(text); const std::optional<TextLine> line = lines.nextContent();) {
        std::string_view rest = line->text;
        const std::string_view code = takeField(rest);
        if (code == "//" || code == "ID" || (code == "PA" && entry.pattern.ends_with('.')))
            endEntry();
        if (code == "ID") {
            entry.id = beforeSemicolon(rest);
        } else if (code == "AC") {
            entry.accession = beforeSemicolon(rest);
        } else if (code == "PA") {
            if (entry.pattern.empty())
                entry.patternLine = line->number;
            entry.pattern += trimmed(rest);
        }
    }
    endEntry();
    if (withoutPattern > 0)
        source.notices.push_back(phrase("Left out: {} without a pattern, such as a matrix.",
                                        counted(withoutPattern, "entry", "entries")));
    return source;
}

} // namespace automata
