#include "core/match/scan/reduction.h"

#include "core/support/parallel.h"
#include "core/support/translation.h"

namespace automata {

std::vector<Config> Reducer::reduce(std::vector<SummaryPtr> summaries, const Repair& repair)
{
    const std::size_t count = summaries.size();
    m_levels.push_back({std::move(summaries), std::vector<std::optional<Config>>(count)});
    if (m_kind == Reduction::Sequential) {
        for (std::size_t place = 0; place < count; ++place) {
            m_config = exitOf(0, place, m_config, repair);
            recordRun(m_done + place, m_done + place + 1);
        }
    } else {
        while (m_levels.back().summaries.size() > 1)
            composeLevel();
        m_config = exitOf(m_levels.size() - 1, 0, m_config, repair);
        for (std::size_t level = m_levels.size() - 1; level > 0; --level)
            handDown(level);
        recordRun(m_done, m_done + count);
    }
    std::vector<Config> entries;
    entries.reserve(count);
    for (std::optional<Config>& entry : m_levels.front().entries)
        entries.push_back(std::move(entry).value());
    m_levels.clear();
    m_done += count;
    return entries;
}

void Reducer::composeLevel()
{
    const std::vector<SummaryPtr>& below = m_levels.back().summaries;
    const std::size_t chunksEnd = m_done + m_levels.front().summaries.size();
    const std::size_t childWidth = std::size_t{1} << (m_levels.size() - 1);
    std::vector<SummaryPtr> composed((below.size() + 1) / 2);
    parallelFor(m_control.threads, composed.size(), [&](std::size_t node, int thread) {
        m_control.check();
        if (2 * node + 1 == below.size()) {
            composed[node] = below[2 * node];
            return;
        }
        composed[node] = below[2 * node]->then(*below[2 * node + 1]);
        const std::size_t first = m_done + 2 * node * childWidth;
        if (const std::size_t last = std::min(first + 2 * childWidth, chunksEnd); records(last))
            m_journal->joined({first, first + childWidth, last, thread, 0, composed[node]->picture()});
    });
    std::vector<std::optional<Config>> entries(composed.size());
    m_levels.push_back({std::move(composed), std::move(entries)});
}

/// Looks below a node only if its summary does not cover the entry.
Config Reducer::exitOf(std::size_t level, std::size_t node, const Config& entry, const Repair& repair)
{
    std::optional<Passage> passage = m_levels[level].summaries[node]->pass(entry);
    if (passage || level == 0) {
        m_levels[level].entries[node] = entry;
        return passage ? std::move(passage->exit) : repair(node, entry);
    }
    Config middle = exitOf(level - 1, 2 * node, entry, repair);
    return 2 * node + 1 < m_levels[level - 1].summaries.size()
               ? exitOf(level - 1, 2 * node + 1, middle, repair)
               : middle;
}

void Reducer::handDown(std::size_t level)
{
    std::vector<std::optional<Config>>& entries = m_levels[level].entries;
    Level& below = m_levels[level - 1];
    parallelFor(m_control.threads, entries.size(), [&](std::size_t node, int) {
        if (!entries[node])
            return;
        if (2 * node + 1 < below.entries.size())
            below.entries[2 * node + 1] = below.summaries[2 * node]->pass(*entries[node]).value().exit;
        below.entries[2 * node] = std::move(entries[node]);
    });
}

/// Records that the run from the start of the text now reaches `last`.
void Reducer::recordRun(std::size_t middle, std::size_t last) const
{
    if (middle > 0 && records(last))
        m_journal->joined({.middle = middle,
                           .last = last,
                           .picture = {.title = translated("so far"),
                                       .arrows = {{m_start, m_config}},
                                       .arrowCount = 1,
                                       .isTrueRun = true}});
}

} // namespace automata
