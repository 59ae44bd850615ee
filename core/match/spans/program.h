#pragma once

#include "core/automata/scope.h"
#include "core/input/text.h"
#include "core/syntax/language.h"

#include <bitset>

namespace automata::spans {

/// What can stand after a position: a class of bytes, the line feed that ends the text, or nothing more.
enum class Column : std::uint16_t {};

/// The NFA that spans are found with: over bytes, its ε-edges in order of preference and still guarded.
/// Unchanged once built. In FASTA a line feed is the end of a text, and no edge reads it.
struct Program {
    struct Link {
        StateId to{};
        Guard guard = Guard::always();
    };
    struct Read {
        StateId to{};
        LabelId label{};
    };
    struct Edges {
        Rows<StateId, Link> links;
        Rows<StateId, Read> reads;
    };
    struct State {
        PatternId pattern{};
        bool accepts = false;
        /// A drawn automaton has no order of preference, so its longest match is taken.
        bool prefersLongest = false;
    };
    /// How a column looks from the position before it, and from the one after it.
    struct Look {
        After ahead = After::Other;
        Before behind = Before::Other;
    };

    /// Throws Halted.
    Program(const Language& language, Framing framing, const Control& control);

    IdVector<StateId, State> states;
    Edges forward;
    /// The same edges turned round, without those of state 0.
    Edges backward;
    IdVector<PatternId, std::vector<StateId>> finals;
    IdVector<PatternId, std::optional<Offset>> fixedLength;

    IdVector<LabelId, std::bitset<258>> labels;
    IdVector<Column, Look> columns;
    std::array<std::uint8_t, 256> columnOfByte{};
    Column finalNewline{};
    Column end{};
    bool framed = false;

    /// The bytes that no edge reads. After one of them, nothing that came before matters.
    std::array<bool, 256> isBarrier{};
    /// The bytes of the longest match, if there is a bound.
    std::optional<Offset> longestMatch = 0;
    /// The bytes of every match, if all have as many; else 0.
    Offset commonLength = 0;
    bool mayMatchEmpty = false;

    [[nodiscard]] Column columnOf(std::uint8_t byte) const { return Column{columnOfByte[byte]}; }
    [[nodiscard]] Column columnOfLast(std::uint8_t byte) const
    {
        return byte == '\n' && !framed ? finalNewline : columnOf(byte);
    }
    [[nodiscard]] Before behind(std::uint8_t byte) const { return columns[columnOf(byte)].behind; }
    [[nodiscard]] bool reads(LabelId label, Column column) const { return labels[label][raw(column)]; }

    /// The last place in `bytes`, other than 0, from which a fresh search finds every attempt that is under
    /// way at their end.
    [[nodiscard]] std::optional<std::size_t> restartIn(Bytes bytes) const;
    /// Whether restartIn() is likely to find a place in a few thousand bytes of text.
    [[nodiscard]] bool forgets() const;
    [[nodiscard]] std::size_t bytes() const;
};

} // namespace automata::spans
