#include "core/match/spans/span_walker.h"

#include "core/match/kernels/candidates.h"

#include <algorithm>

namespace automata::spans {
namespace {

/// Nanoseconds for a short walk in one lane, and for each of its bytes.
constexpr double kJumpCost = 12;
constexpr double kByteCost = 1.5;
/// Each state of a waypoint costs a walk back from it.
constexpr std::size_t kMostInWaypoint = 8;

void noteWaypoint(const Attempts& search, Offset at, Tally& tally)
{
    const auto items = std::span(search).subspan(1, search.size() - 2);
    if (tally.detail != Detail::Starts || items.size() > kMostInWaypoint)
        return;
    tally.waypoints.push_back({at});
    for (const std::uint32_t item : items)
        tally.waypoints.back().states.push_back(StateId{item & ~kTied});
}

} // namespace

SpanWalker::SpanWalker(const Program& program, Isa isa, std::size_t cacheBytes, const Control& control)
    : m_program(program), m_kernels(kernelsFor(isa)), m_dfa(program, cacheBytes, control),
      m_lanes(program, m_dfa), m_strider(program, isa, cacheBytes, control)
{
}

void SpanWalker::step(Column column, Offset at, Tally& tally)
{
    const SpanDfa::Move move = m_dfa.step(m_cursor, column);
    tally.gain += move.gain;
    if (move.pattern && tally.lists())
        tally.list(at, *move.pattern, move.gain);
}

template <class Stops>
std::size_t SpanWalker::walkUntil(Bytes bytes, Offset at, Tally& tally, Stops stops)
{
    const std::uint8_t* columns = m_program.columnOfByte.data();
    const bool lists = tally.lists();
    for (std::size_t i = 0;; ++i) {
        const Cell* cells = m_dfa.cells();
        Row row = m_cursor.row;
        std::int64_t gain = 0;
        for (; i < bytes.size() && !stops(i, row); ++i) {
            const Cell cell = (cells + columns[bytes[i]])[row];
            if (cell.isSpecial()) [[unlikely]]
                break;
            if (lists && cell.note() != 0)
                tally.list(at + i, PatternId{cell.note() - 1}, cell.gain());
            gain += cell.gain();
            row = cell.row();
        }
        m_cursor.row = row;
        tally.gain += gain;
        if (i == bytes.size() || stops(i, row))
            return i;
        step(m_program.columnOf(bytes[i]), at + i, tally);
    }
}

void SpanWalker::walkOneLane(Bytes bytes, Offset at, Tally& tally)
{
    walkUntil(bytes, at, tally, [](std::size_t, Row) { return false; });
}

std::size_t SpanWalker::skim(const Skimming& skimming, Bytes bytes, Offset at, Tally& tally)
{
    constexpr double kCredit = 1500;
    constexpr std::size_t kLongestWalk = 256;
    const std::size_t lead = skimming.choice.lead;
    const std::size_t lastPlace = bytes.size() - std::min(bytes.size(), skimming.reach);
    const Row firstBusy = m_dfa.firstBusy();
    Candidates candidates(m_kernels, skimming.choice.probes, bytes.data(), lastPlace);
    double work = 0;
    std::size_t done = 0;
    // A match may begin at any byte before this one, so none of them is jumped over.
    std::size_t owed = lead;
    while (done < lastPlace) {
        if (work > kCredit + skimming.mostCost * static_cast<double>(done))
            return done;
        if (m_cursor.row < firstBusy && done >= owed) {
            const std::size_t place = candidates.next(done - lead);
            if (place > done) {
                done = place;
                idleAfter(bytes[done - 1]);
            }
            owed = place + lead + 1;
        }
        const std::size_t least = owed - std::min(owed, done);
        const std::size_t length =
            walkUntil(bytes.subspan(done, std::min(kLongestWalk, bytes.size() - done)), at + done, tally,
                      [=](std::size_t walked, Row row) { return walked >= least && row < firstBusy; });
        done += length;
        work += kJumpCost + kByteCost * static_cast<double>(length);
    }
    walkOneLane(bytes.subspan(done), at + done, tally);
    return bytes.size();
}

std::size_t SpanWalker::walkLanes(Bytes bytes, Offset at, Tally& tally)
{
    auto outcome = Lanes::Outcome::Refused;
    if (m_lanesRest.rest() > 0) {
        m_lanesRest.passed(Lanes::kBytes);
    } else {
        outcome = m_lanes.walk(m_cursor.row, bytes.data(), at, tally);
        if (outcome == Lanes::Outcome::Paid)
            m_lanesRest.paid();
        else
            m_lanesRest.failed();
    }
    if (outcome == Lanes::Outcome::Refused)
        walkOneLane(bytes.first(Lanes::kBytes), at, tally);
    m_striderRest.passed(Lanes::kBytes);
    return Lanes::kBytes;
}

std::size_t SpanWalker::stride(Bytes bytes, Offset at, Tally& tally)
{
    // A search that has not matched yet is given a little time to.
    constexpr std::size_t kRunUp = 256;
    std::size_t done = 0;
    Standing now = standing();
    for (; now.held.empty() && done < Strider::kTile; done += kRunUp, now = standing())
        walkOneLane(bytes.subspan(done, kRunUp), at + done, tally);
    std::optional<Strider::Reach> reach;
    if (!now.held.empty()) {
        now.attempts.erase(std::ranges::find(now.attempts, kDivider) + 1, now.attempts.end());
        reach = m_strider.run(now.attempts, bytes.subspan(done));
    }
    if (reach && reach->length >= std::max(Strider::kTile, reach->read / 2))
        m_striderRest.paid();
    else
        m_striderRest.failed();
    if (!reach)
        return done;

    // All open matches are left to this search. It cancels them in a few steps, and the state is then exact.
    noteWaypoint(now.attempts, at + done, tally);
    standAt({std::move(reach->search), {now.open()}});
    const std::size_t from = done + reach->length;
    const std::size_t rest = std::min(reach->read - reach->length, Lanes::kBytes);
    walkOneLane(bytes.subspan(from, rest), at + from, tally);
    return from + rest;
}

void SpanWalker::walk(Bytes bytes, Offset at, Tally& tally)
{
    // Lanes count faster than a short stride does, but they list every step of a growing match.
    const bool strides = m_strider.stride() >= (tally.lists() ? 2 : 4);
    while (bytes.size() >= Lanes::kBytes) {
        const std::size_t done =
            strides && m_striderRest.rest() == 0 ? stride(bytes, at, tally) : walkLanes(bytes, at, tally);
        bytes = bytes.subspan(done);
        at += done;
    }
    walkOneLane(bytes, at, tally);
}

void SpanWalker::idleAfter(std::uint8_t byte)
{
    m_cursor.row = m_dfa.idle(m_program.behind(byte));
    m_cursor.held.clear();
}

void SpanWalker::pass(Bytes bytes)
{
    if (const auto restart = m_program.restartIn(bytes)) {
        idleAfter(bytes[*restart - 1]);
        bytes = bytes.subspan(*restart);
    }
    Tally untold;
    walk(bytes, 0, untold);
}

/// Of matches that are equally long, the one that ends first also begins first, so the ends alone decide.
/// The first of `ends` is that of a span which begins in the bytes.
std::size_t SpanWalker::takeEqualLengths(Bytes bytes, Offset at, std::span<const Hit> ends, Tally& tally)
{
    const Offset length = m_program.commonLength;
    Offset lastEnd = at;
    for (const Hit& hit : ends) {
        if (hit.end < lastEnd + length)
            continue;
        lastEnd = hit.end;
        ++tally.gain;
        if (tally.lists())
            tally.list(hit.end, hit.pattern, 1);
    }
    idleAfter(bytes[lastEnd - at - 1]);
    return lastEnd - at;
}

double SpanWalker::walkByEnds(Bytes bytes, Offset at, std::span<const Hit> ends, Tally& tally)
{
    // Over a shorter gap between two ends, walking is cheaper than jumping.
    constexpr Offset kShortestJump = 6;
    double work = 0;
    std::size_t done = 0;
    for (std::size_t next = 0; next < ends.size();) {
        if (m_program.commonLength > 0 && ends[next].end >= at + done + m_program.commonLength) {
            done += takeEqualLengths(bytes.subspan(done), at + done, ends.subspan(next), tally);
            break;
        }
        if (const auto restart = m_program.restartIn(bytes.first(ends[next].end - at).subspan(done))) {
            done += *restart;
            idleAfter(bytes[done - 1]);
        }
        for (++next; next < ends.size() && ends[next].end < ends[next - 1].end + kShortestJump;)
            ++next;
        const std::size_t length = ends[next - 1].end + 1 - at - done;
        walk(bytes.subspan(done, length), at + done, tally);
        work += kJumpCost + kByteCost * static_cast<double>(length);
        done += length;
    }
    pass(bytes.subspan(done));
    return work;
}

} // namespace automata::spans
