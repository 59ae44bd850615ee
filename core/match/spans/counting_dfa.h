#pragma once

#include "core/automata/dfa.h"
#include "core/input/text.h"
#include "core/match/spans/ordered_nfa.h"

namespace automata {

/// A DFA that accepts once for each span, at the place where it becomes final, so that the methods of the
/// other modes can count spans.
///
/// A match is not final while a preferred attempt lives. RE2 reads on and comes back; here the next search
/// starts at once, in the same state, and is cancelled if the earlier one matches again. A state is therefore
/// a list of searches, each with its attempts in order of preference and the matches that it would cancel.
///
/// One search may hold any number of matches open, as in a comment that `/\*.*?\*/|\w+` has begun. Past a
/// few, the DFA drops the searches behind it, and expects it to match again. If it does not, the count is
/// lost.
struct CountingDfa {
    /// Is accepted at the end of a text whose count was lost.
    static constexpr PatternId kLost{0xFFFF'FFFF};

    /// Not minimal. The k-th span of pattern p that a state accepts is given as pattern p + k × patterns.
    Dfa dfa;
    /// The states in which nothing is under way.
    IdVector<StateId, bool> idle;
    /// The state that a lost count stays in, if there is one.
    std::optional<StateId> lost;

    [[nodiscard]] bool losesCountIn(Bytes beginning) const;
    /// The same automaton, with the idle states first, for a prefilter's lazy DFA.
    [[nodiscard]] Nfa asNfa() const;
};

// The patterns must not tell the last line feed from the others. Both throw Halted only when cancelled.

/// With `patterns` 1, all spans count for pattern 0. Nothing if it passes the budget, or takes more than
/// about `mostWork` nanoseconds.
[[nodiscard]] std::optional<CountingDfa> buildCountingDfa(const OrderedNfa& ordered, std::size_t patterns,
                                                          double mostWork, const Control& control);
/// Whether every end of a match is the end of a span, in any text; false also if that is too hard to tell.
[[nodiscard]] bool matchesNeverOverlap(const OrderedNfa& ordered, const Control& control);

} // namespace automata
