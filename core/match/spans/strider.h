#pragma once

#include "core/match/kernels/kernels.h"
#include "core/match/spans/attempts.h"
#include "core/support/interner.h"

namespace automata::spans {

/// Runs through a match that keeps growing, up to eight bytes a step and without guessing.
///
/// Whenever the first search matches again, it cancels all that the searches behind it did. Up to the last
/// such place they can therefore be left out, and what remains is a small DFA with no counts and no events.
/// Its table is built as the text needs it. For one thread.
class Strider {
public:
    /// It reads whole tiles only, and none that holds a barrier.
    static constexpr std::size_t kTile = kLanes * kLaneTile;

    struct Reach {
        /// The search matches again in the bytes from `length` to `read`, within the first eight of them.
        std::size_t length = 0;
        std::size_t read = 0;
        /// The search after `length` bytes.
        Attempts search;
    };

    /// The program and the control must outlive it.
    Strider(const Program& program, Isa isa, std::size_t maxBytes, const Control& control);

    /// The bytes of one step; 1 if the program has too many columns for it to run.
    [[nodiscard]] unsigned stride() const { return m_folding.stride; }
    /// `search` is the attempts up to and including the first divider, which is bare. Nothing if it is not
    /// seen to match again. Throws Halted.
    [[nodiscard]] std::optional<Reach> run(const Attempts& search, Bytes bytes);

private:
    struct Entry {
        static constexpr std::uint32_t kUnknown = 0xFFFF'FFFF;

        /// The index of the successor's first entry.
        std::uint32_t row = kUnknown;
        bool matches = false;
    };

    template <class Symbol>
    [[nodiscard]] std::optional<Reach> runBy(std::uint32_t row, Bytes bytes);
    [[nodiscard]] std::uint32_t rowFor(const Attempts& search);
    [[nodiscard]] Attempts searchIn(std::uint32_t row) const;
    /// Nothing if the search ends in these bytes, or the cache is full.
    [[nodiscard]] std::optional<Entry> compute(std::uint32_t row, Bytes bytes);
    [[nodiscard]] bool isFull() const;

    const Program& m_program;
    const Kernels& m_kernels;
    std::size_t m_maxBytes;
    const Control& m_control;
    Folding m_folding;
    std::size_t m_width;
    std::optional<AttemptStepper> m_stepper;
    Interner<StateId, std::uint32_t> m_states;
    std::vector<Entry> m_entries;
};

} // namespace automata::spans
