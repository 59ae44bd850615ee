// Chang, Li and Chen, Sections 3.1 and 3.2: the search in a compressed and segmented DFA. It has no chunks.

#include "core/match/engines/csdfa_walker.h"
#include "core/papers/plain_engines.h"
#include "core/support/sort_unique.h"

#include <set>

namespace automata {
namespace {

/// The paper's slist. A search state's step stands for its PID and SPID. CsdfaWalker calls begin(),
/// handOver() and move() at each byte, and deals with line breaks.
class PlainSearchList {
public:
    explicit PlainSearchList(const Csdfa& csdfa) : m_csdfa(csdfa) {}

    std::vector<SearchState> searches;
    StateId root = kStart;

    /// As in PFAC, a search (0, Empty, Empty) begins at each position.
    void begin() { searches.push_back({.state = root}); }

    /// Where a search has seen the sub-pattern that it waits for, one for the next starts from the initial
    /// state. Erratum: the search that saw it goes on as well, or matches are lost.
    const std::vector<PatternId>& handOver(After next)
    {
        m_ended.clear();
        m_started.clear();
        for (std::size_t done = 0; done < searches.size();) {
            const SearchState search = searches[done++];
            for (const Accept& accept : m_csdfa.accepts(search.state)) {
                if (!accept.after.has(next))
                    continue;
                if (search.step == kNoStep)
                    for (const StepId step : m_csdfa.openings(segmentOf(accept.pattern)))
                        seen(step, 1);
                else if (m_csdfa.steps()[search.step].segment == segmentOf(accept.pattern))
                    seen(search.step, search.round + 1);
            }
        }
        sortUnique(m_ended);
        return m_ended;
    }

    /// The bitmaps give the next state, and a search without one ends. So does one that has left its own
    /// sub-pattern, which tells where a text dies. Erratum: equal search states are merged, or `a.*b` is
    /// quadratic.
    void move(std::uint8_t byte)
    {
        for (SearchState& search : searches)
            search.state = m_csdfa.table().next(search.state, byte);
        std::erase_if(searches, [&](const SearchState& search) {
            const SegmentId awaited =
                search.step == kNoStep ? kOpeningSegment : m_csdfa.steps()[search.step].segment;
            return search.state == kNoState || !m_csdfa.isUnderWay(search.state, awaited);
        });
        sortUnique(searches);
        root = m_csdfa.rootAfter(byte);
    }

private:
    /// A step's sub-pattern was seen this many times.
    void seen(StepId id, std::uint32_t times)
    {
        for (;; id = static_cast<StepId>(raw(id) + 1), times = 0) {
            const SegmentStep& step = m_csdfa.steps()[id];
            const SearchState again{id, step.max == kUnbounded ? std::min(times, step.min) : times, root};
            if (times < step.max && m_started.insert(again).second)
                searches.push_back(again);
            if (times < step.min)
                return;
            if (step.endsBranch) {
                m_ended.push_back(step.pattern);
                return;
            }
        }
    }

    const Csdfa& m_csdfa;
    std::set<SearchState> m_started;
    std::vector<PatternId> m_ended;
};

} // namespace

Plan planPlainCsdfa(const Task& task)
{
    Plan plan = planCsdfaWith<PlainSearchList>(task, CsdfaScan::EveryByteOnOneThread);
    plan.reasons.push_back(
        translated("As in Chang et al.'s Section 3, one thread begins a search at every byte."));
    return plan;
}

} // namespace automata
