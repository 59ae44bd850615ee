#include "core/syntax/named_classes.h"

#include <unicode/uchar.h>
#include <unicode/uniset.h>

#include <algorithm>
#include <array>
#include <map>
#include <mutex>

namespace automata {
namespace {

using IcuProperty = std::pair<UProperty, std::int32_t>;

SymbolSet charactersWith(IcuProperty property)
{
    UErrorCode status = U_ZERO_ERROR;
    icu::UnicodeSet set;
    set.applyIntPropertyValue(property.first, property.second, status);
    std::vector<SymbolRange> ranges;
    ranges.reserve(set.getRangeCount());
    for (std::int32_t i = 0; i < set.getRangeCount(); ++i)
        ranges.push_back(
            {static_cast<Symbol>(set.getRangeStart(i)), static_cast<Symbol>(set.getRangeEnd(i))});
    return SymbolSet(std::move(ranges));
}

std::optional<IcuProperty> propertyNamed(const std::string& name)
{
    // RE2's C has no unassigned characters.
    if (name == "C")
        return IcuProperty(UCHAR_GENERAL_CATEGORY_MASK, U_GC_C_MASK & ~U_GC_CN_MASK);
    for (const UProperty property : {UCHAR_GENERAL_CATEGORY_MASK, UCHAR_SCRIPT})
        if (const std::int32_t value = u_getPropertyValueEnum(property, name.c_str());
            value != UCHAR_INVALID_CODE)
            return IcuProperty(property, value);
    const UProperty binary = u_getPropertyEnum(name.c_str());
    if (binary >= UCHAR_BINARY_START && binary < UCHAR_INT_START)
        return IcuProperty(binary, 1);
    return std::nullopt;
}

struct CasePair {
    Symbol symbol = 0;
    Symbol other = 0;
    auto operator<=>(const CasePair&) const = default;
};

/// Every ordered pair of distinct characters with the same simple folding, sorted.
std::vector<CasePair> findCasePairs()
{
    std::map<Symbol, std::vector<Symbol>> orbits;
    const SymbolSet cased = charactersWith({UCHAR_CASE_SENSITIVE, 1});
    for (const SymbolRange& range : cased.ranges())
        for (Symbol symbol = range.first; symbol <= range.last; ++symbol)
            orbits[static_cast<Symbol>(u_foldCase(static_cast<UChar32>(symbol), U_FOLD_CASE_DEFAULT))]
                .push_back(symbol);
    std::vector<CasePair> pairs;
    for (const auto& [folded, orbit] : orbits)
        for (const Symbol symbol : orbit)
            for (const Symbol other : orbit)
                if (symbol != other)
                    pairs.push_back({symbol, other});
    std::sort(pairs.begin(), pairs.end());
    return pairs;
}

void addUnicodeCases(SymbolRange range, std::vector<SymbolRange>& ranges)
{
    static const std::vector<CasePair> pairs = findCasePairs();
    for (auto pair = std::ranges::lower_bound(pairs, range.first, {}, &CasePair::symbol);
         pair != pairs.end() && pair->symbol <= range.last; ++pair)
        if (pair->other < range.first || pair->other > range.last)
            ranges.push_back({pair->other, pair->other});
}

void addAsciiCases(SymbolRange range, std::vector<SymbolRange>& ranges)
{
    constexpr Symbol kCaseBit = 0x20;
    for (const SymbolRange letters : {SymbolRange{'A', 'Z'}, SymbolRange{'a', 'z'}}) {
        const Symbol first = std::max(range.first, letters.first);
        const Symbol last = std::min(range.last, letters.last);
        if (first <= last)
            ranges.push_back({static_cast<Symbol>(first ^ kCaseBit), static_cast<Symbol>(last ^ kCaseBit)});
    }
}

} // namespace

std::optional<SymbolSet> posixClass(std::string_view name)
{
    using namespace std::string_view_literals;
    // Each class is the first and last symbols of its ranges.
    static constexpr std::array<std::pair<std::string_view, std::string_view>, 14> kClasses{{
        {"alnum", "09AZaz"},
        {"alpha", "AZaz"},
        {"ascii", "\0\x7F"sv},
        {"blank", "\t\t  "},
        {"cntrl", "\0\x1F\x7F\x7F"sv},
        {"digit", "09"},
        {"graph", "!~"},
        {"lower", "az"},
        {"print", " ~"},
        {"punct", "!/:@[`{~"},
        {"space", "\t\r  "},
        {"upper", "AZ"},
        {"word", "09AZ__az"},
        {"xdigit", "09AFaf"},
    }};
    for (const auto& [known, bounds] : kClasses) {
        if (known != name)
            continue;
        std::vector<SymbolRange> ranges;
        for (std::size_t i = 0; i < bounds.size(); i += 2)
            ranges.push_back({static_cast<Symbol>(bounds[i]), static_cast<Symbol>(bounds[i + 1])});
        return SymbolSet(std::move(ranges));
    }
    return std::nullopt;
}

std::optional<SymbolSet> unicodeClass(std::string_view name)
{
    if (name == "Any")
        return SymbolSet::all(Unit::Character);
    if (name.find('\0') != std::string_view::npos)
        return std::nullopt;
    const std::optional<IcuProperty> property = propertyNamed(std::string(name));
    if (!property)
        return std::nullopt;

    // ICU walks all of Unicode for each set, and rule files name the same few again and again.
    static std::mutex mutex;
    static std::map<IcuProperty, SymbolSet> known;
    const std::scoped_lock lock(mutex);
    const auto [entry, isNew] = known.try_emplace(*property);
    if (isNew)
        entry->second = charactersWith(*property);
    return entry->second;
}

SymbolSet withOtherCases(const SymbolSet& symbols, Unit unit)
{
    std::vector<SymbolRange> ranges(symbols.ranges().begin(), symbols.ranges().end());
    for (const SymbolRange& range : symbols.ranges())
        (unit == Unit::Byte ? addAsciiCases : addUnicodeCases)(range, ranges);
    return SymbolSet(std::move(ranges));
}

} // namespace automata
