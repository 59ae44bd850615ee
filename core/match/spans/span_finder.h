#pragma once

#include "core/input/input.h"
#include "core/match/engines/engines.h"
#include "core/match/scan/journal.h"
#include "core/match/scan/result.h"

namespace automata {

namespace spans {
struct Strategy;
}

/// Finds leftmost-first matches that do not overlap, as RE2 finds one after another. Several patterns are one
/// alternation, in order. It reads the text once forwards and, for starts, the matches once backwards.
class SpanFinder {
public:
    /// `task.scope` is a Search, framed by Text or Records. Throws as Matcher's constructor does.
    SpanFinder(const Task& task, const Text& like);

    /// The engine that runs, and the reasons. Its `method` is the first pass, if there is one.
    [[nodiscard]] std::shared_ptr<const Plan> plan() const { return m_plan; }
    /// The memory that all its automata take.
    [[nodiscard]] std::size_t bytes() const;
    /// Fills count, perPattern and threads. Leaves Match::record to the caller.
    [[nodiscard]] MatchResult scan(const Text& text, const Control& control, const MatchSink& sink,
                                   Journal* journal) const;

private:
    std::shared_ptr<const spans::Strategy> m_strategy;
    std::shared_ptr<const Plan> m_plan;
    Offset m_chunkSize;
    /// How many patterns are counted one by one.
    std::size_t m_countedPatterns;
};

} // namespace automata
