#include "core/syntax/symbol_set.h"

#include "core/support/utf8.h"

#include <algorithm>

namespace automata {

SymbolSet::SymbolSet(std::vector<SymbolRange> ranges)
{
    std::sort(ranges.begin(), ranges.end());
    for (const SymbolRange& range : ranges) {
        if (!m_ranges.empty() && range.first <= m_ranges.back().last + 1)
            m_ranges.back().last = std::max(m_ranges.back().last, range.last);
        else
            m_ranges.push_back(range);
    }
}

SymbolSet SymbolSet::all(Unit unit)
{
    return unit == Unit::Byte ? SymbolSet(0, 0xFF) : SymbolSet(0, 0xD7FF) | SymbolSet(0xE000, 0x10FFFF);
}

SymbolSet SymbolSet::word()
{
    return SymbolSet(std::vector<SymbolRange>{{'0', '9'}, {'A', 'Z'}, {'_', '_'}, {'a', 'z'}});
}

std::size_t SymbolSet::size() const
{
    std::size_t count = 0;
    for (const SymbolRange& range : m_ranges)
        count += range.last - range.first + 1;
    return count;
}

bool SymbolSet::contains(Symbol symbol) const
{
    const auto found = std::ranges::lower_bound(m_ranges, symbol, {}, &SymbolRange::last);
    return found != m_ranges.end() && found->first <= symbol;
}

SymbolSet SymbolSet::operator|(const SymbolSet& other) const
{
    std::vector<SymbolRange> both = m_ranges;
    both.insert(both.end(), other.m_ranges.begin(), other.m_ranges.end());
    return SymbolSet(std::move(both));
}

SymbolSet SymbolSet::operator&(const SymbolSet& other) const
{
    SymbolSet common;
    auto mine = m_ranges.begin();
    auto theirs = other.m_ranges.begin();
    while (mine != m_ranges.end() && theirs != other.m_ranges.end()) {
        const SymbolRange overlap{std::max(mine->first, theirs->first), std::min(mine->last, theirs->last)};
        if (overlap.first <= overlap.last)
            common.m_ranges.push_back(overlap);
        ++(mine->last < theirs->last ? mine : theirs);
    }
    return common;
}

SymbolSet SymbolSet::operator-(const SymbolSet& other) const
{
    SymbolSet gaps;
    Symbol next = 0;
    for (const SymbolRange& range : other.m_ranges) {
        if (range.first > next)
            gaps.m_ranges.push_back({next, static_cast<Symbol>(range.first - 1)});
        next = range.last + 1;
    }
    gaps.m_ranges.push_back({next, 0x7FFF'FFFF});
    return *this & gaps;
}

std::u32string symbolsOf(std::string_view text, Unit unit)
{
    if (unit == Unit::Character)
        return fromUtf8(text);
    std::u32string symbols;
    for (const char byte : text)
        symbols += static_cast<unsigned char>(byte);
    return symbols;
}

std::string textOf(std::u32string_view symbols, Unit unit)
{
    if (unit == Unit::Character)
        return toUtf8(symbols);
    std::string text;
    for (const Symbol symbol : symbols)
        text += static_cast<char>(symbol);
    return text;
}

} // namespace automata
