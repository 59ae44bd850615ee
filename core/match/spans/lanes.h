#pragma once

#include "core/match/spans/span_dfa.h"
#include "core/match/spans/tally.h"

namespace automata::spans {

/// Walks eight stretches of text at once, so that their table loads overlap. Each is entered in the state
/// that the first one is; then the true run is led beside that guess until they meet, mostly within a few
/// bytes.
class Lanes {
public:
    static constexpr std::size_t kCount = 8;
    static constexpr std::size_t kLength = 1024;
    static constexpr std::size_t kBytes = kCount * kLength;

    enum class Outcome {
        Paid,
        /// The bytes were walked, but the guesses were mostly wrong.
        Wasted,
        /// A special cell was met, and nothing was changed.
        Refused,
    };

    /// The arguments must outlive it.
    Lanes(const Program& program, SpanDfa& dfa) : m_program(program), m_dfa(dfa) {}

    /// Moves `row` over kBytes bytes, which stand at `at` in the text.
    Outcome walk(Row& row, const std::uint8_t* bytes, Offset at, Tally& tally);

private:
    /// A match by its offset in the bytes.
    struct Event {
        std::size_t offset = 0;
        Cell cell;
    };

    /// Takes these steps in all lanes, unless one meets a special cell; then it changes nothing.
    template <bool kLists>
    bool race(const std::uint8_t* bytes, std::size_t from, std::size_t to);
    bool guess(Row row, const std::uint8_t* bytes, const Tally& tally);
    /// Corrects one lane, whose true entry is the exit of the lane before. Gives the steps that took.
    std::optional<std::size_t> mend(std::size_t lane, Row guessed, const std::uint8_t* bytes);

    const Program& m_program;
    SpanDfa& m_dfa;
    std::array<Row, kCount> m_rows{};
    std::int64_t m_gain = 0;
    /// The cells that each step took, if one of them found a match.
    struct Step {
        std::array<Cell, kCount> cells;
        std::size_t offset = 0;
    };
    std::vector<Step> m_steps;
    std::size_t m_stepCount = 0;
    std::vector<Event> m_events;
    std::size_t m_eventCount = 0;
};

} // namespace automata::spans
