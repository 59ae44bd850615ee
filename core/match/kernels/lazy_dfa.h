#pragma once

#include "core/automata/subsets.h"
#include "core/match/kernels/hits.h"
#include "core/match/kernels/kernels.h"
#include "core/match/kernels/literal_run.h"
#include "core/support/interner.h"

namespace automata {

/// The subset construction, done only where the text leads, in a cache that is emptied when it is full.
/// One for each thread.
class LazyDfa {
public:
    /// A state's place in the table. Emptying the cache ends the life of all but the one being moved.
    enum class Row : std::uint32_t {};

    LazyDfa(const Nfa& nfa, std::size_t maxBytes);

    [[nodiscard]] Row enter(const StateSet& set);
    void leave(Row row, StateSet& set) const;
    [[nodiscard]] std::span<const Accept> accepts(std::span<const StateId> set)
    {
        return m_stepper.accepts(set);
    }
    [[nodiscard]] std::span<const StateId> subset(Row row) const
    {
        return m_subsets[StateId{raw(row) / m_classes}];
    }

    /// Walks until the bytes end or work() passes `workLimit`, and returns how many it walked.
    std::size_t walk(Row& row, Bytes bytes, HitCounter& found, double workLimit);

    struct Excursion {
        std::size_t walked = 0;
        /// Fewer than the bytes where it passed over a literal at once.
        std::size_t steps = 0;
        bool endedIdle = false;
    };
    /// Walks at least `least` bytes, and at least one, and then stops as soon as only idle NFA states are
    /// active.
    Excursion walkUntilIdle(Row& row, Bytes bytes, std::size_t least, HitCounter& found);
    [[nodiscard]] bool isIdle(Row row) const;

    /// An estimate of all work so far in nanoseconds, from counts of operations.
    [[nodiscard]] double work() const { return m_work; }
    static constexpr double kStepCost = 1.6;

private:
    static constexpr Row kUnknown{0xFFFF'FFFF};
    struct Step {
        Row to;
        std::uint32_t count : 30;
        std::uint32_t toIdle : 1;
        /// Set until its target is known to have no leap.
        std::uint32_t mayLeap : 1;
    };
    /// A literal that a state expects, and what walking it does, once the text has led through it.
    struct Leap {
        LiteralRun literal;
        Row to = kUnknown;
        std::uint64_t count = 0;
    };

    [[nodiscard]] bool isFull() const
    {
        return m_subsets.bytes() + m_accepts.bytes() + m_steps.size() * sizeof(Step) +
                   m_leaps.size() * sizeof(Leap) >
               m_maxBytes;
    }
    void listBefore(Row row, const std::uint8_t* byte, HitCounter& found) const;
    Step discover(Row from, std::uint8_t symbol);
    /// Passes over the literal that the row expects, if `bytes` begin with it, and returns its length or 0.
    /// Nothing if the row expects none. While hits are listed, it passes over none.
    std::optional<std::size_t> leap(Row& row, Bytes bytes, bool lists, std::uint64_t& count);

    const Nfa& m_nfa;
    std::size_t m_maxBytes;
    ByteLookup m_classOf;
    std::uint32_t m_classes;
    SubsetStepper m_stepper;
    std::vector<LiteralRun::ByteTest> m_byteTests;
    Interner<StateId, StateId> m_subsets;
    Rows<StateId, Accept> m_accepts;
    std::vector<Step> m_steps;
    /// By state, filled as they are asked for.
    IdVector<StateId, std::optional<Leap>> m_leaps;
    StateSet m_successor;
    double m_work = 0;
};

} // namespace automata
