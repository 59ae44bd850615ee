#pragma once

#include "core/match/scan/result.h"
#include "core/match/spans/searcher.h"

#include <deque>

namespace automata::spans {

/// Takes the legs of a text in order, and hands on each match as soon as nothing can cancel it. If very many
/// stay open, it keeps only where their legs began, and finds them again when their time comes.
class Ledger {
public:
    /// Counts for each of `patterns`, unless that is 0. The sink must outlive it.
    Ledger(const MatchSink& sink, std::size_t patterns, std::size_t maxKeptBytes);

    /// What the legs to come must note. It only ever becomes less.
    [[nodiscard]] Detail detail() const;
    /// `searcher` is the calling thread's.
    void add(Leg leg, Searcher& searcher);
    /// The count and the counts for each pattern, after the last leg.
    [[nodiscard]] MatchResult result() &&;

private:
    /// Of the matches that a stretch appends, the first `count` still stand, and `told` were handed on.
    struct Entry {
        Offset begin = 0;
        Offset end = 0;
        Place entry;
        std::uint64_t count = 0;
        std::uint64_t told = 0;
        /// Empty if they must be found again.
        std::vector<Found> found;

        [[nodiscard]] std::size_t bytes() const;
    };

    void cancel(std::uint64_t count);
    void append(Leg leg);
    void tell(std::uint64_t count, Searcher& searcher);
    void tellOne(const Found& match, Searcher& searcher);

    const MatchSink& m_sink;
    bool m_sinkIsOpen;
    std::size_t m_maxKeptBytes;
    MatchResult m_result;
    std::deque<Entry> m_entries;
    std::size_t m_keptBytes = 0;
    std::uint64_t m_told = 0;
    Offset m_lastEnd = 0;
    /// Between two legs, at most the first one of the match that is told next.
    std::vector<Waypoint> m_waypoints;
};

} // namespace automata::spans
