#include "core/support/translation.h"
#include "core/syntax/named_classes.h"
#include "core/syntax/notations.h"
#include "core/syntax/pattern_cursor.h"
#include "core/syntax/tree_builder.h"

namespace automata {
namespace {

constexpr std::string_view kResidueLetters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/// ASCII alone, so that a residue is one byte of a file and the automata over bytes stay small.
SymbolSet anyResidue()
{
    return {0, 0x7F};
}

class PrositeParser {
public:
    PrositeParser(std::string_view text, const ParseOptions& options)
        : m_cursor(text), m_options(options), m_builder(options.unit, text.size())
    {
    }

    Tree run() &&
    {
        skipSpaces();
        if (m_cursor.done())
            return std::move(m_builder).finish(m_cursor.at());
        if (readAnchor("<", Assertion::TextStart))
            m_cursor.take("-");
        do {
            readElement();
            readCount();
            skipSpaces();
            if (m_cursor.take("-") && m_cursor.done())
                failMalformed(m_cursor.since(m_cursor.at() - 1),
                              translated("An element must follow this dash."));
        } while (!m_cursor.done() && !m_cursor.seesOneOf(">."));
        readAnchor(">", Assertion::TextEnd);
        m_cursor.take(".");
        skipSpaces();
        if (!m_cursor.done())
            failHere(translated("Nothing may follow the final > or dot"));
        return std::move(m_builder).finish(m_cursor.at());
    }

private:
    void skipSpaces() { m_cursor.takeWhile(kPatternSpaces); }

    [[noreturn]] void failHere(std::string_view expectation)
    {
        const std::size_t begin = m_cursor.at();
        if (m_cursor.done())
            failMalformed({begin - 1, begin}, phrase("{}, but the pattern ends.", expectation));
        m_cursor.takeSymbol(m_options.unit);
        failMalformed(m_cursor.since(begin),
                      phrase("{}, but here is \"{}\".", expectation, m_cursor.quote(begin)));
    }

    bool readAnchor(std::string_view sign, Assertion assertion)
    {
        const std::size_t begin = m_cursor.at();
        if (!m_cursor.take(sign))
            return false;
        m_builder.addAssertion(assertion, m_cursor.since(begin));
        skipSpaces();
        return true;
    }

    [[nodiscard]] SymbolSet residues(std::string_view letters) const
    {
        std::vector<SymbolRange> ranges;
        for (const char letter : letters) {
            const auto upper = static_cast<Symbol>(letter & ~0x20);
            if (upper == 'X')
                return anyResidue();
            ranges.push_back({upper, upper});
        }
        const SymbolSet set(std::move(ranges));
        return m_options.ignoreCase ? withOtherCases(set, Unit::Byte) : set;
    }

    void readElement()
    {
        skipSpaces();
        const std::size_t begin = m_cursor.at();
        if (m_cursor.take("[")) {
            readChoice(begin);
        } else if (m_cursor.take("{")) {
            const SymbolSet excluded = readResidueList();
            if (!m_cursor.take("}"))
                failHere(translated("A } should close this list of residues"));
            m_builder.addSymbols(anyResidue() - excluded, m_cursor.since(begin));
        } else {
            const std::string_view letter = m_cursor.takeWhile(kResidueLetters, 1);
            if (letter.empty())
                failHere(translated("An element is a residue's letter, x, [ST] or {P}"));
            m_builder.addSymbols(residues(letter), m_cursor.since(begin));
        }
    }

    SymbolSet readResidueList()
    {
        const std::string_view letters = m_cursor.takeWhile(kResidueLetters);
        if (letters.empty())
            failHere(translated("A list needs a residue's letter"));
        return residues(letters);
    }

    /// `[ST]`, and `[<M]` or `[G>]`, where an end of the sequence is one of the choices.
    void readChoice(std::size_t begin)
    {
        m_builder.openGroup(m_cursor.since(begin));
        if (readAnchor("<", Assertion::TextStart))
            m_builder.alternate({});
        const std::size_t listBegin = m_cursor.at();
        SymbolSet listed = readResidueList();
        m_builder.addSymbols(std::move(listed), m_cursor.since(listBegin));
        if (m_cursor.sees(">")) {
            m_builder.alternate({});
            readAnchor(">", Assertion::TextEnd);
        }
        if (!m_cursor.take("]"))
            failHere(translated("A ] should close this list of residues"));
        m_builder.closeGroup(m_cursor.since(m_cursor.at() - 1));
    }

    void readCount()
    {
        const std::size_t begin = m_cursor.at();
        if (m_cursor.take("*")) {
            m_builder.repeat({0, kUnbounded}, m_cursor.since(begin));
        } else if (m_cursor.take("(")) {
            const std::uint32_t min = readBound();
            const std::uint32_t max = m_cursor.take(",") ? readBound() : min;
            if (!m_cursor.take(")"))
                failHere(translated("A ) should close this count"));
            m_builder.repeat({min, max}, m_cursor.since(begin));
        }
    }

    std::uint32_t readBound()
    {
        skipSpaces();
        const std::optional<std::uint32_t> number = m_cursor.takeNumber();
        if (!number)
            failHere(translated("A count is written (2) or (2,4)"));
        skipSpaces();
        return *number;
    }

    PatternCursor m_cursor;
    ParseOptions m_options;
    TreeBuilder m_builder;
};

} // namespace

Tree parseProsite(std::string_view text, const ParseOptions& options)
{
    return PrositeParser(text, options).run();
}

} // namespace automata
