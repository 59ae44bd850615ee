#pragma once

#include "core/generate/dice.h"
#include "core/generate/word_lengths.h"
#include "core/support/outlet.h"
#include "core/syntax/language.h"

#include <unordered_map>

namespace automata {

/// Which of the symbols that a pattern allows are used.
enum class SymbolChoice {
    Readable, ///< printable ASCII for `.` and other wide classes, and no control symbol where there is a
              ///< choice
    Any,
};

/// Makes random words of exact lengths in bytes, by walking the NFA along those edges that still let it
/// accept when the length is used up. It needs no DFA.
class WordMaker {
public:
    /// Throws Halted.
    WordMaker(const Language& language, SymbolChoice spelling, std::uint64_t longest, const Control& control);

    /// It answers up to `longest`, and at least up to the shortest word that is not empty.
    [[nodiscard]] const WordLengths& lengths() const { return m_lengths; }

    /// Requires lengths().hasWord(length).
    void write(std::uint64_t length, Dice& dice, BufferedOutlet& out);
    [[nodiscard]] std::string word(std::uint64_t length, Dice& dice);

private:
    /// A stretch of m_moves: the choices in one state and phase. Empty until they are listed.
    struct Choices {
        std::uint32_t first = 0;
        std::uint32_t count = 0;
    };
    struct Move {
        Choices then;
        StateId to{};
        char byte = 0;
    };

    /// Each byte that may be read with `left` bytes to go, this one included.
    void listMoves(StateId state, std::uint64_t left, std::vector<Move>& moves) const;
    Choices choicesOf(StateId state, std::uint64_t left);
    /// Both fill `part`, and return the state after it. The first remembers its choices, and so must stay
    /// above the lead-in.
    StateId walkInPeriod(StateId state, std::uint64_t left, Dice& dice, std::span<char> part);
    StateId walkPlainly(StateId state, std::uint64_t left, Dice& dice, std::span<char> part) const;

    Nfa m_nfa;
    WordLengths m_lengths;
    std::vector<Move> m_moves;
    std::unordered_map<std::uint64_t, Choices> m_known;
};

/// A class with more members than this is taken to mean "anything but", as `.` and `[^a]` do.
inline constexpr std::size_t kWideClass = 128;

} // namespace automata
