#include "core/match/spans/attempts.h"

#include <algorithm>
#include <utility>

namespace automata::spans {

std::uint64_t Effect::apply(Held& held) const
{
    std::uint64_t cancelled = 0;
    if (pattern) {
        for (; held.size() > search; held.pop_back())
            cancelled += held.back();
        held.push_back(1);
    }
    // The matches of a search that ends stay open to the search before it, or become final.
    std::size_t kept = 0;
    auto next = ended.begin();
    for (std::size_t i = 0; i < held.size(); ++i) {
        if (next == ended.end() || *next != i) {
            held[kept++] = held[i];
            continue;
        }
        ++next;
        if (kept > 0)
            held[kept - 1] += held[i];
    }
    held.resize(kept);
    return cancelled;
}

AttemptStepper::AttemptStepper(const Program& program)
    : m_program(program), m_openings(kEveryBefore.size() * program.columns.size()),
      m_followedIn(program.states.size(), 0), m_addedIn(program.states.size(), 0)
{
}

void AttemptStepper::begin(Before before, Column column)
{
    m_before = before;
    m_column = column;
    m_accepted.clear();
    ++m_round;
}

AttemptStepper::AtMatch AttemptStepper::policyOf(StateId state) const
{
    return m_program.states[state].prefersLongest ? AtMatch::GoOn : AtMatch::Stop;
}

void AttemptStepper::add(StateId state, Attempts& to)
{
    if (std::exchange(m_addedIn[state], m_round) == m_round)
        return;
    to.push_back(raw(state) | (m_ties ? kTied : 0));
    m_ties = m_program.states[state].prefersLongest;
}

void AttemptStepper::follow(StateId state, AtMatch atMatch, Attempts& to)
{
    const After after = m_program.columns[m_column].ahead;
    for (m_stack.assign(1, state); !m_stack.empty();) {
        const StateId at = m_stack.back();
        m_stack.pop_back();
        if (std::exchange(m_followedIn[at], m_round) == m_round)
            continue;
        if (m_program.states[at].accepts) {
            m_accepted.push_back(m_program.states[at].pattern);
            if (atMatch == AtMatch::Stop)
                return;
        }
        for (const Program::Read& read : m_program.forward.reads[at])
            if (m_program.reads(read.label, m_column))
                add(read.to, to);
        const auto links = m_program.forward.links[at];
        for (std::size_t i = links.size(); i-- > 0;)
            if (links[i].guard.allows(m_before).has(after))
                m_stack.push_back(links[i].to);
    }
}

const AttemptStepper::Opening& AttemptStepper::opening(Before before, Column column)
{
    std::optional<Opening>& known = m_openings[raw(column) * kEveryBefore.size() + raw(before)];
    if (known)
        return *known;
    Opening& opening = known.emplace();
    begin(before, column);
    for (const Program::Link& link : m_program.forward.links[kStart]) {
        m_ties = false;
        if (link.guard.allows(before).has(m_program.columns[column].ahead))
            follow(link.to, policyOf(link.to), opening.attempts);
        if (!m_accepted.empty()) {
            opening.emptyMatch = m_accepted.front();
            break;
        }
    }
    return opening;
}

Effect AttemptStepper::step(std::span<const std::uint32_t> from, Column column, Attempts& to)
{
    const auto before = static_cast<Before>(from.front());
    const Opening& fresh = opening(before, column);
    begin(before, column);
    to.assign(1, raw(m_program.columns[column].behind));
    Effect effect;
    const auto endSearch = [&] {
        if (to.size() == 1 || to.back() == kDivider)
            effect.ended.push_back(effect.search);
        else
            to.push_back(kDivider);
    };

    for (const std::uint32_t item : from.subspan(1)) {
        if ((item & kTied) == 0) {
            if (!m_accepted.empty())
                break;
            m_ties = false;
        }
        if ((item & kDivider) != 0) {
            endSearch();
            ++effect.search;
        } else {
            const StateId state{item & ~kTied};
            follow(state, policyOf(state), to);
        }
    }
    // After a match the fresh attempts begin the next search, and their empty match is dropped.
    if (!m_accepted.empty()) {
        effect.pattern = m_accepted.front();
        endSearch();
    }
    for (const std::uint32_t item : fresh.attempts) {
        m_ties = m_ties && (item & kTied) != 0;
        add(StateId{item & ~kTied}, to);
    }
    if (!effect.pattern && fresh.emptyMatch) {
        effect.pattern = fresh.emptyMatch;
        endSearch();
    }
    return effect;
}

AttemptStepper::Fate AttemptStepper::stepAlone(Attempts& search, Column column)
{
    const Effect effect = step(search, column, m_next);
    const Fate fate{effect.pattern && effect.search == 0, !effect.ended.empty() && effect.ended.front() == 0};
    if (!fate.ends)
        search.assign(m_next.begin(), std::ranges::find(m_next, kDivider) + 1);
    return fate;
}

bool AttemptStepper::isContested(std::span<const std::uint32_t> from, Column column)
{
    const auto before = static_cast<Before>(from.front());
    if (opening(before, column).emptyMatch)
        return true;
    begin(before, column);
    Attempts alive;
    for (const std::uint32_t item : from.subspan(1))
        if ((item & kDivider) == 0)
            follow(StateId{item & ~kTied}, AtMatch::GoOn, alive);
    const auto differs = [&](PatternId pattern) { return pattern != m_accepted.front(); };
    return !m_accepted.empty() && (!alive.empty() || std::ranges::any_of(m_accepted, differs));
}

} // namespace automata::spans
