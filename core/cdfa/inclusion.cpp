#include "core/cdfa/inclusion.h"

#include <algorithm>
#include <utility>

namespace automata {

ShortestWords::ShortestWords(const Nfa& nfa) : links(nfa.size()), order{kStart}
{
    // Of a label's classes, the one that the fewest edges read activates the least beside.
    IdVector<LabelId, std::size_t> uses(nfa.labels.size(), 0);
    for (const StateId state : nfa.states())
        for (const Nfa::Edge& edge : nfa.edges[state])
            ++uses[edge.label];
    IdVector<ClassId, std::size_t> readers(nfa.alphabet->size(), 0);
    for (const LabelId label : nfa.labels.ids())
        for (const ClassId symbol : nfa.labels[label])
            readers[symbol] += uses[label];
    const auto rarest = [&](LabelId label) {
        return std::ranges::min(nfa.labels[label], {}, [&](ClassId symbol) { return readers[symbol]; });
    };
    for (std::size_t i = 0; i < order.size(); ++i) {
        for (const Nfa::Edge& edge : nfa.edges[order[i]]) {
            if (edge.to != kStart && links[edge.to].from == kNoState) {
                links[edge.to] = {order[i], rarest(edge.label)};
                order.push_back(edge.to);
            }
        }
    }
}

ClassWord ShortestWords::to(StateId state) const
{
    ClassWord word;
    for (; state != kStart; state = links[state].from)
        word.push_back(links[state].symbol);
    std::ranges::reverse(word);
    return word;
}

Nfa withEdgesReversed(const Nfa& nfa)
{
    IdVector<StateId, std::vector<Nfa::Edge>> into(nfa.size());
    for (const StateId from : nfa.states())
        for (const Nfa::Edge& edge : nfa.edges[from])
            into[edge.to].push_back({from, edge.label});
    Nfa reversed{.alphabet = nfa.alphabet, .labels = nfa.labels, .idleStates = nfa.idleStates};
    for (const std::vector<Nfa::Edge>& edges : into)
        reversed.edges.add(edges);
    return reversed;
}

InclusionSearch::InclusionSearch(const Nfa& reversed, const Control& control)
    : m_reversed(reversed), m_control(control), m_stepper(reversed)
{
}

InclusionSearch::SetId InclusionSearch::idOf(std::span<const StateId> set)
{
    const auto [id, isNew] = m_sets.intern(set);
    if (isNew)
        m_before.resize(m_sets.size() * m_reversed.alphabet->size());
    return id;
}

InclusionSearch::SetId InclusionSearch::before(SetId set, ClassId symbol)
{
    const std::size_t at = raw(set) * m_reversed.alphabet->size() + raw(symbol);
    if (!m_before[at]) {
        m_stepper.step(m_sets[set], symbol, m_scratch);
        m_work += m_sets[set].size() / 8;
        const SetId found = idOf(m_scratch);
        m_before[at] = found;
    }
    return *m_before[at];
}

bool InclusionSearch::enqueue(Visit visit)
{
    const std::span<const StateId> set = m_sets[visit.set];
    const std::size_t idle = m_reversed.idleStates;
    const bool holdsEveryIdle = idle > 0 && set.size() >= idle && raw(set[idle - 1]) == idle - 1;
    if (holdsEveryIdle || std::binary_search(set.begin(), set.end(), visit.state))
        return true;
    if (set.empty() || visit.state == kStart) {
        m_refutation = visit;
        return false;
    }
    visit.pair = m_pairs.intern(std::array{raw(visit.state), raw(visit.set)}).id;
    m_status.resize(m_pairs.size(), Status::Open);
    Status& status = m_status[visit.pair];
    if (status == Status::Open) {
        status = Status::Covered;
        m_queue.push_back(visit);
    }
    return status != Status::Refuted;
}

void InclusionSearch::forgetIfLarge()
{
    if (m_sets.bytes() + m_pairs.bytes() + m_before.size() * sizeof(m_before[0]) < 16 * kMiB)
        return;
    m_sets = {};
    m_pairs = {};
    m_before.clear();
    m_status.clear();
}

InclusionSearch::Answer InclusionSearch::decide(StateId x, StateId y, std::size_t effort)
{
    forgetIfLarge();
    m_queue.clear();
    m_work = 0;
    const auto giveUp = [&](Answer answer) {
        for (const Visit& visit : m_queue)
            m_status[visit.pair] = Status::Open;
        return answer;
    };
    const auto refute = [&](std::size_t last) {
        giveUp(Answer::Refuted);
        for (std::size_t at = last; at != 0; at = m_queue[at].next)
            m_status[m_queue[at].pair] = Status::Refuted;
        m_status[m_queue.front().pair] = Status::Refuted;
        return Answer::Refuted;
    };
    if (!enqueue({.state = x, .set = idOf(std::array{y})}))
        return Answer::Refuted;
    for (std::size_t i = 0; i < m_queue.size(); ++i) {
        m_control.check();
        if (m_queue.size() + m_work > effort)
            return giveUp(Answer::Undecided);
        const Visit visit = m_queue[i];
        for (const Nfa::Edge& edge : m_reversed.edges[visit.state]) {
            std::optional<SetId> last;
            for (const ClassId symbol : m_reversed.labels[edge.label]) {
                const SetId set = before(visit.set, symbol);
                if (std::exchange(last, set) != set && !enqueue({{}, edge.to, set, i, symbol}))
                    return refute(i);
            }
        }
    }
    return Answer::Included;
}

ClassWord InclusionSearch::counterexample(const ShortestWords& words) const
{
    ClassWord word = words.to(m_refutation.state);
    if (m_queue.empty())
        return word;
    word.push_back(m_refutation.symbol);
    for (std::size_t at = m_refutation.next; at != 0; at = m_queue[at].next)
        word.push_back(m_queue[at].symbol);
    return word;
}

} // namespace automata
