#include "core/match/scan/reduction.h"

#include "core/support/parallel.h"
#include "core/support/translation.h"

namespace automata {

void Reducer::reduce(std::vector<SummaryPtr> summaries, const Settle& settle)
{
    const std::size_t count = summaries.size();
    const auto recordRun = [&](std::size_t middle, std::size_t last) {
        if (middle > 0 && records(last))
            m_journal->joined(
                {.middle = middle, .last = last, .picture = {translated("run"), {{m_start, m_config}}, 1}});
    };
    if (m_kind == Reduction::Sequential) {
        for (std::size_t place = 0; place < count; ++place) {
            m_config = settle(place, m_config);
            recordRun(m_done + place, m_done + place + 1);
        }
    } else {
        std::vector<Level> levels{std::move(summaries)};
        for (std::size_t width = 1; width < count; width *= 2)
            levels.push_back(composePairs(levels.back(), width, count));
        m_config = descend(levels, levels.size() - 1, 0, m_config, settle);
        recordRun(m_done, m_done + count);
    }
    m_done += count;
}

/// Each summary below stands for `width` chunks.
Reducer::Level Reducer::composePairs(const Level& below, std::size_t width, std::size_t chunks) const
{
    Level level((below.size() + 1) / 2);
    parallelFor(m_control.threads, level.size(), [&](std::size_t node, int thread) {
        m_control.check();
        if (2 * node + 1 == below.size()) {
            level[node] = below[2 * node];
            return;
        }
        level[node] = below[2 * node]->then(*below[2 * node + 1]);
        const std::size_t first = m_done + 2 * node * width;
        if (const std::size_t last = std::min(first + 2 * width, m_done + chunks); records(last))
            m_journal->joined({first, first + width, last, thread, 0, level[node]->picture()});
    });
    return level;
}

/// A node's exit comes from its composed summary; only where that does not cover the entry do its leaves
/// decide.
Config Reducer::descend(const std::vector<Level>& levels, std::size_t level, std::size_t node,
                        const Config& entry, const Settle& settle) const
{
    if (level == 0)
        return settle(node, entry);
    auto composed = levels[level][node]->pass(entry);
    Config exit = descend(levels, level - 1, 2 * node, entry, settle);
    if (2 * node + 1 < levels[level - 1].size())
        exit = descend(levels, level - 1, 2 * node + 1, exit, settle);
    return composed ? std::move(composed->exit) : std::move(exit);
}

} // namespace automata
