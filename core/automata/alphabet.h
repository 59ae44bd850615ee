#pragma once

#include "core/automata/guard.h"

namespace automata {

/// The symbols of an automaton, cut into the classes that it does not tell apart. Classes are ordered by
/// their lowest symbol, except that the class of symbols that no pattern names comes last.
class Alphabet {
public:
    /// The coarsest classes of `universe` such that each of `sets` is a union of classes.
    Alphabet(Unit unit, const SymbolSet& universe, std::span<const SymbolSet> sets);

    [[nodiscard]] Unit unit() const { return m_unit; }
    [[nodiscard]] std::size_t size() const { return m_classes.size(); }
    [[nodiscard]] IdRange<ClassId> classes() const { return m_classes.ids(); }
    [[nodiscard]] const SymbolSet& universe() const { return m_universe; }
    [[nodiscard]] const SymbolSet& symbols(ClassId id) const { return m_classes[id]; }
    /// Nothing for a symbol outside the universe.
    [[nodiscard]] std::optional<ClassId> classOf(Symbol symbol) const;
    /// The classes that meet a set, ascending.
    [[nodiscard]] std::vector<ClassId> classesOf(const SymbolSet& set) const;
    /// The class's kind, as far as the automaton's assertions care.
    [[nodiscard]] After kind(ClassId id) const { return m_kinds[id]; }
    /// A member that reads well in an example word.
    [[nodiscard]] Symbol example(ClassId id) const;
    /// The class of each byte. Requires the universe of all bytes.
    [[nodiscard]] std::array<std::uint8_t, 256> byteClasses() const;

private:
    struct Interval {
        SymbolRange range;
        ClassId id{};
    };

    /// The intervals that meet a range.
    [[nodiscard]] std::span<const Interval> meeting(SymbolRange range) const;

    Unit m_unit;
    SymbolSet m_universe;
    std::vector<Interval> m_intervals;
    IdVector<ClassId, SymbolSet> m_classes;
    IdVector<ClassId, After> m_kinds;
};

} // namespace automata
