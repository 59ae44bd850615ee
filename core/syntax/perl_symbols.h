#pragma once

#include "core/syntax/pattern_cursor.h"

namespace automata {

/// Reads the parts of a `perl` pattern that stand for one symbol: literals, escapes and classes. It shares
/// the parser's cursor and flags, which must outlive it.
class PerlSymbolReader {
public:
    PerlSymbolReader(PatternCursor& cursor, const ParseOptions& flags);

    /// Reads `.`, a bracketed class, an escape or a literal.
    [[nodiscard]] SymbolSet read();
    /// Reads the next symbol as itself, whatever it is.
    [[nodiscard]] SymbolSet readLiteral();
    /// To PCRE, `\12` is a back-reference once twelve capturing groups have opened, and octal before.
    void countCapturingGroup() { ++m_capturingGroups; }

private:
    enum class Place { Outside, InClass };

    SymbolSet readBrackets();
    void readClassRange(std::vector<SymbolRange>& ranges);
    Symbol readClassSymbol();
    std::optional<SymbolSet> readPosixClass();
    std::optional<SymbolSet> readClassEscape();
    SymbolSet readUnicodeClass();
    Symbol readSymbolEscape(Place place);
    Symbol readHex(std::size_t begin);
    Symbol readOctal(std::size_t begin, Place place);
    Symbol readPcreLetter(Symbol letter, std::size_t begin, Place place);
    [[nodiscard]] Symbol inUnit(Symbol symbol, std::size_t begin) const;
    /// Applies the flag `i`, then the negation: RE2's order.
    SymbolSet finished(const SymbolSet& symbols, bool negated, std::size_t begin);

    PatternCursor& m_cursor;
    const ParseOptions& m_flags;
    SymbolSet m_all;
    std::size_t m_rangesMade = 0;
    std::uint32_t m_capturingGroups = 0;
};

} // namespace automata
