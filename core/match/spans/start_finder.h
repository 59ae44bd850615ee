#pragma once

#include "core/match/spans/attempts.h"
#include "core/match/spans/tally.h"
#include "core/support/interner.h"

namespace automata::spans {

/// Finds where matches begin, by a lazy DFA that reads backwards from their ends. It never reads further back
/// than the match before, so all starts together cost one pass. For one thread.
class StartFinder {
public:
    /// The arguments must outlive it.
    StartFinder(const Program& program, const Text& text, std::size_t cacheBytes, const Control& control);

    /// `floor` is the end of the match before, or 0. Gives the end if no earlier start fits. Throws Halted
    /// or Error.
    [[nodiscard]] Offset startOf(const Found& match, Offset floor);
    /// The start of the match that passes the waypoint; nothing if that depends on which state it is in.
    [[nodiscard]] std::optional<Offset> startBefore(const Waypoint& waypoint, Offset floor);

private:
    /// A state, as the index of its first transition.
    using BackRow = std::uint32_t;
    static constexpr BackRow kNoRow = 0xFFFF'FFFF;

    /// A transition: its target, and for each Before a bit that says whether a match can then begin at the
    /// byte just read.
    struct Back {
        BackRow to = kNoRow;
        std::uint8_t begins = 0;
        /// Nothing reads the byte, or the transition is not computed yet.
        bool stops = true;
    };

    /// The first place from `floor` on where a match can begin that is in state `row` at `from`.
    [[nodiscard]] Offset walkBack(BackRow row, Offset from, Offset floor);
    void moveWindow(Offset at);
    [[nodiscard]] std::uint8_t byteAt(Offset at);
    [[nodiscard]] Column columnAt(Offset at);
    [[nodiscard]] BackRow entryFor(PatternId pattern, After after);
    [[nodiscard]] Back compute(BackRow row, Column column);
    /// Interns `m_key`. If the cache is full it is emptied first.
    [[nodiscard]] BackRow rowForKey();

    const Program& m_program;
    const Text& m_text;
    Offset m_size;
    std::size_t m_cacheBytes;
    const Control& m_control;
    AttemptStepper m_stepper;

    /// A state is the After of its position, then the NFA states that read on from there to the match's end.
    Interner<StateId, std::uint32_t> m_states;
    std::vector<Back> m_table;
    std::vector<BackRow> m_entries;
    /// For each byte, the bit of Back::begins that counts after it.
    std::array<std::uint8_t, 256> m_bitAfter{};
    std::vector<std::uint32_t> m_key;
    std::uint64_t m_round = 0;
    IdVector<StateId, std::uint64_t> m_reachedIn;

    std::vector<std::uint8_t> m_buffer;
    Bytes m_window;
    Offset m_windowBegin = 0;
};

} // namespace automata::spans
