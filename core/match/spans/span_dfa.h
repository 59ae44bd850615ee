#pragma once

#include "core/match/spans/attempts.h"
#include "core/support/interner.h"

namespace automata::spans {

/// Where a search stands, in a form that every thread understands. Equal situations are equal.
struct Standing {
    /// With bare dividers.
    Attempts attempts{raw(Before::Start)};
    Held held;
    bool operator==(const Standing&) const = default;

    /// How many of the last matches may yet be cancelled.
    [[nodiscard]] std::uint64_t open() const;
};

/// A state of a SpanDfa, as the index of its first cell.
using Row = std::uint32_t;

/// One transition. The sum of up to eight cells still gives their joint gain() and isSpecial().
struct Cell {
    static constexpr unsigned kRowBits = 23;
    static constexpr unsigned kNoteBits = 18;
    static constexpr unsigned kSpecialShift = 44;
    static constexpr unsigned kGainShift = 48;

    std::uint64_t bits = std::uint64_t{1} << kSpecialShift;

    [[nodiscard]] Row row() const { return bits & ((1U << kRowBits) - 1); }
    /// 0 for nothing; else one more than the pattern that matched or, if special, than the number of an
    /// effect.
    [[nodiscard]] std::uint32_t note() const { return bits >> kRowBits & ((1U << kNoteBits) - 1); }
    /// It is not computed yet, or it needs counters that are not part of the state.
    [[nodiscard]] bool isSpecial() const { return (bits >> kSpecialShift & 15) != 0; }
    /// The match it finds, less those it cancels.
    [[nodiscard]] std::int64_t gain() const { return static_cast<std::int64_t>(bits) >> kGainShift; }
};

/// The lazy DFA over Attempts, for one thread. A state also knows what its searches hold, so that a cell says
/// how the count changes. Only past a few thousand open matches are those numbers kept beside the state.
class SpanDfa {
public:
    struct Cursor {
        Row row = 0;
        /// Empty unless the state is of the kind that does not know.
        Held held;
    };
    struct Move {
        std::optional<PatternId> pattern;
        std::int64_t gain = 0;
    };

    /// The arguments must outlive it.
    SpanDfa(const Program& program, std::size_t maxBytes, const Control& control);

    [[nodiscard]] Cursor cursorAt(const Standing& standing);
    [[nodiscard]] Standing standingOf(const Cursor& cursor) const;
    /// The state in which nothing is under way.
    [[nodiscard]] Row idle(Before before) const { return m_idle[raw(before)]; }
    /// The rows below this one are the idle ones.
    [[nodiscard]] Row firstBusy() const { return static_cast<Row>(m_idle.size() * m_width); }

    /// Valid until a function that is not const is called.
    [[nodiscard]] const Cell* cells() const { return m_cells.data(); }
    /// Computes a cell if need be, and says whether it is now plain. It leaves every row valid.
    bool makePlain(Row row, Column column);
    /// Takes any step. If the cache is full it is emptied, and only the cursor stays valid. Throws Halted.
    Move step(Cursor& cursor, Column column);

    /// Whether no two matches in any text overlap or end together; false also if the DFA is too large to
    /// tell.
    [[nodiscard]] bool matchesNeverOverlap();

private:
    [[nodiscard]] StateId idOf(Row row) const { return static_cast<StateId>(row / m_width); }
    [[nodiscard]] bool isFull() const;
    [[nodiscard]] Held heldIn(Row row) const;
    Row rowFor(std::span<const std::uint32_t> attempts);
    void compute(Row row, Column column);
    void reset();

    const Program& m_program;
    const Control& m_control;
    std::size_t m_maxBytes;
    std::size_t m_width;
    AttemptStepper m_stepper;
    Interner<StateId, std::uint32_t> m_states;
    std::vector<Cell> m_cells;
    std::vector<Effect> m_effects;
    std::size_t m_effectBytes = 0;
    std::array<Row, kEveryBefore.size()> m_idle{};
    Attempts m_next;
};

} // namespace automata::spans
