#include "core/automata/guard.h"

#include <algorithm>

namespace automata {

After afterOf(Symbol symbol, Unit unit)
{
    static const SymbolSet word = SymbolSet::word();
    if (symbol == '\n')
        return After::Newline;
    if (unit == Unit::Byte && symbol >= 0x80 && symbol < 0xC0)
        return After::Inside;
    return word.contains(symbol) ? After::Word : After::Other;
}

Before beforeOf(After symbol)
{
    if (symbol == After::Newline || symbol == After::FinalNewline)
        return Before::Newline;
    return symbol == After::Word ? Before::Word : Before::Other;
}

template <class Predicate>
Guard Guard::where(Predicate holds)
{
    std::uint32_t bits = 0;
    for (const Before before : kEveryBefore)
        for (const After after : kEveryAfter)
            if (holds(before, after))
                bits |= AfterSet::of(after).bits << shiftOf(before);
    return Guard(bits);
}

Guard Guard::of(Assertion assertion)
{
    return where([assertion](Before before, After after) {
        switch (assertion) {
        case Assertion::TextStart: return before == Before::Start;
        case Assertion::TextEnd: return after == After::End;
        case Assertion::TextEndOrFinalNewline: return after == After::End || after == After::FinalNewline;
        case Assertion::LineStart: return before == Before::Start || before == Before::Newline;
        case Assertion::LineEnd: return after == After::End || beforeOf(after) == Before::Newline;
        case Assertion::WordBoundary: return (before == Before::Word) != (after == After::Word);
        case Assertion::NotWordBoundary: break;
        }
        return (before == Before::Word) == (after == After::Word);
    });
}

Guard Guard::betweenCharacters()
{
    return where(
        [](Before before, After after) { return before != Before::Other || after != After::Inside; });
}

void normalize(std::vector<Accept>& accepts)
{
    std::ranges::sort(accepts, {}, &Accept::pattern);
    std::size_t kept = 0;
    for (const Accept& accept : accepts) {
        if (kept > 0 && accepts[kept - 1].pattern == accept.pattern)
            accepts[kept - 1].after = accepts[kept - 1].after | accept.after;
        else
            accepts[kept++] = accept;
    }
    accepts.resize(kept);
}

std::uint32_t countAccepted(std::span<const Accept> accepts, After next)
{
    std::uint32_t count = 0;
    for (const Accept& accept : accepts)
        count += accept.after.has(next) ? 1 : 0;
    return count;
}

} // namespace automata
