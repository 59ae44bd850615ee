#include "core/support/translation.h"
#include "core/syntax/notations.h"
#include "core/syntax/perl_symbols.h"
#include "core/syntax/tree_builder.h"

#include <algorithm>
#include <array>
#include <utility>

namespace automata {
namespace {

/// Refuses the groups of Perl and PCRE that are not regular operators. `cursor` is just after "(?".
void refuseIrregularGroup(PatternCursor cursor, std::size_t begin)
{
    if (cursor.takeAny({"=", "!", "<=", "<!"}))
        failNotRegular(cursor.since(begin), Irregular::LookAround);
    if (cursor.take(">"))
        failNotRegular(cursor.since(begin), Irregular::AtomicGroup);
    if (cursor.take("("))
        failNotRegular(cursor.since(begin), Irregular::Conditional);
    if (cursor.take("P=")) {
        cursor.takeThrough(")");
        failNotRegular(cursor.since(begin), Irregular::BackReference);
    }
    const bool named = cursor.takeAny({"R", "&", "P>"});
    cursor.takeAny({"+", "-"});
    if (named || cursor.takeNumber()) {
        cursor.takeThrough(")");
        failNotRegular(cursor.since(begin), Irregular::Recursion);
    }
}

class PerlParser {
public:
    PerlParser(std::string_view text, const ParseOptions& options)
        : m_cursor(text), m_flags(options), m_symbols(m_cursor, m_flags), m_builder(options.unit, text.size())
    {
    }

    Tree run() &&
    {
        const bool anchored = m_flags.anchored;
        if (anchored) {
            m_builder.addAssertion(Assertion::TextStart, {});
            m_builder.openGroup({});
        }
        for (skipIgnored(); !m_cursor.done(); skipIgnored())
            if (!readRepeat())
                readItem();
        if (anchored && m_outerFlags.empty())
            m_builder.closeGroup(m_cursor.since(m_cursor.at()));
        return std::move(m_builder).finish(m_cursor.at());
    }

private:
    void skipIgnored()
    {
        while (m_flags.extended || m_flags.pcre) {
            const std::size_t begin = m_cursor.at();
            if (m_flags.extended)
                m_cursor.takeWhile(kPatternSpaces);
            if (m_flags.extended && m_cursor.take("#") && !m_cursor.takeThrough("\n"))
                while (!m_cursor.done())
                    m_cursor.takeSymbol(Unit::Byte);
            if (m_flags.pcre && m_cursor.take("(?#") && !m_cursor.takeThrough(")"))
                failMalformed(m_cursor.since(begin),
                              translated("This comment is never closed: a ) is missing."));
            if (m_flags.pcre)
                m_cursor.take("\\E");
            if (m_cursor.at() == begin)
                return;
        }
    }

    void readItem()
    {
        const std::size_t begin = m_cursor.at();
        m_repeatBegin.reset();
        if (m_cursor.take("(")) {
            readGroupOpening(begin);
        } else if (m_cursor.take(")")) {
            if (m_outerFlags.empty())
                failMalformed(m_cursor.since(begin),
                              translated("This ) closes no group. Write \\) to match one."));
            m_builder.closeGroup(m_cursor.since(begin));
            m_flags = m_outerFlags.back();
            m_outerFlags.pop_back();
        } else if (m_cursor.take("|")) {
            m_builder.alternate(m_cursor.since(begin));
        } else if (m_cursor.take("\\Q")) {
            while (!m_cursor.done() && !m_cursor.take("\\E"))
                addSymbols(&PerlSymbolReader::readLiteral);
        } else if (const std::optional<Assertion> assertion = readAssertion()) {
            m_builder.addAssertion(*assertion, m_cursor.since(begin));
        } else {
            addSymbols(&PerlSymbolReader::read);
        }
    }

    void addSymbols(SymbolSet (PerlSymbolReader::*read)())
    {
        const std::size_t begin = m_cursor.at();
        SymbolSet symbols = (m_symbols.*read)();
        m_builder.addSymbols(std::move(symbols), m_cursor.since(begin));
    }

    std::optional<Assertion> readAssertion()
    {
        if (m_cursor.take("^"))
            return m_flags.multiline ? Assertion::LineStart : Assertion::TextStart;
        if (m_cursor.take("$")) {
            if (m_flags.multiline)
                return Assertion::LineEnd;
            return m_flags.pcre && !m_flags.dollarEndOnly ? Assertion::TextEndOrFinalNewline
                                                          : Assertion::TextEnd;
        }
        if (m_cursor.take("\\A"))
            return Assertion::TextStart;
        if (m_cursor.take("\\z"))
            return Assertion::TextEnd;
        if (m_cursor.take("\\b"))
            return Assertion::WordBoundary;
        if (m_cursor.take("\\B"))
            return Assertion::NotWordBoundary;
        if (m_flags.pcre && m_cursor.take("\\Z"))
            return Assertion::TextEndOrFinalNewline;
        return std::nullopt;
    }

    bool readRepeat()
    {
        const std::size_t begin = m_cursor.at();
        std::optional<RepeatCount> count = readCount();
        if (!count)
            return false;
        if (m_cursor.take("+"))
            failNotRegular(m_cursor.since(begin), Irregular::PossessiveRepeat);
        count->greedy = m_cursor.take("?") == m_flags.ungreedy;
        if (m_repeatBegin && !m_flags.pcre)
            failMalformed(m_cursor.since(*m_repeatBegin),
                          translated("A repeat cannot follow a repeat. Put the first one in parentheses."));
        m_builder.repeat(*count, m_cursor.since(begin));
        m_repeatBegin = begin;
        return true;
    }

    /// Braces that hold anything but a count are plain symbols.
    std::optional<RepeatCount> readCount()
    {
        if (m_cursor.take("*"))
            return RepeatCount{0, kUnbounded};
        if (m_cursor.take("+"))
            return RepeatCount{1, kUnbounded};
        if (m_cursor.take("?"))
            return RepeatCount{0, 1};
        PatternCursor ahead = m_cursor;
        if (!ahead.take("{"))
            return std::nullopt;
        const std::optional<std::uint32_t> min = readBound(ahead);
        std::optional<std::uint32_t> max = min;
        if (ahead.take(","))
            max = ahead.sees("}") ? kUnbounded : readBound(ahead);
        if (!min || !max || !ahead.take("}"))
            return std::nullopt;
        m_cursor = ahead;
        return RepeatCount{*min, *max};
    }

    /// RE2 takes no number with a leading zero as a count.
    std::optional<std::uint32_t> readBound(PatternCursor& cursor) const
    {
        PatternCursor ahead = cursor;
        if (!m_flags.pcre && ahead.take("0") && ahead.seesOneOf(kDecimalDigits))
            return std::nullopt;
        return cursor.takeNumber();
    }

    void readGroupOpening(std::size_t begin)
    {
        if (m_flags.pcre && m_cursor.take("*"))
            failNotRegular(m_cursor.since(begin), Irregular::ControlVerb);
        const ParseOptions outer = m_flags;
        if (!m_cursor.take("?")) {
            m_symbols.countCapturingGroup();
        } else {
            refuseIrregularGroup(m_cursor, begin);
            if (m_cursor.takeAny({"P<", "<"})) {
                readGroupName(begin, ">");
            } else if (m_flags.pcre && m_cursor.take("'")) {
                readGroupName(begin, "'");
            } else if (!(m_flags.pcre && m_cursor.take("|"))) {
                readFlags(begin);
                if (m_cursor.take(")"))
                    return;
                m_cursor.take(":");
            }
        }
        m_builder.openGroup(m_cursor.since(begin));
        m_outerFlags.push_back(outer);
    }

    void readGroupName(std::size_t begin, std::string_view closer)
    {
        m_symbols.countCapturingGroup();
        const SymbolSet allowed = SymbolSet::word() | SymbolSet(0x80, 0x10FFFF);
        const std::u32string name = symbolsOf(m_cursor.takeThrough(closer).value_or(""), Unit::Byte);
        if (name.empty() ||
            !std::ranges::all_of(name, [&](Symbol symbol) { return allowed.contains(symbol); }))
            failMalformed(
                m_cursor.since(begin),
                translated("A group's name is letters, digits and underscores, as in (?P<name>...)."));
    }

    /// Stops before the : or ) that ends the flags.
    void readFlags(std::size_t begin)
    {
        setFlags(m_cursor.takeWhile("imsxU"), true);
        if (m_cursor.take("-")) {
            const std::string_view cleared = m_cursor.takeWhile("imsxU");
            if (cleared.empty() && m_cursor.seesOneOf(":)"))
                failMalformed(m_cursor.since(begin),
                              translated("A flag must follow the minus sign, as in (?-i)."));
            setFlags(cleared, false);
        }
        if (m_cursor.done())
            failMalformed(m_cursor.since(begin), translated("This group is never closed: a ) is missing."));
        if (!m_cursor.seesOneOf(":)")) {
            m_cursor.takeSymbol(m_flags.unit);
            failMalformed(
                m_cursor.since(begin),
                phrase("{} starts no known group. The flags are i, m, s, x and U.", m_cursor.quote(begin)));
        }
    }

    void setFlags(std::string_view letters, bool value)
    {
        const std::array flags{&m_flags.ignoreCase, &m_flags.multiline, &m_flags.dotAll, &m_flags.extended,
                               &m_flags.ungreedy};
        for (const char letter : letters)
            *flags.at(std::string_view("imsxU").find(letter)) = value;
    }

    PatternCursor m_cursor;
    ParseOptions m_flags;
    PerlSymbolReader m_symbols;
    TreeBuilder m_builder;
    /// The flags to go back to at the end of each open group.
    std::vector<ParseOptions> m_outerFlags;
    /// Where the last thing read began, if it was a repeat.
    std::optional<std::size_t> m_repeatBegin;
};

} // namespace

Tree parsePerl(std::string_view text, const ParseOptions& options)
{
    return PerlParser(text, options).run();
}

} // namespace automata
