#include "core/syntax/pattern_cursor.h"

#include "core/support/translation.h"
#include "core/support/utf8.h"
#include "core/support/wording.h"

#include <algorithm>
#include <array>

namespace automata {

void failMalformed(Span where, const std::string& message)
{
    throw SyntaxError(SyntaxError::Kind::Malformed, message, where);
}

void failTooLarge(Span where, const Limit& limit)
{
    throw SyntaxError(SyntaxError::Kind::TooLarge, limit.message(), where);
}

void failNotRegular(Span where, Irregular construct)
{
    struct Wording {
        const char* name;
        const char* sentence;
    };
    // In the order of Irregular.
    static constexpr std::array kWordings{
        Wording{translatable("back-reference"),
                translatable("This back-reference is not regular: a finite automaton cannot remember the "
                             "text that a group matched.")},
        Wording{
            translatable("look-around"),
            translatable(
                "This look-around is not a regular operator: it tests text that the match does not read.")},
        Wording{translatable("atomic group"), translatable("This atomic group steers a backtracking matcher, "
                                                           "and has no meaning in a finite automaton.")},
        Wording{translatable("conditional"),
                translatable(
                    "This conditional is not a regular operator: it depends on what other groups matched.")},
        Wording{translatable("recursion"),
                translatable("This recursion is not regular: a finite automaton has no stack to return by.")},
        Wording{translatable("possessive repeat"),
                translatable("This possessive repeat steers a backtracking matcher, and has no meaning in a "
                             "finite automaton.")},
        Wording{translatable("control verb"), translatable("This control verb steers a backtracking matcher, "
                                                           "and has no meaning in a finite automaton.")},
    };
    const Wording& wording = kWordings.at(static_cast<std::size_t>(construct));
    throw SyntaxError(SyntaxError::Kind::NotRegular, translated(wording.sentence), where,
                      translated(wording.name));
}

bool PatternCursor::seesOneOf(std::string_view bytes) const
{
    return !done() && bytes.find(m_text[m_at]) != std::string_view::npos;
}

std::string PatternCursor::quote(std::size_t begin) const
{
    return printable(m_text.substr(begin, m_at - begin), 40);
}

bool PatternCursor::take(std::string_view prefix)
{
    if (done() || m_text[m_at] != prefix.front() || !sees(prefix))
        return false;
    m_at += prefix.size();
    return true;
}

bool PatternCursor::takeAny(std::initializer_list<std::string_view> prefixes)
{
    return std::ranges::any_of(prefixes, [this](std::string_view prefix) { return take(prefix); });
}

std::string_view PatternCursor::takeWhile(std::string_view bytes, std::size_t most)
{
    const std::string_view ahead = m_text.substr(m_at, most);
    const std::string_view run = ahead.substr(0, ahead.find_first_not_of(bytes));
    m_at += run.size();
    return run;
}

std::optional<std::string_view> PatternCursor::takeThrough(std::string_view end)
{
    const std::string_view ahead = rest();
    const std::size_t length = ahead.find(end);
    if (length == std::string_view::npos)
        return std::nullopt;
    m_at += length + end.size();
    return ahead.substr(0, length);
}

std::optional<std::uint32_t> PatternCursor::takeNumber()
{
    const std::string_view digits = takeWhile(kDecimalDigits);
    if (digits.empty())
        return std::nullopt;
    std::uint64_t number = 0;
    for (const char digit : digits)
        number = std::min<std::uint64_t>(number * 10 + (digit - '0'), kUnbounded - 1);
    return static_cast<std::uint32_t>(number);
}

Symbol PatternCursor::takeSymbol(Unit unit)
{
    if (unit == Unit::Byte)
        return static_cast<unsigned char>(m_text[m_at++]);
    const std::size_t begin = m_at;
    const std::optional<char32_t> character = nextUtf8(m_text, m_at);
    if (!character)
        failMalformed(since(begin),
                      translated("The pattern is not valid UTF-8. To match raw bytes, use byte mode."));
    return *character;
}

} // namespace automata
