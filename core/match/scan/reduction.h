#pragma once

#include "core/match/scan/journal.h"
#include "core/match/scan/options.h"
#include "core/support/control.h"

#include <functional>

namespace automata {

/// Turns the summaries of neighbouring chunks into the true entry of each.
///
/// The tree composes summaries pairwise up to the root, and then hands entries down: a left child gets its
/// parent's, and a right child what the left child's composed summary makes of it. Both sweeps take a level
/// at a time, in parallel. Only the nodes above a wrong guess must wait for its repair.
class Reducer {
public:
    /// Walks the chunk at `place` from a true entry that its summary does not cover, and gives its exit.
    using Repair = std::function<Config(std::size_t place, const Config& entry)>;

    Reducer(Reduction kind, Config start, const Control& control, Journal* journal)
        : m_kind(kind), m_start(start), m_config(std::move(start)), m_control(control), m_journal(journal)
    {
    }

    /// Takes the summaries of the next chunks, and gives their entries.
    [[nodiscard]] std::vector<Config> reduce(std::vector<SummaryPtr> summaries, const Repair& repair);
    /// The true configuration after all chunks so far.
    [[nodiscard]] const Config& config() const { return m_config; }

private:
    /// The nodes of one height, from left to right.
    struct Level {
        std::vector<SummaryPtr> summaries;
        /// Set for the nodes whose summary covers their entry, and for repaired leaves.
        std::vector<std::optional<Config>> entries;
    };

    void composeLevel();
    [[nodiscard]] Config exitOf(std::size_t level, std::size_t node, const Config& entry,
                                const Repair& repair);
    void handDown(std::size_t level);
    void recordRun(std::size_t middle, std::size_t last) const;
    [[nodiscard]] bool records(std::size_t last) const
    {
        return m_journal != nullptr && m_journal->records(last - 1);
    }

    Reduction m_kind;
    Config m_start;
    Config m_config;
    const Control& m_control;
    Journal* m_journal;
    /// The chunks of earlier calls.
    std::size_t m_done = 0;
    /// The leaves first.
    std::vector<Level> m_levels;
};

} // namespace automata
