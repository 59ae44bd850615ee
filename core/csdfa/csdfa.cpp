#include "core/csdfa/csdfa.h"

#include "core/support/interner.h"

namespace automata {
namespace {

/// A copy, which has no spare capacity, so that bytes() is what is allocated.
template <class Id, class T>
Rows<Id, T> tight(const Rows<Id, T>& rows)
{
    return rows;
}

} // namespace

Csdfa::Csdfa(const Segmentation& segmentation, const FailurelessDfa& failureless, const Control& control)
    : m_table(failureless.dfa, control), m_rootAfter(failureless.rootAfter), m_steps(segmentation.steps)
{
    const std::size_t segments = segmentation.segments.patterns.size();
    IdVector<SegmentId, std::vector<StepId>> openings(segments);
    IdVector<SegmentId, bool> awaited(segments, false);
    bool first = true;
    bool opens = true;
    for (const StepId id : m_steps.ids()) {
        const SegmentStep& step = m_steps[id];
        if (opens)
            openings[step.segment].push_back(id);
        if (!first || step.max > 1)
            awaited[step.segment] = true;
        first = step.endsBranch;
        opens = first || (opens && step.min == 0);
    }
    for (const std::vector<StepId>& row : openings)
        m_openings.add(row);

    Interner<ListId, Accept> accepts;
    Interner<ListId, SegmentId> underWay;
    std::vector<SegmentId> wanted;
    m_notes.reserve(m_table.size());
    for (const StateId state : failureless.dfa.states()) {
        control.check();
        wanted.clear();
        bool opening = false;
        for (const SegmentId segment : failureless.underWay[state]) {
            opening = opening || !openings[segment].empty();
            if (awaited[segment])
                wanted.push_back(segment);
        }
        if (opening)
            wanted.push_back(kOpeningSegment);
        m_notes.push_back({accepts.intern(failureless.dfa.accepts[state]).id, underWay.intern(wanted).id});
    }
    m_accepts = tight(std::move(accepts).takeRows());
    m_underWay = tight(std::move(underWay).takeRows());
    m_openings = tight(m_openings);
}

std::size_t Csdfa::bytes() const
{
    return m_table.bytes() + sizeof m_rootAfter + m_steps.size() * sizeof(SegmentStep) + m_openings.bytes() +
           m_notes.size() * sizeof(Notes) + m_accepts.bytes() + m_underWay.bytes();
}

Csdfa buildCsdfa(const Language& language, std::optional<std::size_t> depth, Anchoring anchoring,
                 const Control& control)
{
    const Segmentation segmentation = segmentPatterns(language, depth, anchoring, control);
    return {segmentation, buildFailureless(segmentation, control).whole(), control};
}

} // namespace automata
