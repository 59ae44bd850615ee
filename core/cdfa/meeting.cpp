#include "core/cdfa/meeting.h"

#include "core/support/parallel.h"

#include <algorithm>
#include <map>
#include <mutex>
#include <set>
#include <utility>

namespace automata {
namespace {

BitMatrix<LabelId> overlappingLabels(const Nfa& nfa, const Control& control)
{
    control.check(0, BitMatrix<LabelId>::bytesFor(nfa.labels.size()));
    IdVector<ClassId, std::vector<LabelId>> holders(nfa.alphabet->size());
    for (const LabelId label : nfa.labels.ids())
        for (const ClassId symbol : nfa.labels[label])
            holders[symbol].push_back(label);
    BitMatrix<LabelId> overlaps(nfa.labels.size());
    for (const LabelId label : nfa.labels.ids()) {
        control.check();
        for (const ClassId symbol : nfa.labels[label])
            for (const LabelId other : holders[symbol])
                overlaps.add(label, other);
    }
    return overlaps;
}

/// A state's row grows only through the rows of its predecessors, so each pattern's rows have one writer.
/// The common states take turns with the patterns, which write to them under a lock.
class MeetingSearch {
public:
    MeetingSearch(const Nfa& nfa, const Control& control)
        : m_nfa(nfa), m_control(control), m_overlaps(overlappingLabels(nfa, control)), m_meets(nfa.size()),
          m_fresh(nfa.size()), m_groupOf(nfa.size()), m_groups(1)
    {
        std::map<PatternId, std::size_t> groupOfPattern;
        for (const StateId state : nfa.states()) {
            if (const auto owner = ownerOf(nfa, state))
                m_groupOf[state] =
                    groupOfPattern.try_emplace(*owner, groupOfPattern.size() + 1).first->second;
            m_groups.resize(groupOfPattern.size() + 1);
            ++m_groups[m_groupOf[state]].unreported;
        }
    }

    BitMatrix<StateId> run() &&
    {
        record(kStart, std::array{kStart});
        while (!m_groups[kCommon].waiting.empty()) {
            drain(kCommon, 0);
            parallelFor(m_control.threads, m_groups.size() - 1,
                        [&](std::size_t index, int thread) { drain(index + 1, thread); });
        }
        return std::move(m_meets);
    }

private:
    static constexpr std::size_t kCommon = 0;
    struct StateGroup {
        std::set<StateId> waiting;
        std::size_t unreported = 0;
    };

    void record(StateId state, std::span<const StateId> partners)
    {
        std::vector<StateId>& fresh = m_fresh[state];
        const std::size_t before = fresh.size();
        for (const StateId partner : partners) {
            if (!m_meets.has(state, partner)) {
                m_meets.add(state, partner);
                fresh.push_back(partner);
            }
        }
        if (fresh.size() == before)
            return;
        m_freshCount += fresh.size() - before;
        if (before == 0)
            m_groups[m_groupOf[state]].waiting.insert(state);
    }

    /// Where the states go on some symbol of the label. `seen` is all zero before and after.
    void follow(std::span<const StateId> from, LabelId label, std::vector<StateId>& to,
                IdVector<StateId, char>& seen) const
    {
        to.clear();
        for (const StateId state : from)
            for (const Nfa::Edge& edge : m_nfa.edges[state])
                if (m_overlaps.has(label, edge.label) && std::exchange(seen[edge.to], 1) == 0)
                    to.push_back(edge.to);
        for (const StateId state : to)
            seen[state] = 0;
    }

    void drain(std::size_t group, int thread)
    {
        std::set<StateId>& waiting = m_groups[group].waiting;
        IdVector<StateId, char> seen(waiting.empty() ? 0 : m_nfa.size());
        std::vector<Nfa::Edge> edges;
        std::vector<StateId> partners;
        while (!waiting.empty()) {
            const StateId state = waiting.extract(waiting.begin()).value();
            const std::vector<StateId> fresh = std::exchange(m_fresh[state], {});
            m_freshCount -= fresh.size();
            edges.assign(m_nfa.edges[state].begin(), m_nfa.edges[state].end());
            std::ranges::sort(edges, {}, &Nfa::Edge::label);
            for (std::size_t i = 0; i < edges.size(); ++i) {
                m_control.check(0,
                                BitMatrix<StateId>::bytesFor(m_nfa.size()) + m_freshCount * sizeof(StateId));
                if (i == 0 || edges[i].label != edges[i - 1].label)
                    follow(fresh, edges[i].label, partners, seen);
                std::unique_lock lock(m_commonMutex, std::defer_lock);
                if (m_groupOf[edges[i].to] != group)
                    lock.lock();
                record(edges[i].to, partners);
            }
        }
        m_control.advance(std::exchange(m_groups[group].unreported, 0), thread);
    }

    const Nfa& m_nfa;
    const Control& m_control;
    BitMatrix<LabelId> m_overlaps;
    BitMatrix<StateId> m_meets;
    /// The partners of each state that have not been followed yet.
    IdVector<StateId, std::vector<StateId>> m_fresh;
    std::atomic<std::size_t> m_freshCount{0};
    IdVector<StateId, std::size_t> m_groupOf;
    std::vector<StateGroup> m_groups;
    std::mutex m_commonMutex;
};

} // namespace

BitMatrix<StateId> meetingPairs(const Nfa& nfa, const Control& control)
{
    control.check(nfa.size(), BitMatrix<StateId>::bytesFor(nfa.size()));
    return MeetingSearch(nfa, control).run();
}

} // namespace automata
