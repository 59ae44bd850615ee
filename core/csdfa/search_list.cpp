#include "core/csdfa/search_list.h"

#include <algorithm>

namespace automata {
namespace {

template <class T>
void sortAndMerge(std::vector<T>& items)
{
    if (items.size() < 2)
        return;
    if (!std::is_sorted(items.begin(), items.end()))
        std::sort(items.begin(), items.end());
    items.erase(std::unique(items.begin(), items.end()), items.end());
}

} // namespace

SearchList::SearchList(const Csdfa& csdfa) : m_csdfa(csdfa), m_passedIn(csdfa.steps().size(), 0) {}

const std::vector<PatternId>& SearchList::handOver(After next)
{
    ++m_call;
    m_ended.clear();
    // The list grows meanwhile, and a segment that was just started may match the empty word.
    for (std::size_t done = 0; done < searches.size();) {
        const SearchState search = searches[done++];
        for (const Accept& accept : m_csdfa.accepts(search.state)) {
            if (!accept.after.has(next))
                continue;
            if (search.step == kNoStep) {
                for (const StepId step : m_csdfa.openings(segmentOf(accept.pattern)))
                    complete(step, 0);
            } else if (m_csdfa.steps()[search.step].segment == segmentOf(accept.pattern)) {
                complete(search.step, search.round);
            }
        }
    }
    sortAndMerge(m_ended);
    return m_ended;
}

void SearchList::complete(StepId id, std::uint32_t round)
{
    const SegmentStep* step = &m_csdfa.steps()[id];
    const std::uint32_t seen = round + 1;
    if (seen < step->max)
        searches.push_back({id, step->max == kUnbounded ? std::min(seen, step->min - 1) : seen, root});
    if (seen < step->min)
        return;
    do {
        if (m_passedIn[id] == m_call)
            return;
        m_passedIn[id] = m_call;
        if (step->endsBranch) {
            m_ended.push_back(step->pattern);
            return;
        }
        id = static_cast<StepId>(raw(id) + 1);
        step = &m_csdfa.steps()[id];
        searches.push_back({id, 0, root});
    } while (step->min == 0);
}

void SearchList::move(std::uint8_t byte)
{
    std::size_t kept = 0;
    for (const SearchState& search : searches) {
        const StateId next = m_csdfa.table().next(search.state, byte);
        if (next != kNoState &&
            m_csdfa.isUnderWay(next, search.step == kNoStep ? kOpeningSegment
                                                            : m_csdfa.steps()[search.step].segment))
            searches[kept++] = {search.step, search.round, next};
    }
    searches.resize(kept);
    sortAndMerge(searches);
    root = m_csdfa.rootAfter(byte);
}

} // namespace automata
