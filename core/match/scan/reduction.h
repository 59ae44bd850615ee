#pragma once

#include "core/match/scan/journal.h"
#include "core/match/scan/options.h"

#include <functional>

namespace automata {

/// Turns the summaries of neighbouring chunks into the true run through each of them.
class Reducer {
public:
    /// Is told the true entry of a chunk, by its place among the summaries, and gives its exit.
    using Settle = std::function<Config(std::size_t place, const Config& entry)>;

    Reducer(Reduction kind, Config start, const Control& control, Journal* journal)
        : m_kind(kind), m_start(start), m_config(std::move(start)), m_control(control), m_journal(journal)
    {
    }

    /// Takes the summaries of the next chunks, and settles each of them in order.
    void reduce(std::vector<SummaryPtr> summaries, const Settle& settle);
    /// The true configuration after all chunks so far.
    [[nodiscard]] const Config& config() const { return m_config; }

private:
    using Level = std::vector<SummaryPtr>;

    [[nodiscard]] Level composePairs(const Level& below, std::size_t width, std::size_t chunks) const;
    [[nodiscard]] Config descend(const std::vector<Level>& levels, std::size_t level, std::size_t node,
                                 const Config& entry, const Settle& settle) const;
    [[nodiscard]] bool records(std::size_t last) const
    {
        return m_journal != nullptr && m_journal->records(last - 1);
    }

    Reduction m_kind;
    Config m_start;
    Config m_config;
    const Control& m_control;
    Journal* m_journal;
    std::size_t m_done = 0;
};

} // namespace automata
