#include "core/algebra/expression.h"

#include "core/support/utf8.h"

#include <fmt/core.h>
#include <unicode/uchar.h>

#include <algorithm>

namespace automata {
namespace {

std::string escapedSymbol(Symbol symbol, Unit unit, std::u32string_view special)
{
    const auto code = static_cast<std::uint32_t>(symbol);
    if (symbol == '\n')
        return "\\n";
    if (code > 0x7E ? unit == Unit::Byte || u_isalnum(static_cast<UChar32>(code)) == 0 : code <= ' ')
        return code <= 0xFF ? fmt::format("\\x{:02X}", code) : fmt::format("\\x{{{:X}}}", code);
    std::string text = special.find(symbol) != std::u32string_view::npos ? "\\" : "";
    appendUtf8(text, symbol);
    return text;
}

std::string rangesPattern(const SymbolSet& symbols, Unit unit)
{
    constexpr std::u32string_view kSpecial = U"\\[]^-";
    std::string text;
    for (const auto& [first, last] : symbols.ranges()) {
        text += escapedSymbol(first, unit, kSpecial);
        if (last > first)
            text += (last > first + 1 ? "-" : "") + escapedSymbol(last, unit, kSpecial);
    }
    return text;
}

} // namespace

std::string classPattern(const SymbolSet& symbols, Unit unit)
{
    const SymbolSet others = SymbolSet::all(unit) - symbols;
    if (symbols.empty() || others.empty())
        return symbols.empty() ? "[^\\s\\S]" : "[\\s\\S]";
    if (symbols.size() == 1) // A # or / could make a file of this pattern a comment or a slashed list.
        return escapedSymbol(symbols.first(), unit, U"\\.[]{}()*+?|^$#/<");
    if (others == SymbolSet('\n'))
        return ".";
    return others.size() < symbols.size() ? "[^" + rangesPattern(others, unit) + "]"
                                          : "[" + rangesPattern(symbols, unit) + "]";
}

Expression::Expression(std::span<const SymbolSet> word, Unit unit) : m_unit(unit)
{
    if (std::ranges::any_of(word, &SymbolSet::empty))
        return;
    if (word.size() == 1) {
        m_symbols = word.front();
        m_length = 1;
        return;
    }
    Sequence sequence;
    for (const SymbolSet& symbols : word)
        sequence.push_back({classPattern(symbols, unit)});
    *this = holding(std::move(sequence));
}

Expression Expression::holding(Sequence sequence) const
{
    Expression result(m_unit);
    result.m_empty = sequence.empty();
    for (const Factor& factor : sequence)
        result.m_length += factor.atom.size();
    if (!sequence.empty())
        result.m_sequences.push_back(std::move(sequence));
    return result;
}

Expression& Expression::operator|=(const Expression& other)
{
    m_empty = m_empty || other.m_empty;
    m_symbols = m_symbols | other.m_symbols;
    for (const Sequence& sequence : other.m_sequences)
        if (std::ranges::find(m_sequences, sequence) == m_sequences.end())
            m_sequences.push_back(sequence);
    m_length += other.m_length;
    return *this;
}

Expression Expression::then(const Expression& next) const
{
    if (isNothing() || next.isEmptyWord())
        return *this;
    if (next.isNothing() || isEmptyWord())
        return next;
    Sequence sequence = asSequence();
    for (Factor& factor : next.asSequence()) {
        if (Factor& last = sequence.back();
            last.atom == factor.atom && ((last.repeat == Repeat::Once && factor.repeat == Repeat::Star) ||
                                         (last.repeat == Repeat::Star && factor.repeat == Repeat::Once)))
            last.repeat = Repeat::Plus;
        else
            sequence.push_back(std::move(factor));
    }
    return holding(std::move(sequence));
}

Expression Expression::starred() const
{
    return isNothing() || isEmptyWord() ? holding({}) : holding({{asFactor().atom, Repeat::Star}});
}

std::string Expression::sequenceText(std::span<const Factor> sequence)
{
    std::string text;
    for (const Factor& factor : sequence)
        text.append(factor.atom)
            .append(factor.repeat == Repeat::Once ? 0 : 1, static_cast<char>(factor.repeat));
    return text;
}

std::string Expression::alternativesText() const
{
    std::string text = m_symbols.empty() ? "" : classPattern(m_symbols, m_unit);
    for (const Sequence& sequence : m_sequences)
        text.append(text.empty() ? "" : "|").append(sequenceText(sequence));
    return text;
}

Expression::Factor Expression::asFactor() const
{
    Factor factor;
    if (m_symbols.empty() && m_sequences.size() == 1 && m_sequences.front().size() == 1)
        factor = m_sequences.front().front();
    else
        factor.atom = m_sequences.empty() ? alternativesText() : "(" + alternativesText() + ")";
    if (m_empty)
        factor.repeat = factor.repeat == Repeat::Once || factor.repeat == Repeat::Optional ? Repeat::Optional
                                                                                           : Repeat::Star;
    return factor;
}

Expression::Sequence Expression::asSequence() const
{
    return !m_empty && m_symbols.empty() && m_sequences.size() == 1 ? m_sequences.front()
                                                                    : Sequence{asFactor()};
}

std::string Expression::pattern() const
{
    if (isNothing() || isEmptyWord())
        return isNothing() ? classPattern({}, m_unit) : "()";
    return m_empty ? sequenceText(asSequence()) : alternativesText();
}

std::string Expression::label() const
{
    if (isNothing() || isEmptyWord())
        return isNothing() ? "∅" : "ε";
    return pattern();
}

} // namespace automata
