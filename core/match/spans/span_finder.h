#pragma once

// Placeholder: the interface that Matcher calls.

#include "core/input/input.h"
#include "core/match/engines/engines.h"
#include "core/match/journal.h"
#include "core/match/result.h"

namespace automata {

/// Finds leftmost-first matches that do not overlap.
class SpanFinder {
public:
    /// `task.scope` is a Search, framed by Text or Records. Throws as Matcher's constructor does.
    SpanFinder(const Task& task, const Text& like);

    /// The engine that runs, its memory and the reasons; `method` is set.
    [[nodiscard]] std::shared_ptr<const Plan> plan() const;
    /// Fills count, perPattern and threads. Leaves Match::record to the caller.
    [[nodiscard]] MatchResult scan(const Text& text, const Control& control, const MatchSink& sink,
                                   Journal* journal) const;
};

} // namespace automata
