#pragma once

#include "core/syntax/parse.h"
#include "core/syntax/size_limits.h"

namespace automata {

[[noreturn]] void failMalformed(Span where, const std::string& message);
[[noreturn]] void failTooLarge(Span where, const Limit& limit);
/// What Perl and PCRE have beyond regular expressions.
enum class Irregular {
    BackReference,
    LookAround,
    AtomicGroup,
    Conditional,
    Recursion,
    PossessiveRepeat,
    ControlVerb
};
[[noreturn]] void failNotRegular(Span where, Irregular construct);

inline constexpr std::string_view kDecimalDigits = "0123456789";
inline constexpr std::string_view kPatternSpaces = " \t\n\v\f\r";

/// A place in a pattern's text, which must outlive it. Copy it to look ahead.
class PatternCursor {
public:
    explicit PatternCursor(std::string_view text) : m_text(text) {}

    [[nodiscard]] std::size_t at() const { return m_at; }
    [[nodiscard]] bool done() const { return m_at == m_text.size(); }
    [[nodiscard]] std::string_view rest() const { return m_text.substr(m_at); }
    [[nodiscard]] bool sees(std::string_view prefix) const { return rest().starts_with(prefix); }
    [[nodiscard]] bool seesOneOf(std::string_view bytes) const;
    /// From `begin` to here.
    [[nodiscard]] Span since(std::size_t begin) const { return {begin, m_at}; }
    /// The same text, fit for a message.
    [[nodiscard]] std::string quote(std::size_t begin) const;

    /// Moves past `prefix` if it comes next.
    bool take(std::string_view prefix);
    bool takeAny(std::initializer_list<std::string_view> prefixes);
    std::string_view takeWhile(std::string_view bytes, std::size_t most = std::string_view::npos);
    /// Moves past the next `end`, and gives what came before it. If there is none, it stays.
    std::optional<std::string_view> takeThrough(std::string_view end);
    /// A decimal number; one too large for any repeat comes back as kUnbounded - 1.
    std::optional<std::uint32_t> takeNumber();
    /// One byte or one character; there must be one. Throws SyntaxError for invalid UTF-8.
    Symbol takeSymbol(Unit unit);

private:
    std::string_view m_text;
    std::size_t m_at = 0;
};

} // namespace automata
