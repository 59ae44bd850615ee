#pragma once

#include "core/support/error.h"
#include "core/support/names.h"
#include "core/syntax/tree.h"

namespace automata {

enum class Notation { Perl, Textbook, Prosite, Parem };
template <>
struct Names<Notation> {
    static constexpr std::array list{"perl", "textbook", "prosite", "parem"};
};

struct ParseOptions {
    Notation notation = Notation::Perl;
    Unit unit = Unit::Character;
    bool ignoreCase = false;
    bool multiline = false;
    bool dotAll = false;
    bool extended = false;
    /// PCRE's flag A: a match starts at the start of the text.
    bool anchored = false;
    /// Reads what PCRE and RE2 disagree on as PCRE does, for rules that were written for it.
    bool pcre = false;
    /// PCRE's flag E: `$` does not hold before a final line feed.
    bool dollarEndOnly = false;
    /// RE2's flag U, which Snort calls G: greedy and lazy repeats change places.
    bool ungreedy = false;
    bool operator==(const ParseOptions&) const = default;
};

/// A pattern that cannot be read. what() is the plain message.
class SyntaxError : public Error {
public:
    enum class Kind { Malformed, NotRegular, TooLarge };

    SyntaxError(Kind errorKind, const std::string& message, Span span, std::string irregular = {})
        : Error(message), kind(errorKind), where(span), construct(std::move(irregular))
    {
    }

    Kind kind;
    Span where;
    /// For NotRegular, the construct in a word or two: "back-reference", "look-around".
    std::string construct;
    /// The pattern's text, and which one of its source it is; set by whoever loads several.
    std::string text;
    PatternId pattern{};
};

/// Throws SyntaxError.
[[nodiscard]] Tree parse(std::string_view text, const ParseOptions& options = {});

/// Whether a `perl` pattern reads like textbook notation with `+` meant as union, as `(0+1)*1` does.
[[nodiscard]] bool looksLikeUnion(std::string_view text);

/// The symbols, assertions and stars of a tree once its counted repeats are written out.
[[nodiscard]] std::size_t expandedSize(const Tree& tree);

} // namespace automata
