#include "core/match/spans/searcher.h"

#include <algorithm>
#include <utility>

namespace automata::spans {
namespace {

constexpr std::size_t kBlockSize = 16 * Lanes::kBytes;
/// With this many ends in one round of the lanes, the next round will hardly be without any.
constexpr std::uint64_t kDenseEnds = 3;
constexpr std::size_t kLongestRestart = 4 * kKiB;
constexpr std::size_t kShortestListed = 2 * kKiB;
/// The bytes and their ends are still in the cache when the search comes to them.
constexpr std::size_t kLongestListed = 32 * kKiB;
/// After this many bytes without an end, the first pass only counts, which may be faster.
constexpr std::size_t kBareBytes = 32 * kKiB;

/// For each of a thread's two lazy DFAs.
std::size_t cacheShare(const Control& control)
{
    return std::clamp(control.budget.maxBytes / (4 * static_cast<std::size_t>(control.threads)), 16 * kKiB,
                      64 * kMiB);
}

} // namespace

Searcher::Searcher(const Strategy& strategy, const Text& text, const Control& control)
    : m_strategy(strategy), m_text(text), m_control(control),
      m_walker(strategy.program, strategy.isa, cacheShare(control), control), m_blockSize(kBlockSize),
      m_listedBytes(kShortestListed)
{
    if (strategy.firstPass) {
        m_firstPass = strategy.firstPass->walker();
        m_blockSize = std::min(m_blockSize, strategy.firstPass->traits().blockSize);
    }
}

std::optional<Config> Searcher::firstPassAfter(Bytes bytes)
{
    const auto restart = m_firstPass ? m_strategy.program.restartIn(bytes) : std::nullopt;
    if (!restart)
        return std::nullopt;
    // One byte more tells it what stands before the restart.
    Config config = m_strategy.firstPass->start();
    m_firstPass->advance(config, bytes.subspan(*restart - 1));
    return config;
}

Place Searcher::guess(Offset begin, std::size_t lookBack, const Place& known)
{
    lookBack = std::min<Offset>(lookBack, begin);
    // Each byte is dear then.
    if (m_strategy.guidance == Guidance::Claims)
        lookBack = std::min(lookBack, Arbiter::marginOf(m_strategy.program) + 256);
    const Bytes bytes = m_text.read(begin - lookBack, lookBack, m_buffer);
    m_walker.standAt(known.standing);
    Tally untold;
    m_walker.walk(bytes, 0, untold);
    Place place{m_walker.standing()};
    if (known.ends && !m_strategy.program.restartIn(bytes)) {
        place.ends = known.ends;
        m_firstPass->advance(*place.ends, bytes);
    }
    return place;
}

std::size_t Searcher::searchWithoutFirstPass(Bytes bytes, Offset at, Tally& tally)
{
    const std::size_t rest = m_firstPassRest.rest();
    bytes = bytes.first(rest > 0 ? std::min(bytes.size(), rest) : bytes.size());
    m_walker.walk(bytes, at, tally);
    m_firstPassRest.passed(bytes.size());
    if (m_firstPassRest.rest() == 0)
        m_ends = firstPassAfter(bytes.last(std::min(bytes.size(), kLongestRestart)));
    return bytes.size();
}

void Searcher::restFirstPass()
{
    if (m_strategy.firstPassIsNamed)
        return;
    m_ends.reset();
    m_firstPassRest.failed();
    m_listedBytes = kShortestListed;
}

std::size_t Searcher::searchByEnds(Bytes bytes, Offset at, Tally& tally)
{
    // In nanoseconds: listing one end, and what the lanes would take for a byte.
    constexpr double kEndCost = 6;
    constexpr double kLaneCost = 0.45;
    constexpr double kListingLaneCost = 1;
    constexpr double kCredit = 1000;
    bytes = bytes.first(std::min(bytes.size(), m_listedBytes));
    m_hits.clear();
    m_firstPass->list(*m_ends, bytes, at, m_hits);
    m_bareBytes = m_hits.empty() ? m_bareBytes + bytes.size() : 0;
    double work = kEndCost * static_cast<double>(m_hits.size());
    if (m_strategy.matchesNeverOverlap) {
        for (const Hit& hit : m_hits)
            tally.list(hit.end, hit.pattern, 1);
        tally.gain += static_cast<std::int64_t>(m_hits.size());
        m_walker.pass(bytes);
    } else {
        work += m_walker.walkByEnds(bytes, at, m_hits, tally);
    }
    if (work > kCredit + (tally.lists() ? kListingLaneCost : kLaneCost) * static_cast<double>(bytes.size())) {
        restFirstPass();
    } else if (m_listedBytes < kLongestListed) {
        m_listedBytes *= 2;
    } else {
        m_firstPassRest.paid();
    }
    return bytes.size();
}

Offset Searcher::walkForFinalMatches(Bytes bytes, Offset at, Tally& tally)
{
    Tally own{Detail::Patterns};
    m_walker.walk(bytes, at, own);
    const std::uint64_t open = m_walker.standing().open();
    tally.gain += own.gain - static_cast<std::int64_t>(open);
    // The first match cancels all that these bytes cancel of earlier ones.
    std::int64_t gain = 1 + own.gain - std::ssize(own.found);
    own.found.resize(own.found.size() - open);
    if (tally.lists())
        for (const Found& match : own.found)
            tally.list(match.end, match.pattern, std::exchange(gain, 1));
    return own.found.empty() ? 0 : own.found.back().end;
}

std::size_t Searcher::searchByClaims(Bytes bytes, Offset at, Tally& tally)
{
    const std::size_t margin = Arbiter::marginOf(m_strategy.program);
    m_hits.clear();
    m_firstPass->list(*m_ends, bytes, at, m_hits);
    std::size_t done = 0;
    if (bytes.size() > 2 * margin) {
        if (!m_arbiter)
            m_arbiter.emplace(m_strategy.program, starts());
        // Within the margin all is decided that began at the first byte or before it.
        const Offset floor = std::max(at + 1, walkForFinalMatches(bytes.first(margin), at, tally));
        done = m_arbiter->pick(bytes, at, m_hits, floor, tally) - at;
        m_walker.idleAfter(bytes[done - 1]);
    }
    m_walker.walk(bytes.subspan(done), at + done, tally);
    return bytes.size();
}

std::size_t Searcher::searchAfterFirstPass(Bytes bytes, Offset at, Tally& tally)
{
    // Pieces grow with the distance from the last end, so that few have to be read again in small parts.
    const std::size_t rounds = std::max<std::size_t>(m_bareBytes / (32 * Lanes::kBytes), 1);
    const bool counts = m_strategy.matchesNeverOverlap && !tally.lists();
    if (!counts && m_strategy.guidance == Guidance::Claims)
        return searchByClaims(bytes, at, tally);
    if (!counts && m_strategy.guidance == Guidance::Ends && m_bareBytes < kBareBytes)
        return searchByEnds(bytes, at, tally);
    if (!counts)
        bytes = bytes.first(std::min(bytes.size(), rounds * Lanes::kBytes));
    m_trial = *m_ends;
    const std::uint64_t ends = m_firstPass->advance(m_trial, bytes);
    const bool settles = ends == 0 || counts;
    m_bareBytes = settles ? m_bareBytes + bytes.size() : 0;
    if (!settles && (bytes.size() > Lanes::kBytes || m_strategy.guidance == Guidance::Ends))
        return 0;
    std::swap(*m_ends, m_trial);
    if (settles) {
        tally.gain += static_cast<std::int64_t>(ends);
        m_walker.pass(bytes);
        m_firstPassRest.paid();
    } else {
        m_walker.walk(bytes, at, tally);
        if (ends >= kDenseEnds)
            restFirstPass();
    }
    return bytes.size();
}

std::size_t Searcher::skim(Bytes bytes, Offset at, Tally& tally)
{
    const std::size_t length = m_walker.skim(*m_strategy.skimming, bytes, at, tally);
    m_ends.reset();
    if (length == bytes.size()) {
        m_skimmingRest.paid();
    } else {
        m_skimmingRest.failed();
        m_ends = firstPassAfter(bytes.first(length).last(std::min(length, kLongestRestart)));
    }
    return length;
}

void Searcher::searchBlock(Bytes bytes, Offset at, Tally& tally)
{
    const bool skims = m_strategy.skimming && (tally.lists() || !m_strategy.matchesNeverOverlap);
    std::size_t done = skims && m_skimmingRest.rest() == 0 ? skim(bytes, at, tally) : 0;
    m_skimmingRest.passed(bytes.size() - done);
    while (done < bytes.size())
        done += m_ends ? searchAfterFirstPass(bytes.subspan(done), at + done, tally)
                       : searchWithoutFirstPass(bytes.subspan(done), at + done, tally);
}

Leg Searcher::search(Offset begin, Offset end, Place entry, Detail detail, std::optional<int> thread)
{
    m_walker.standAt(entry.standing);
    m_ends = entry.ends;
    if (m_firstPass && !m_ends && m_firstPassRest.rest() == 0) {
        const std::size_t length = std::min<Offset>(begin, kLongestRestart);
        m_ends = firstPassAfter(m_text.read(begin - length, length, m_buffer));
    }
    Leg leg{begin, end, std::move(entry), {}, {detail}};

    // PCRE's `$` tells the last line feed from all others, so the last byte has a step of its own.
    const bool isLast = end == m_text.size();
    const Offset bodyEnd = isLast && end > begin ? end - 1 : end;
    const Control counted{.stop = m_control.stop, .progress = thread ? m_control.progress : nullptr};
    const Chunk body{m_text, begin, bodyEnd, m_blockSize, m_buffer, counted, thread.value_or(0)};
    body.forEachBlock([&](Bytes bytes, Offset at) {
        searchBlock(bytes, at, leg.tally);
        return true;
    });
    if (isLast) {
        const Program& program = m_strategy.program;
        bool isClosed = false;
        if (bodyEnd < end) {
            const std::uint8_t last = m_text.read(bodyEnd, 1, m_buffer).front();
            m_walker.step(program.columnOfLast(last), bodyEnd, leg.tally);
            counted.advance(1, body.thread);
            isClosed = program.framed && last == '\n';
        }
        if (!isClosed)
            m_walker.step(program.end, end, leg.tally);
    }
    leg.exit = {m_walker.standing(), std::move(m_ends)};
    if (detail == Detail::Starts && m_strategy.program.commonLength == 0)
        measure(leg.tally);
    return leg;
}

void Searcher::measure(Tally& tally)
{
    std::vector<Found>& found = tally.found;
    for (std::size_t i = 1; i < found.size(); ++i) {
        const Offset length = found[i].end - startOf(found[i], found[i - 1].end, tally.waypoints);
        found[i].length = static_cast<std::uint32_t>(std::min<Offset>(length, Found::kUnmeasured));
    }
}

StartFinder& Searcher::starts()
{
    if (!m_starts)
        m_starts.emplace(m_strategy.program, m_text, cacheShare(m_control), m_control);
    return *m_starts;
}

Offset Searcher::findStart(const Found& match, Offset floor, std::span<const Waypoint> waypoints)
{
    const auto first = std::ranges::upper_bound(waypoints, floor, {}, &Waypoint::at);
    if (first != waypoints.end() && first->at <= match.end)
        if (const auto start = starts().startBefore(*first, floor))
            return *start;
    return starts().startOf(match, floor);
}

} // namespace automata::spans
