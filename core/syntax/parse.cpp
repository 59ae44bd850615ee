#include "core/syntax/parse.h"

#include "core/support/utf8.h"
#include "core/syntax/notations.h"
#include "core/syntax/pattern_cursor.h"

namespace automata {
namespace {

/// Over bytes a node may stand for part of a character, but an editor can only mark all of one.
Span widenedToCharacters(Span span, std::string_view text)
{
    const auto continues = [text](std::size_t at) {
        return at < text.size() && continuesCharacter(text[at]);
    };
    for (int step = 0; step < 3; ++step) {
        if (span.begin > 0 && continues(span.begin))
            --span.begin;
        if (span.end > 0 && continues(span.end))
            ++span.end;
    }
    return span;
}

Tree parseByNotation(std::string_view text, const ParseOptions& options)
{
    if (!kPatternLengthLimit.allows(text.size()))
        failTooLarge({kPatternLengthLimit.most, text.size()}, kPatternLengthLimit);
    if (options.notation == Notation::Textbook)
        return parseTextbook(text, options);
    if (options.notation == Notation::Prosite)
        return parseProsite(text, options);
    return parsePerl(text, options);
}

} // namespace

Tree parse(std::string_view text, const ParseOptions& options)
{
    try {
        Tree tree = parseByNotation(text, options);
        if (options.unit == Unit::Byte)
            for (Node& node : tree.nodes)
                node.span = widenedToCharacters(node.span, text);
        return tree;
    } catch (SyntaxError& error) {
        error.where = widenedToCharacters(error.where, text);
        error.text = text;
        throw;
    }
}

} // namespace automata
