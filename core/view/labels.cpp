#include "core/view/labels.h"

#include "core/support/translation.h"
#include "core/support/utf8.h"
#include "core/support/wording.h"

#include <fmt/core.h>
#include <unicode/uchar.h>

#include <algorithm>

namespace automata {
namespace {

constexpr std::size_t kMostRangesInLabel = 7;

std::string memberLabel(Symbol symbol, Unit unit)
{
    const bool special = std::u32string_view(U"[]^-\\").find(symbol) != std::u32string_view::npos;
    return (special ? "\\" : "") + symbolLabel(symbol, unit);
}

std::string membersLabel(const SymbolSet& symbols, Unit unit)
{
    std::string text;
    const auto ranges = symbols.ranges();
    for (const SymbolRange& range : ranges.first(std::min(ranges.size(), kMostRangesInLabel))) {
        text += memberLabel(range.first, unit);
        if (range.last > range.first + 1)
            text += '-';
        if (range.last > range.first)
            text += memberLabel(range.last, unit);
    }
    return ranges.size() > kMostRangesInLabel ? text + "…" : text;
}

/// Whether a character shows up by itself, without joining or reordering its neighbours.
bool standsAlone(Symbol symbol)
{
    const auto character = static_cast<UChar32>(symbol);
    return u_isgraph(character) != 0 && (U_GET_GC_MASK(character) & (U_GC_M_MASK | U_GC_CO_MASK)) == 0;
}

} // namespace

std::string symbolLabel(Symbol symbol, Unit unit)
{
    switch (symbol) {
    case U' ': return "␣";
    case U'\n': return "\\n";
    case U'\r': return "\\r";
    case U'\t': return "\\t";
    default: break;
    }
    const auto code = static_cast<std::uint32_t>(symbol);
    if ((unit == Unit::Byte && code >= 0x80) || !standsAlone(symbol))
        return code <= 0xFF ? fmt::format("\\x{:02X}", code) : fmt::format("\\x{{{:X}}}", code);
    std::string text = symbol == U'ε' || symbol == U'Σ' || symbol == U'∅' ? "\\" : "";
    appendUtf8(text, symbol);
    return text;
}

std::string setLabel(const SymbolSet& symbols, const SymbolSet& universe, Unit unit)
{
    const std::size_t size = symbols.size();
    if (size == 0)
        return "∅";
    if (size == 1)
        return symbolLabel(symbols.first(), unit);
    if (size == 2 && !symbols.contains(U','))
        return symbolLabel(symbols.first(), unit) + "," + symbolLabel(symbols.ranges().back().last, unit);
    const SymbolSet others = universe - symbols;
    if (others.empty())
        return "Σ";
    if (size > 5 && others.size() < size / 2)
        return "[^" + membersLabel(others, unit) + "]";
    return "[" + membersLabel(symbols, unit) + "]";
}

std::string classesLabel(const Alphabet& alphabet, std::span<const ClassId> classes)
{
    std::vector<SymbolRange> ranges;
    for (const ClassId id : classes)
        ranges.insert(ranges.end(), alphabet.symbols(id).ranges().begin(),
                      alphabet.symbols(id).ranges().end());
    return setLabel(SymbolSet(std::move(ranges)), alphabet.universe(), alphabet.unit());
}

std::string classLabel(const Alphabet& alphabet, ClassId id)
{
    return setLabel(alphabet.symbols(id), alphabet.universe(), alphabet.unit());
}

std::string wordLabel(std::u32string_view word, Unit unit, std::size_t most)
{
    if (word.empty())
        return std::string(kEpsilonLabel);
    std::string text;
    for (const Symbol symbol : word.substr(0, most))
        text += symbolLabel(symbol, unit);
    return word.size() > most ? fmt::format("{}… ({})", text, counted(word.size(), "symbol")) : text;
}

std::string subscripted(std::string_view letter, std::size_t number)
{
    std::string text(letter);
    for (const char digit : std::to_string(number))
        appendUtf8(text, U'₀' + static_cast<char32_t>(digit - '0'));
    return text;
}

std::string stateSetLabel(std::span<const StateId> states, std::size_t most)
{
    if (states.empty())
        return "∅";
    std::string text;
    for (const StateId state : states.first(std::min(states.size(), most)))
        text += (text.empty() ? "" : ", ") + std::to_string(raw(state));
    return states.size() > most ? "{" + phrase("{}, … {} in all", text, withCommas(states.size())) + "}"
                                : "{" + text + "}";
}

} // namespace automata
