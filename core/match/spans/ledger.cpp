#include "core/match/spans/ledger.h"

#include "core/support/error.h"
#include "core/support/translation.h"

namespace automata::spans {
namespace {

/// Forgotten legs are joined up to this length, which bounds what finding them again holds.
constexpr Offset kLongestForgotten = kMiB;

} // namespace

std::size_t Ledger::Entry::bytes() const
{
    return sizeof(Entry) + found.capacity() * sizeof(Found) +
           entry.standing.attempts.size() * sizeof(std::uint32_t);
}

Ledger::Ledger(const MatchSink& sink, std::size_t patterns, std::size_t maxKeptBytes)
    : m_sink(sink), m_sinkIsOpen(static_cast<bool>(sink)), m_maxKeptBytes(maxKeptBytes)
{
    m_result.perPattern.assign(patterns, 0);
}

Detail Ledger::detail() const
{
    if (m_sinkIsOpen)
        return Detail::Starts;
    return m_result.perPattern.size() > 1 ? Detail::Patterns : Detail::Count;
}

void Ledger::add(Leg leg, Searcher& searcher)
{
    m_result.count += static_cast<std::uint64_t>(leg.tally.gain);
    if (detail() == Detail::Count)
        return;
    const std::uint64_t open = leg.exit.standing.open();
    cancel(leg.tally.found.size() - static_cast<std::uint64_t>(leg.tally.gain));
    m_waypoints.insert(m_waypoints.end(), leg.tally.waypoints.begin(), leg.tally.waypoints.end());
    append(std::move(leg));
    tell(m_result.count - open - m_told, searcher);
    std::erase_if(m_waypoints, [&](const Waypoint& waypoint) { return waypoint.at <= m_lastEnd; });
    m_waypoints.resize(std::min<std::size_t>(m_waypoints.size(), 1));
}

void Ledger::cancel(std::uint64_t count)
{
    while (count > 0) {
        Entry& last = m_entries.back();
        const std::uint64_t part = std::min(count, last.count - last.told);
        last.count -= part;
        count -= part;
        if (last.count == last.told) {
            m_keptBytes -= last.bytes();
            m_entries.pop_back();
        }
    }
}

void Ledger::append(Leg leg)
{
    const std::size_t count = leg.tally.found.size();
    if (count == 0)
        return;
    Entry entry{leg.begin, leg.end, std::move(leg.entry), count};
    if (m_keptBytes <= m_maxKeptBytes) {
        entry.found = std::move(leg.tally.found);
    } else if (Entry& last = m_entries.back();
               last.found.empty() && entry.end - last.begin <= kLongestForgotten) {
        last.end = entry.end;
        last.count += count;
        return;
    }
    m_keptBytes += entry.bytes();
    m_entries.push_back(std::move(entry));
}

void Ledger::tell(std::uint64_t count, Searcher& searcher)
{
    m_told += count;
    while (count > 0 && detail() != Detail::Count) {
        Entry& first = m_entries.front();
        if (first.found.empty()) {
            m_keptBytes -= first.bytes();
            first.found = searcher.search(first.begin, first.end, first.entry, detail()).tally.found;
            m_keptBytes += first.bytes();
            if (first.found.size() < first.count)
                throw Error(translated("The file changed while it was being read."));
        }
        for (; count > 0 && first.told < first.count; --count)
            tellOne(first.found[first.told++], searcher);
        if (first.told == first.count) {
            m_keptBytes -= first.bytes();
            m_entries.pop_front();
        }
    }
}

void Ledger::tellOne(const Found& match, Searcher& searcher)
{
    if (!m_result.perPattern.empty())
        ++m_result.perPattern[match.pattern];
    if (m_sinkIsOpen)
        m_sinkIsOpen = m_sink({match.pattern, searcher.startOf(match, m_lastEnd, m_waypoints), match.end});
    m_lastEnd = match.end;
}

MatchResult Ledger::result() &&
{
    if (m_result.perPattern.size() == 1)
        m_result.perPattern.front() = m_result.count;
    return std::move(m_result);
}

} // namespace automata::spans
