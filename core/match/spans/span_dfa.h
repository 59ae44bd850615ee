#pragma once

#include "core/automata/dfa.h"
#include "core/input/text.h"
#include "core/match/spans/ordered_nfa.h"

namespace automata {

/// What a span DFA tells at some place. Distances are in bytes back from there.
struct SpanEvent {
    /// For `start`: where the last event without a pattern said.
    static constexpr std::uint32_t kAnnounced = 0xFFFF'FFFF;

    /// kNone only announces a start, which may or may not become that of a span.
    static constexpr PatternId kNone{0xFFFF'FFFE};
    PatternId pattern{};
    std::uint32_t start = 0;
    std::uint32_t end = 0;
};

/// A DFA that accepts for each span at the place where it becomes final, so that the methods of the other
/// modes can count and list spans.
///
/// A match is not final while a preferred attempt lives. RE2 reads on and comes back; here the next search
/// starts at once, in the same state, and is cancelled if the earlier one matches again. A state is therefore
/// a list of searches, each with its attempts in order of preference and the matches that it would cancel.
///
/// One search may hold any number of matches open, as in a comment that `/\*.*?\*/|\w+` has begun. Past a
/// few, the DFA drops the searches behind it, and expects it to match again. If it does not, the run is lost:
/// it dies, or accepts kLost at the end of the text.
///
/// To list, a state also knows how far back its attempts and matches lie. One start at a time may lie at any
/// distance, since it is announced once it is some bytes back.
struct SpanDfa {
    static constexpr PatternId kLost{0xFFFF'FFFF};
    enum class Use { Count, List };

    /// Not minimal. To count, the k-th span of pattern p that a state accepts is given as pattern
    /// p + k × patterns. To list, what it accepts is the number of a row of `events`.
    Dfa dfa;
    Rows<PatternId, SpanEvent> events;
    /// The states in which nothing is under way.
    IdVector<StateId, bool> idle;
    /// The dead state of a lost run, if there is one.
    std::optional<StateId> lost;

    /// The share of these first bytes of a text before which it accepts; nothing if the run is lost in them.
    [[nodiscard]] std::optional<double> hitRateIn(Bytes beginning) const;
    /// The same automaton, with the idle states first, for a prefilter's lazy DFA.
    [[nodiscard]] Nfa asNfa() const;
};

// The patterns must not tell the last line feed from the others. Both throw Halted only when cancelled.

/// With `patterns` 1, all spans count for pattern 0. Nothing if it passes the budget, takes more than about
/// `mostWork` nanoseconds, or would have to know distances without a bound.
[[nodiscard]] std::optional<SpanDfa> buildSpanDfa(const OrderedNfa& ordered, SpanDfa::Use use,
                                                  std::size_t patterns, double mostWork,
                                                  const Control& control);
/// Whether every end of a match is the end of a span, in any text; false also if that is too hard to tell.
[[nodiscard]] bool matchesNeverOverlap(const OrderedNfa& ordered, const Control& control);

} // namespace automata
