#pragma once

#include "core/syntax/symbol_set.h"

namespace automata {

/// A regular expression under construction, kept tidy by the identities that people use by hand: ε and ∅
/// vanish where they can, single symbols join into a class, xx* is x+, and ε|x is x?. The default is ∅.
class Expression {
public:
    explicit Expression(Unit unit = Unit::Character) : m_unit(unit) {}
    /// One symbol from each set in turn; ε for none.
    Expression(std::span<const SymbolSet> word, Unit unit);

    [[nodiscard]] bool isNothing() const { return !m_empty && m_symbols.empty() && m_sequences.empty(); }
    /// About the length of its text.
    [[nodiscard]] std::size_t length() const { return m_length; }

    Expression& operator|=(const Expression& other);
    [[nodiscard]] Expression then(const Expression& next) const;
    [[nodiscard]] Expression starred() const;

    /// In the perl notation.
    [[nodiscard]] std::string pattern() const;
    /// The same for people, with ε and ∅.
    [[nodiscard]] std::string label() const;

private:
    enum class Repeat : char { Once = 0, Optional = '?', Star = '*', Plus = '+' };
    struct Factor {
        /// A symbol, a class or a group.
        std::string atom;
        Repeat repeat = Repeat::Once;
        bool operator==(const Factor&) const = default;
    };
    using Sequence = std::vector<Factor>;

    [[nodiscard]] static std::string sequenceText(std::span<const Factor> sequence);
    [[nodiscard]] Expression holding(Sequence sequence) const;
    [[nodiscard]] bool isEmptyWord() const { return m_empty && m_symbols.empty() && m_sequences.empty(); }
    /// The alternatives other than ε.
    [[nodiscard]] std::string alternativesText() const;
    [[nodiscard]] Factor asFactor() const;
    [[nodiscard]] Sequence asSequence() const;

    Unit m_unit;
    // The alternatives: ε, one of some symbols, and longer ones.
    bool m_empty = false;
    SymbolSet m_symbols;
    std::vector<Sequence> m_sequences;
    std::size_t m_length = 0;
};

/// A symbol or a class in the perl notation that matches exactly this set.
[[nodiscard]] std::string classPattern(const SymbolSet& symbols, Unit unit);

} // namespace automata
