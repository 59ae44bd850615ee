#pragma once

#include "core/explosion/family.h"

namespace automata {

/// A part of a rule, as it is written, whose NFA states are in conflicts.
struct BlamedPart {
    Span span;
    std::size_t conflicts = 0;
};

struct RuleBlame {
    /// Its place in the source.
    std::size_t rule = 0;
    /// The states that the searching DFA has more than without this rule.
    std::size_t addedStates = 0;
    /// The conflicts that its states take part in.
    std::size_t conflicts = 0;
    /// Ascending; none for a drawn automaton.
    std::vector<BlamedPart> parts;
};

struct PairBlame {
    std::size_t first = 0;
    std::size_t second = 0;
    /// Between a state of one and a state of the other.
    std::size_t conflicts = 0;
    /// The states of their two DFAs, counting the initial state once.
    std::size_t apart = 0;
    /// The states of their common DFA; a lower bound if it halted.
    std::size_t together = 0;
    bool halted = false;

    [[nodiscard]] double factor() const { return static_cast<double>(together) / static_cast<double>(apart); }
};

/// Which rules make the searching DFA large.
struct Blame {
    /// Only this many pairs, those with the most conflicts, are measured.
    static constexpr std::size_t kMaxPairs = 50;

    std::size_t dfaStates = 0;
    /// The DFA halted, so `dfaStates` and each rule's added states are lower bounds.
    bool halted = false;
    std::size_t conflicts = 0;
    /// The pairs of rules that have a conflict.
    std::size_t conflictingPairs = 0;
    /// The worst first: rules by the states they add, pairs by their factor. A pair is left out if one of its
    /// rules passes the budget alone.
    std::vector<RuleBlame> rules;
    std::vector<PairBlame> pairs;
};

/// Throws Halted when cancelled, or if the NFA or its conflicts pass the budget.
[[nodiscard]] Blame findBlame(const Source& source, std::size_t n, const Control& control = {});

} // namespace automata
