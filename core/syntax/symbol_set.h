#pragma once

#include <compare>
#include <cstddef>
#include <span>
#include <string>
#include <vector>

namespace automata {

/// A Unicode character or a byte, by the Unit of its pattern.
using Symbol = char32_t;
enum class Unit { Character, Byte };

struct SymbolRange {
    Symbol first = 0;
    Symbol last = 0; ///< inclusive
    auto operator<=>(const SymbolRange&) const = default;
};

/// Invariant: the ranges ascend, and neither overlap nor touch.
class SymbolSet {
public:
    SymbolSet() = default;
    explicit SymbolSet(Symbol symbol) : m_ranges{{symbol, symbol}} {}
    SymbolSet(Symbol first, Symbol last) : m_ranges{{first, last}} {}
    /// Takes the ranges in any order.
    explicit SymbolSet(std::vector<SymbolRange> ranges);

    /// All bytes, or all characters, which leaves out the surrogates.
    [[nodiscard]] static SymbolSet all(Unit unit);
    /// ASCII letters, digits and the underscore.
    [[nodiscard]] static SymbolSet word();

    [[nodiscard]] std::span<const SymbolRange> ranges() const { return m_ranges; }
    [[nodiscard]] bool empty() const { return m_ranges.empty(); }
    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] bool contains(Symbol symbol) const;
    [[nodiscard]] Symbol first() const { return m_ranges.front().first; }

    [[nodiscard]] SymbolSet operator|(const SymbolSet& other) const;
    [[nodiscard]] SymbolSet operator&(const SymbolSet& other) const;
    [[nodiscard]] SymbolSet operator-(const SymbolSet& other) const;
    auto operator<=>(const SymbolSet&) const = default;

private:
    std::vector<SymbolRange> m_ranges;
};

/// The symbols of a typed word, and back.
[[nodiscard]] std::u32string symbolsOf(std::string_view text, Unit unit);
[[nodiscard]] std::string textOf(std::u32string_view symbols, Unit unit);

} // namespace automata
