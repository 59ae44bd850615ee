#include "core/match/scan/chunked_scan.h"

#include "core/match/scan/hit_list.h"
#include "core/match/scan/reduction.h"
#include "core/support/parallel.h"

#include <algorithm>
#include <utility>

namespace automata {
namespace {

constexpr std::size_t kLargestWave = 512;
/// A block read from a file should stay in the second-level cache. It is an odd multiple of 2 KiB, so that
/// it parts evenly among the lanes and they fall into different cache sets.
constexpr std::size_t kLargestFileBlock = 258 * kKiB;
constexpr std::size_t kLargestListBlock = 64 * kKiB;

} // namespace

Offset defaultChunkSize(Offset size, int threads, Offset most)
{
    constexpr Offset kChunksPerThread = 16;
    constexpr Offset kPage = 4 * kKiB;
    const Offset even =
        std::clamp<Offset>(size / (kChunksPerThread * static_cast<Offset>(threads)) + 1, 256 * kKiB, most);
    return (even + kPage - 1) / kPage * kPage;
}

ChunkedScan::ChunkedScan(const ScanRequest& request, const Control& control)
    : m_request(request), m_control(control), m_traits(request.method.traits()),
      m_workers(static_cast<std::size_t>(control.threads)), m_bodyEnd(request.size),
      m_tail{0, 0, request.method.start()}
{
    if (!request.text.inMemory())
        m_traits.blockSize = std::min(m_traits.blockSize, kLargestFileBlock);
    if (request.seesFinalNewline && request.size > 0 && request.text.copy(request.size - 1, 1) == "\n")
        --m_bodyEnd;
    if (m_bodyEnd > kMiB) {
        // Most texts that die do so at once, and then no other chunk need be read.
        Config config = request.method.start();
        const Offset probe = 256;
        walker().advance(config, request.text.read(0, probe, m_workers[0].buffer));
        if (walker().isDead(config))
            m_bodyEnd = probe;
    }
    if (m_traits.sequential)
        m_chunkSize = std::max<Offset>(m_bodyEnd, 1);
    else if (request.chunkSize > 0)
        m_chunkSize = std::min(request.chunkSize, std::max<Offset>(m_bodyEnd, 1));
    else
        m_chunkSize = defaultChunkSize(m_bodyEnd, control.threads, (m_traits.guesses ? 8 : 64) * kMiB);
    scanWaves();
    m_control.progress = nullptr;
}

Walker& ChunkedScan::walker(int thread)
{
    std::unique_ptr<Walker>& own = m_workers[static_cast<std::size_t>(thread)].walker;
    if (!own)
        own = m_request.method.walker();
    return *own;
}

Chunk ChunkedScan::chunk(Offset begin, Offset end, int thread)
{
    return {
        m_request.text, begin, end, m_traits.blockSize, m_workers[static_cast<std::size_t>(thread)].buffer,
        m_control,      thread};
}

void ChunkedScan::scanWaves()
{
    const std::size_t chunks = (m_bodyEnd + m_chunkSize - 1) / m_chunkSize;
    m_control.threads = static_cast<int>(std::clamp<std::size_t>(chunks, 1, m_workers.size()));
    if (m_request.journal != nullptr)
        m_request.journal->begin(chunks, m_control.threads);

    // A wrong guess can spoil the rest of its wave, so waves of guesses start small and grow while they hold.
    const std::size_t smallest =
        m_traits.guesses ? std::min(4 * m_workers.size(), kLargestWave) : kLargestWave;
    Reducer reducer(m_request.reduction, m_request.method.start(), m_control, m_request.journal);
    for (std::size_t first = 0, wave = smallest; first < chunks && !m_fatal;) {
        const std::size_t count = std::min(wave, chunks - first);
        wave = scanWave(first, count, reducer) ? std::min(4 * wave, kLargestWave) : smallest;
        first += count;
    }
    finish(reducer.config());
}

bool ChunkedScan::scanWave(std::size_t first, std::size_t count, Reducer& reducer)
{
    const auto journalOf = [&](std::size_t place) {
        return m_request.journal != nullptr && m_request.journal->records(first + place) ? m_request.journal
                                                                                         : nullptr;
    };
    std::vector<Stretch> stretches(count);
    std::vector<SummaryPtr> summaries(count);
    parallelFor(m_control.threads, count, [&](std::size_t place, int thread) {
        const Offset begin = (first + place) * m_chunkSize;
        const Offset end = std::min(begin + m_chunkSize, m_bodyEnd);
        stretches[place] = {begin, end};
        if (Journal* journal = journalOf(place))
            journal->chunkStarted(first + place, begin, end, thread);
        summaries[place] = walker(thread).summarize(chunk(begin, end, thread), reducer.config());
        if (Journal* journal = journalOf(place))
            journal->chunkFinished(first + place, summaries[place]->picture());
    });

    // What follows reads bytes a second time, which is no progress through the text.
    Progress* const progress = std::exchange(m_control.progress, nullptr);
    std::vector<Passage> passages(count);
    std::vector<bool> repaired(count);
    reducer.reduce(summaries, [&](std::size_t place, const Config& entry) {
        stretches[place].entry = entry;
        auto passage = summaries[place]->pass(entry);
        repaired[place] = !passage;
        passages[place] = passage ? std::move(*passage)
                                  : walker().walk(entry, chunk(stretches[place].begin, stretches[place].end));
        return passages[place].exit;
    });
    parallelFor(m_control.threads, count, [&](std::size_t place, int thread) {
        const Stretch& stretch = stretches[place];
        if (Passage& passage = passages[place]; passage.uncounted > 0)
            passage.count +=
                walker(thread)
                    .walk(stretch.entry, chunk(stretch.begin, stretch.begin + passage.uncounted, thread))
                    .count;
    });
    m_control.progress = progress;

    for (std::size_t place = 0; place < count; ++place) {
        note(stretches[place], passages[place]);
        if (Journal* journal = journalOf(place))
            journal->chunkSettled(first + place, {stretches[place].entry, passages[place].exit},
                                  passages[place].count, repaired[place]);
    }
    return std::find(repaired.begin(), repaired.end(), true) == repaired.end();
}

void ChunkedScan::note(const Stretch& chunk, const Passage& passage)
{
    m_count += passage.count;
    if (passage.count > 0) {
        if (!m_withHits.empty() && chunk.begin - m_withHits.back().end < kLargestListBlock)
            m_withHits.back().end = chunk.end;
        else
            m_withHits.push_back(chunk);
    }
    if (!m_fatal && walker().isDead(passage.exit))
        m_fatal = chunk;
    if (chunk.begin + 2 <= m_request.size)
        m_tail = chunk;
}

void ChunkedScan::finish(Config config)
{
    const Offset size = m_request.size;

    if (m_fatal)
        return;
    if (m_bodyEnd < size) {
        appendHits(walker().accepted(config), After::FinalNewline, m_bodyEnd, m_finalHits);
        walker().advance(config, asBytes("\n"));
    }
    // No empty frame follows the last line feed.
    if (m_request.framing == Framing::Text || (size > 0 && m_request.text.copy(size - 1, 1) != "\n"))
        appendHits(walker().accepted(config), After::End, size, m_finalHits);
    m_count += m_finalHits.size();
}

void ChunkedScan::forEachHit(const std::function<bool(const Hit&)>& visit)
{
    bool wanted = true;
    std::vector<Hit> hits;
    for (auto stretch = m_withHits.begin(); wanted && stretch != m_withHits.end(); ++stretch) {
        Config config = stretch->entry;
        Chunk part = chunk(stretch->begin, stretch->end);
        part.blockSize = std::min(part.blockSize, kLargestListBlock);
        part.forEachBlock([&](Bytes block, Offset at) {
            hits.clear();
            listHits(walker(), config, block, at, hits);
            return wanted = std::all_of(hits.begin(), hits.end(), std::cref(visit));
        });
    }
    for (const Hit& hit : m_finalHits)
        wanted = wanted && visit(hit);
}

std::optional<Offset> ChunkedScan::diedAt()
{
    std::optional<Offset> found;
    if (m_fatal) {
        Config config = m_fatal->entry;
        chunk(m_fatal->begin, m_fatal->end).forEachBlock([&](Bytes block, Offset at) {
            const Config before = config;
            walker().advance(config, block);
            if (walker().isDead(config))
                found = at + fatalByte(walker(), before, block);
            return !found;
        });
    }
    return found;
}

bool ChunkedScan::acceptsAt(Offset end)
{
    if (m_fatal && m_fatal->end <= end)
        return false;
    return countAccepted(walker().accepted(walker().walk(m_tail.entry, chunk(m_tail.begin, end)).exit),
                         After::End) > 0;
}

} // namespace automata
