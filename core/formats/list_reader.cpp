#include "core/formats/readers.h"
#include "core/formats/slashed_flags.h"
#include "core/formats/text_file.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

namespace automata {
namespace {

struct SlashedLine {
    std::string_view id;
    std::string_view pattern;
    std::string_view flags;
};

std::optional<SlashedLine> splitSlashed(std::string_view line)
{
    line = trimmed(line);
    const std::size_t first = line.find('/');
    const std::size_t last = line.rfind('/');
    if (first == last)
        return std::nullopt;
    SlashedLine parts{trimmed(line.substr(0, first)), line.substr(first + 1, last - first - 1),
                      line.substr(last + 1)};
    if (!parts.id.empty()) {
        // http://host/ is a pattern, not the id "http".
        if (!parts.id.ends_with(':') || parts.pattern.starts_with('/'))
            return std::nullopt;
        parts.id.remove_suffix(1);
    }
    // Few lower-case letters are flags, which keeps a list of paths such as /usr/bin plain.
    if (parts.flags.find_first_not_of("imsxgu8ABCDEGHIKLMOPQRSUVWYZ") != std::string_view::npos ||
        parts.id.find_first_of(" \t\\()[]{}|*+?^$") != std::string_view::npos)
        return std::nullopt;
    return parts;
}

void requireUnit(const TextLine& line, const ParseOptions& options)
{
    if (options.unit == Unit::Character)
        line.requireUtf8();
}

} // namespace

Source readPlainList(std::string_view text, const ParseOptions& defaults)
{
    Source source;
    std::size_t slashed = 0;
    std::size_t firstUnslashed = 0;
    for (TextLines lines(text); const std::optional<TextLine> line = lines.nextContent();) {
        requireUnit(*line, defaults);
        addRule(source, {.text = std::string(line->text), .options = defaults, .line = line->number});
        if (splitSlashed(line->text))
            ++slashed;
        else if (firstUnslashed == 0)
            firstUnslashed = line->number;
    }
    if (firstUnslashed != 0 && 2 * slashed > source.rules.size())
        source.notices.push_back(phrase("Most lines look like /pattern/flags, but line {} does not, so "
                                        "this is read as a plain list and the slashes must match too.",
                                        firstUnslashed));
    return source;
}

bool isSlashedList(std::string_view text)
{
    bool any = false;
    for (TextLines lines(text); const std::optional<TextLine> line = lines.nextContent(); any = true)
        if (!splitSlashed(line->text))
            return false;
    return any;
}

Source readSlashedList(std::string_view text, const ParseOptions& defaults)
{
    Source source;
    SlashedFlags flags;
    for (TextLines lines(text); const std::optional<TextLine> line = lines.nextContent();) {
        requireUnit(*line, defaults);
        const std::optional<SlashedLine> parts = splitSlashed(line->text);
        if (!parts)
            line->fail(translated("A line of this list should be /pattern/flags or id:/pattern/flags."));
        addRule(source, {.text = std::string(parts->pattern),
                         .name = printable(parts->id),
                         .options = flags.apply(parts->flags, defaults),
                         .line = line->number});
    }
    flags.report(source);
    return source;
}

} // namespace automata
