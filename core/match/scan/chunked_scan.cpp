#include "core/match/scan/chunked_scan.h"

#include "core/match/scan/reduction.h"
#include "core/match/scan/routes.h"
#include "core/support/parallel.h"

#include <algorithm>
#include <utility>

namespace automata {
namespace {

constexpr std::size_t kLargestWave = 512;
/// A block read from a file should stay in the second-level cache. It is an odd multiple of 2 KiB, so that
/// it parts evenly among the lanes and they fall into different cache sets.
constexpr std::size_t kLargestFileBlock = 258 * kKiB;
/// While hits are listed, the text of a wave for each thread, and the most that its hits may take in all.
constexpr Offset kListedShare = 4 * kMiB;
constexpr std::size_t kMostKeptBytes = 24 * kMiB;

/// The index of the byte that kills a run from `config`, which is alive, and dead after all the bytes.
std::size_t fatalByte(Walker& walker, Config config, Bytes bytes)
{
    std::size_t alive = 0;
    for (std::size_t dead = bytes.size(); dead - alive > 1;) {
        const std::size_t middle = alive + (dead - alive) / 2;
        Config trial = config;
        walker.advance(trial, bytes.subspan(alive, middle - alive));
        if (walker.isDead(trial)) {
            dead = middle;
        } else {
            alive = middle;
            config = std::move(trial);
        }
    }
    return alive;
}

} // namespace

ChunkedScan::ChunkedScan(const ScanRequest& request, const Control& control)
    : m_request(request), m_control(control), m_traits(request.method.traits()),
      m_listed(static_cast<std::size_t>(control.threads)), m_bodyEnd(request.size),
      m_consumerIsOpen(request.consumer != nullptr), m_tail{.entry = request.method.start()}
{
    for (int thread = 0; thread < control.threads; ++thread)
        m_workers.emplace_back(request.method, request.text);
    if (!request.text.inMemory())
        m_traits.blockSize = std::min(m_traits.blockSize, kLargestFileBlock);
    if (request.seesFinalNewline && request.size > 0 && request.text.copy(request.size - 1, 1) == "\n")
        --m_bodyEnd;
    if (m_bodyEnd > kMiB) {
        // Most texts that die do so at once, and then no other chunk need be read.
        Config config = request.method.start();
        const Offset probe = 256;
        walker().advance(config, request.text.read(0, probe, m_workers[0].buffer()));
        if (walker().isDead(config))
            m_bodyEnd = probe;
    }
    m_chunkSize = std::clamp<Offset>(chooseChunkSize(), 1, std::max<Offset>(m_bodyEnd, 1));
    scanWaves();
}

/// By default, one that keeps the threads busy to the end without many summaries.
Offset ChunkedScan::chooseChunkSize() const
{
    constexpr Offset kChunksPerThread = 16;
    constexpr Offset kPage = 4 * kKiB;
    if (m_traits.sequential)
        return m_bodyEnd;
    if (m_request.chunkSize > 0)
        return m_request.chunkSize;
    const Offset most =
        deliversOften() && m_request.consumer->detail() != BlockDetail::PatternCounts ? kMiB : 64 * kMiB;
    const Offset even =
        std::clamp<Offset>(m_bodyEnd / (kChunksPerThread * m_workers.size()) + 1, 256 * kKiB, most);
    return (even + kPage - 1) / kPage * kPage;
}

Chunk ChunkedScan::chunk(Offset begin, Offset end, int thread)
{
    std::vector<std::uint8_t>& buffer = m_workers[static_cast<std::size_t>(thread)].buffer();
    return {m_request.text, begin, end, m_traits.blockSize, buffer, m_control, thread};
}

Journal* ChunkedScan::journalOf(std::size_t chunk) const
{
    return m_request.journal != nullptr && m_request.journal->records(chunk) ? m_request.journal : nullptr;
}

void ChunkedScan::scanWaves()
{
    const std::size_t chunks = (m_bodyEnd + m_chunkSize - 1) / m_chunkSize;
    m_control.threads = static_cast<int>(std::clamp<std::size_t>(chunks, 1, m_workers.size()));
    if (m_request.journal != nullptr)
        m_request.journal->begin(chunks, m_control.threads);
    std::size_t largest =
        std::clamp<std::size_t>(m_control.budget.maxBytes / (m_traits.summaryBytes + 1), 1, kLargestWave);
    if (deliversOften())
        largest =
            std::min<Offset>(std::max<Offset>(kListedShare / m_chunkSize, 4) * m_workers.size(), largest);
    // A wrong guess can spoil the rest of its wave, so waves of guesses start small and grow while they hold.
    const std::size_t smallest = m_traits.guesses ? std::min(4 * m_workers.size(), largest) : largest;
    Reducer reducer(m_request.reduction, m_request.method.start(), m_control, m_request.journal);
    for (std::size_t first = 0, held = 0; first < chunks && !m_fatal;) {
        const std::size_t count = std::min(std::clamp(held, smallest, largest), chunks - first);
        held = scanWave(first, count, reducer) ? held + count : 0;
        first += count;
    }
    m_exit = reducer.config();
    finish();
}

bool ChunkedScan::scanWave(std::size_t first, std::size_t count, Reducer& reducer)
{
    m_detail = m_consumerIsOpen ? std::optional(m_request.consumer->detail()) : std::nullopt;
    m_keptBytes = 0;
    std::vector<ChunkState> states(count);
    std::vector<SummaryPtr> summaries(count);
    const std::size_t deliveries = m_undelivered.empty() ? 0 : 1;
    parallelFor(m_control.threads, deliveries + count, [&](std::size_t task, int thread) {
        if (task < deliveries) {
            deliver(m_undelivered);
            return;
        }
        const std::size_t place = task - deliveries;
        ChunkState& state = states[place];
        state.index = first + place;
        state.begin = state.index * m_chunkSize;
        state.end = std::min(state.begin + m_chunkSize, m_bodyEnd);
        if (Journal* journal = journalOf(state.index))
            journal->chunkStarted(state.index, state.begin, state.end, thread);
        summaries[place] = summarize(state, reducer.config(), thread);
        if (Journal* journal = journalOf(state.index))
            journal->chunkFinished(state.index, summaries[place]->picture());
    });

    std::vector<Config> entries = reducer.reduce(summaries, [&](std::size_t place, const Config& entry) {
        repair(states[place], entry);
        return states[place].passage.exit;
    });
    parallelFor(m_control.threads, count, [&](std::size_t place, int thread) {
        ChunkState& state = states[place];
        state.entry = std::move(entries[place]);
        if (!state.walkedAgain)
            settle(state, *summaries[place], thread);
        if (Journal* journal = journalOf(state.index))
            journal->chunkSettled(state.index, {state.entry, state.passage.exit}, state.passage.count);
    });

    const bool allCovered = std::ranges::none_of(states, &ChunkState::walkedAgain);
    for (ChunkState& state : states)
        note(std::move(state));
    return allCovered;
}

/// A guess is nearly always right, so the walk from it lists the hits at once.
SummaryPtr ChunkedScan::summarize(ChunkState& state, const Config& known, int thread)
{
    const Chunk part = chunk(state.begin, state.end, thread);
    if (!m_detail || !m_traits.guesses)
        return walker(thread).summarize(part, known);
    const Config entry = walker(thread).guess(part, known);
    return Routes::single({entry, list(state, entry, part)}, state.begin != 0);
}

void ChunkedScan::repair(ChunkState& state, const Config& entry)
{
    // A run that has died was not guessed wrongly; there was nothing to guess.
    Journal* const journal = walker().isDead(entry) ? nullptr : journalOf(state.index);
    if (journal != nullptr)
        journal->secondPassStarted(state.index, Timeline::SecondPass::Purpose::Repair, 0);
    state.walkedAgain = true;
    const Chunk part = chunk(state.begin, state.end).again();
    state.passage = m_detail ? list(state, entry, part) : walker().walk(entry, part);
    if (journal != nullptr)
        journal->secondPassFinished(state.index);
}

void ChunkedScan::settle(ChunkState& state, const Summary& summary, int thread)
{
    Passage& passage = state.passage = summary.pass(state.entry).value();
    const bool lists = m_detail && !m_traits.guesses;
    // The few bytes before a mapping collapses are not worth telling of.
    const bool readsMuch = passage.uncounted > (state.end - state.begin) / 2 ||
                           (lists && (passage.count > 0 || m_detail == BlockDetail::Lines));
    Journal* const journal = readsMuch ? journalOf(state.index) : nullptr;
    if (journal != nullptr)
        journal->secondPassStarted(state.index, Timeline::SecondPass::Purpose::FindMatches, thread);
    if (passage.uncounted > 0)
        passage.count +=
            walker(thread)
                .walk(state.entry, chunk(state.begin, state.begin + passage.uncounted, thread).again())
                .count;
    if (lists && (passage.count > 0 || m_detail == BlockDetail::Lines))
        std::ignore = list(state, state.entry, chunk(state.begin, state.end, thread).again());
    if (journal != nullptr)
        journal->secondPassFinished(state.index);
}

/// Walks a chunk block by block. Past the limit on memory the blocks are only counted.
Passage ChunkedScan::list(ChunkState& state, Config entry, Chunk part)
{
    BlockLister& lister = m_workers[static_cast<std::size_t>(part.thread)];
    const std::size_t mostKept = std::min(kMostKeptBytes, m_control.budget.maxBytes / 4);
    part.blockSize = std::min(part.blockSize, BlockLister::kLongestBlock);
    Passage passage{std::move(entry)};
    state.blocks.clear();
    if (lister.walker().isDead(passage.exit))
        return passage;
    part.forEachBlock([&](Bytes bytes, Offset at) {
        const bool keeps = m_traits.sequential ? m_consumerIsOpen : m_keptBytes <= mostKept;
        HitBlock& block = m_listed[static_cast<std::size_t>(part.thread)];
        lister.list(passage.exit, bytes, at, keeps ? m_detail : std::nullopt, block);
        if (keeps && block.count > 0)
            m_request.consumer->prepare(block, bytes, part.thread);
        passage.count += block.count;
        m_keptBytes += block.bytes();
        if (block.count > 0 || m_detail == BlockDetail::Lines)
            state.blocks.emplace_back(spareBlock()) = block;
        if (m_traits.sequential)
            deliver(state.blocks);
        return !lister.walker().isDead(passage.exit);
    });
    return passage;
}

HitBlock ChunkedScan::spareBlock()
{
    const std::scoped_lock lock(m_spareMutex);
    if (m_spareBlocks.empty())
        return {};
    HitBlock block = std::move(m_spareBlocks.back());
    m_spareBlocks.pop_back();
    return block;
}

void ChunkedScan::note(ChunkState state)
{
    m_count += state.passage.count;
    std::ranges::move(std::exchange(state.blocks, {}), std::back_inserter(m_undelivered));
    if (!m_fatal && walker().isDead(state.passage.exit))
        m_fatal = state;
    if (state.begin + 2 <= m_request.size)
        m_tail = std::move(state);
}

void ChunkedScan::deliver(std::vector<HitBlock>& blocks)
{
    for (HitBlock& block : blocks) {
        m_control.check();
        m_consumerIsOpen = m_consumerIsOpen && m_request.consumer->take(block);
        const std::scoped_lock lock(m_spareMutex);
        m_spareBlocks.push_back(std::move(block));
    }
    blocks.clear();
}

void ChunkedScan::finish()
{
    deliver(m_undelivered);
    const Offset size = m_request.size;
    HitBlock last{m_fatal ? size : m_bodyEnd, size};
    if (!m_fatal) {
        if (m_bodyEnd < size) {
            appendHits(walker().accepted(m_exit), After::FinalNewline, m_bodyEnd, last.hits);
            walker().advance(m_exit, asBytes("\n"));
        }
        // No empty frame follows the last line feed.
        if (m_request.framing == Framing::Text || (size > 0 && m_request.text.copy(size - 1, 1) != "\n"))
            appendHits(walker().accepted(m_exit), After::End, size, last.hits);
    }
    m_count += last.count = last.hits.size();
    if (m_consumerIsOpen) {
        m_workers[0].findLines(last, asBytes(last.begin < size ? "\n" : ""));
        m_request.consumer->finish(last);
    }
}

std::optional<Offset> ChunkedScan::diedAt()
{
    std::optional<Offset> found;
    if (m_fatal) {
        Config config = m_fatal->entry;
        chunk(m_fatal->begin, m_fatal->end).again().forEachBlock([&](Bytes block, Offset at) {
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
    return countAccepted(
               walker().accepted(walker().walk(m_tail.entry, chunk(m_tail.begin, end).again()).exit),
               After::End) > 0;
}

} // namespace automata
