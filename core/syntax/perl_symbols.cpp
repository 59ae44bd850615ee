#include "core/syntax/perl_symbols.h"

#include "core/support/translation.h"
#include "core/syntax/named_classes.h"

#include <algorithm>
#include <charconv>

namespace automata {
namespace {

constexpr std::string_view kHexDigits = "0123456789abcdefABCDEF";
constexpr std::string_view kOctalDigits = "01234567";

/// Too large a number comes back as a symbol that no unit has.
Symbol symbolNumbered(std::string_view digits, int base)
{
    std::uint32_t value = 0;
    const auto result = std::from_chars(digits.data(), digits.data() + digits.size(), value, base);
    return result.ec == std::errc::result_out_of_range ? 0x7FFF'FFFF : value;
}

/// The class of a lower-case escape letter.
std::optional<SymbolSet> classOfLetter(char letter, bool pcre)
{
    if (letter == 'd')
        return SymbolSet('0', '9');
    if (letter == 'w')
        return SymbolSet::word();
    if (letter == 's')
        return pcre ? *posixClass("space") : *posixClass("space") - SymbolSet('\v');
    if (letter == 'h' && pcre)
        return *posixClass("blank") | SymbolSet(0xA0);
    if (letter == 'v' && pcre)
        return SymbolSet('\n', '\r') | SymbolSet(0x85);
    return std::nullopt;
}

} // namespace

PerlSymbolReader::PerlSymbolReader(PatternCursor& cursor, const ParseOptions& flags)
    : m_cursor(cursor), m_flags(flags), m_all(SymbolSet::all(flags.unit))
{
}

SymbolSet PerlSymbolReader::read()
{
    const std::size_t begin = m_cursor.at();
    if (m_cursor.take("."))
        return m_flags.dotAll ? m_all : m_all - SymbolSet('\n');
    if (m_cursor.sees("["))
        return readBrackets();
    if (!m_cursor.sees("\\"))
        return readLiteral();
    if (m_cursor.take("\\C")) {
        if (m_flags.unit != Unit::Byte)
            failMalformed(m_cursor.since(begin), translated("\\C is one byte, so it needs byte mode."));
        return m_all;
    }
    if (m_flags.pcre && m_cursor.take("\\N"))
        return m_all - SymbolSet('\n');
    if (std::optional<SymbolSet> symbols = readClassEscape())
        return std::move(*symbols);
    return finished(SymbolSet(readSymbolEscape(Place::Outside)), false, begin);
}

SymbolSet PerlSymbolReader::readLiteral()
{
    SymbolSet symbol(m_cursor.takeSymbol(m_flags.unit));
    if (m_flags.ignoreCase)
        return withOtherCases(symbol, m_flags.unit);
    return symbol;
}

SymbolSet PerlSymbolReader::readBrackets()
{
    const std::size_t begin = m_cursor.at();
    m_cursor.take("[");
    const bool negated = m_cursor.take("^");
    std::vector<SymbolRange> ranges;
    do { // A ] that comes first is a member.
        if (m_cursor.done())
            failMalformed({begin, begin + 1}, translated("This class is never closed: a ] is missing."));
        std::optional<SymbolSet> named = readPosixClass();
        if (!named)
            named = readClassEscape();
        if (named)
            ranges.insert(ranges.end(), named->ranges().begin(), named->ranges().end());
        else
            readClassRange(ranges);
    } while (!m_cursor.take("]"));
    return finished(SymbolSet(std::move(ranges)), negated, begin);
}

void PerlSymbolReader::readClassRange(std::vector<SymbolRange>& ranges)
{
    const std::size_t begin = m_cursor.at();
    const Symbol first = readClassSymbol();
    ranges.push_back({first, first});

    const PatternCursor afterFirst = m_cursor;
    const bool joined = m_cursor.take("-") || (m_flags.notation == Notation::Parem && m_cursor.take(".."));
    if (!joined || m_cursor.done() || m_cursor.sees("]")) {
        m_cursor = afterFirst;
        return;
    }
    if (readClassEscape()) {
        if (!m_flags.pcre)
            failMalformed(m_cursor.since(begin),
                          translated("A range must end in one symbol, not in a class."));
        m_cursor = afterFirst;
        return;
    }
    ranges.back().last = readClassSymbol();
    if (ranges.back().last < first)
        failMalformed(m_cursor.since(begin), phrase("The range {} runs backwards.", m_cursor.quote(begin)));
}

Symbol PerlSymbolReader::readClassSymbol()
{
    return m_cursor.sees("\\") ? readSymbolEscape(Place::InClass) : m_cursor.takeSymbol(m_flags.unit);
}

std::optional<SymbolSet> PerlSymbolReader::readPosixClass()
{
    const std::size_t begin = m_cursor.at();
    PatternCursor ahead = m_cursor;
    if (!ahead.take("[:"))
        return std::nullopt;
    const bool negated = ahead.take("^");
    const std::string_view name = ahead.takeWhile("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
    if (!ahead.take(":]"))
        return std::nullopt;
    m_cursor = ahead;
    const std::optional<SymbolSet> symbols = posixClass(name);
    if (!symbols)
        failMalformed(m_cursor.since(begin), phrase("{} is not a POSIX class.", m_cursor.quote(begin)));
    return finished(*symbols, negated, begin);
}

std::optional<SymbolSet> PerlSymbolReader::readClassEscape()
{
    const std::size_t begin = m_cursor.at();
    PatternCursor ahead = m_cursor;
    if (!ahead.take("\\") || !ahead.seesOneOf("dDsSwWhHvVpP"))
        return std::nullopt;
    if (ahead.seesOneOf("pP"))
        return readUnicodeClass();
    const Symbol letter = ahead.takeSymbol(Unit::Byte);
    const std::optional<SymbolSet> symbols = classOfLetter(static_cast<char>(letter | 0x20), m_flags.pcre);
    if (!symbols)
        return std::nullopt;
    m_cursor = ahead;
    return finished(*symbols, letter <= 'Z', begin);
}

SymbolSet PerlSymbolReader::readUnicodeClass()
{
    const std::size_t begin = m_cursor.at();
    bool negated = m_cursor.sees("\\P");
    m_cursor.takeAny({"\\p", "\\P"});
    std::optional<std::string_view> name;
    if (m_cursor.take("{")) {
        negated = negated != m_cursor.take("^");
        name = m_cursor.takeThrough("}");
    } else if (!m_cursor.done()) {
        name = m_cursor.rest().substr(0, 1);
        m_cursor.takeSymbol(m_flags.unit);
    }
    if (!name)
        failMalformed(m_cursor.since(begin),
                      translated("This Unicode class is unfinished. Write \\pL or \\p{Greek}."));
    const std::optional<SymbolSet> symbols = unicodeClass(*name);
    if (!symbols)
        failMalformed(m_cursor.since(begin),
                      phrase("{} is not a Unicode category, script or property.", m_cursor.quote(begin)));
    return finished(*symbols, negated, begin);
}

Symbol PerlSymbolReader::readSymbolEscape(Place place)
{
    const std::size_t begin = m_cursor.at();
    m_cursor.take("\\");
    if (m_cursor.done())
        failMalformed(m_cursor.since(begin),
                      translated("The pattern ends in a backslash. Write \\\\ to match one."));
    if (m_cursor.seesOneOf(kDecimalDigits))
        return readOctal(begin, place);
    if (m_cursor.take("x"))
        return readHex(begin);

    const Symbol letter = m_cursor.takeSymbol(m_flags.unit);
    if (const std::size_t index = std::u32string_view(U"afnrtv").find(letter);
        index != std::string_view::npos)
        return std::u32string_view(U"\a\f\n\r\t\v")[index];
    if (letter == '_' || (letter < 0x80 && !SymbolSet::word().contains(letter)))
        return letter;
    if (place == Place::Outside && (letter == 'g' || letter == 'k') && m_cursor.seesOneOf("{<'-123456789"))
        failNotRegular(m_cursor.since(begin), Irregular::BackReference);
    if (m_flags.pcre)
        return readPcreLetter(letter, begin, place);
    std::string message = place == Place::InClass
                              ? phrase("{} is not an escape inside a class.", m_cursor.quote(begin))
                              : phrase("{} is not an escape.", m_cursor.quote(begin));
    if (letter == 'Z')
        message += " " + translated("For the end of the text, write \\z.");
    else if (letter == 'u')
        message += " " + translated("For a character by its number, write \\x{20AC}.");
    failMalformed(m_cursor.since(begin), message);
}

Symbol PerlSymbolReader::readHex(std::size_t begin)
{
    const bool braced = m_cursor.take("{");
    const std::string_view digits = m_cursor.takeWhile(kHexDigits, braced ? std::string_view::npos : 2);
    if (braced ? digits.empty() || !m_cursor.take("}") : digits.size() < 2 && !m_flags.pcre)
        failMalformed(m_cursor.since(begin),
                      translated("\\x needs two hexadecimal digits, or any number of them in braces."));
    return inUnit(symbolNumbered(digits, 16), begin);
}

Symbol PerlSymbolReader::readOctal(std::size_t begin, Place place)
{
    if (PatternCursor ahead = m_cursor; m_flags.pcre && place == Place::Outside && !ahead.sees("0") &&
                                        ahead.takeNumber() <= m_capturingGroups)
        failNotRegular(ahead.since(begin), Irregular::BackReference);
    const std::string_view digits = m_cursor.takeWhile(kOctalDigits, 3);
    const bool pcreClass = m_flags.pcre && place == Place::InClass;
    if (digits.empty() && pcreClass)
        return m_cursor.takeSymbol(Unit::Byte);
    if (digits.size() > 1 || digits == "0" || pcreClass)
        return inUnit(symbolNumbered(digits, 8), begin);
    m_cursor.takeWhile(kDecimalDigits);
    if (place == Place::Outside)
        failNotRegular(m_cursor.since(begin), Irregular::BackReference);
    failMalformed(m_cursor.since(begin),
                  phrase("{} is not an escape inside a class.", m_cursor.quote(begin)));
}

Symbol PerlSymbolReader::readPcreLetter(Symbol letter, std::size_t begin, Place place)
{
    if (letter == 'e')
        return 0x1B;
    if (letter == 'b')
        return '\b';
    if (letter == 'c') {
        if (m_cursor.done())
            failMalformed(m_cursor.since(begin), translated("\\c needs a letter after it."));
        const Symbol key = m_cursor.takeSymbol(m_flags.unit);
        return (key >= 'a' && key <= 'z' ? key - 0x20 : key) ^ 0x40;
    }
    // These mean something in PCRE, so taking them as letters would silently change the rule.
    const std::u32string_view meaningful = place == Place::Outside ? U"GKRXQ" : U"QE";
    if (meaningful.find(letter) != std::string_view::npos || (letter == 'o' && m_cursor.sees("{")))
        failMalformed(m_cursor.since(begin),
                      phrase("PCRE's {} is not supported here.", m_cursor.quote(begin)));
    return letter;
}

Symbol PerlSymbolReader::inUnit(Symbol symbol, std::size_t begin) const
{
    if (symbol > m_all.ranges().back().last)
        failMalformed(m_cursor.since(begin),
                      m_flags.unit == Unit::Byte
                          ? phrase("{} is too large for a byte.", m_cursor.quote(begin))
                          : phrase("{} is too large for a Unicode character.", m_cursor.quote(begin)));
    return symbol;
}

SymbolSet PerlSymbolReader::finished(const SymbolSet& symbols, bool negated, std::size_t begin)
{
    // Folding visits each cased character of the set, and Unicode has fewer than this many.
    constexpr std::size_t kCasedCharacters = 3000;
    const bool foldsUnicode = m_flags.ignoreCase && m_flags.unit == Unit::Character;
    m_rangesMade += symbols.ranges().size() + (foldsUnicode ? std::min(symbols.size(), kCasedCharacters) : 0);
    if (!kRangeLimit.allows(m_rangesMade))
        failTooLarge(m_cursor.since(begin), kRangeLimit);
    const SymbolSet members = m_flags.ignoreCase ? withOtherCases(symbols, m_flags.unit) : symbols;
    return negated ? m_all - members : members & m_all;
}

} // namespace automata
