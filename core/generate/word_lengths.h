#pragma once

#include "core/automata/nfa.h"
#include "core/support/control.h"
#include "core/support/interner.h"

namespace automata {

/// For each length, the states of an NFA from which a word of exactly that length is accepted. Each set
/// follows from the one before, so after a lead-in they repeat, and a gigabyte costs no more than one period.
class WordLengths {
public:
    /// The number of a distinct set. Below the first repeat it equals the length.
    enum class Phase : std::uint32_t {};

    /// Answers for all lengths up to `longest`. Throws Halted.
    WordLengths(const Nfa& nfa, std::uint64_t longest, const Control& control);

    [[nodiscard]] Phase phaseOf(std::uint64_t length) const;
    /// Above this length, the phase of a length decides the phase of the length before it.
    [[nodiscard]] std::uint64_t leadIn() const { return m_leadIn; }
    [[nodiscard]] bool finishes(StateId state, Phase phase) const;

    [[nodiscard]] bool hasWord(std::uint64_t length) const { return finishes(kStart, phaseOf(length)); }
    /// The length of the longest word that is no longer than `length`.
    [[nodiscard]] std::optional<std::uint64_t> atMost(std::uint64_t length) const;
    /// The length of the shortest word that is no shorter than `length`, among the lengths answered for.
    [[nodiscard]] std::optional<std::uint64_t> atLeast(std::uint64_t length) const;

private:
    Interner<Phase, StateId> m_sets;
    std::uint64_t m_leadIn = 0;
    /// 0 if no set repeated up to the longest length.
    std::uint64_t m_period = 0;
};

} // namespace automata
