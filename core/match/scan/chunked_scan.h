#pragma once

#include "core/automata/scope.h"
#include "core/match/scan/hit_block.h"
#include "core/match/scan/journal.h"
#include "core/match/scan/options.h"

#include <atomic>

namespace automata {

class Reducer;

struct ScanRequest {
    const Method& method;
    const Text& text;
    /// Only the text before this offset is scanned.
    Offset size;
    Framing framing = Framing::Text;
    /// Some pattern tells a line feed that ends the text from the others.
    bool seesFinalNewline = false;
    Offset chunkSize = 0;
    Reduction reduction = Reduction::Tree;
    Journal* journal = nullptr;
    /// Null if the hits are only counted.
    HitConsumer* consumer = nullptr;
    /// Somebody waits for the consumer's first results.
    bool deliversEarly = false;
    bool expectsFewHits = false;
};

/// The one driver of all methods and modes: threads summarise chunks, the reduction finds each chunk's true
/// entry, and threads then settle what depended on it. Chunks are taken in waves, so memory does not grow
/// with the text; the hits of one wave go to the consumer while the next is summarised. The constructor does
/// the scan; it throws Halted when cancelled.
class ChunkedScan {
public:
    ChunkedScan(const ScanRequest& request, const Control& control);

    [[nodiscard]] std::uint64_t count() const { return m_count; }
    [[nodiscard]] int threads() const { return m_control.threads; }
    /// What the run accepts after the last byte.
    [[nodiscard]] std::span<const Accept> acceptedAtEnd() { return walker().accepted(m_exit); }
    [[nodiscard]] bool hasDied() const { return m_fatal.has_value(); }
    /// The byte after which nothing could be accepted any more.
    [[nodiscard]] std::optional<Offset> diedAt();
    /// Whether something would be accepted if the text ended at `end`, at most two bytes before its end.
    [[nodiscard]] bool acceptsAt(Offset end);

private:
    /// A chunk of the present wave.
    struct ChunkState {
        std::size_t index = 0;
        Offset begin = 0;
        Offset end = 0;
        /// The true one, once the reduction has found it.
        Config entry;
        Passage passage;
        bool walkedAgain = false;
        /// Of the last walk that listed the chunk.
        std::vector<HitBlock> blocks;
    };

    /// Whether hits are handed on after every few MiB, for their memory or for one who waits.
    [[nodiscard]] bool deliversOften() const
    {
        return m_consumerIsOpen &&
               (m_request.deliversEarly || (m_traits.guesses && !m_request.expectsFewHits));
    }
    [[nodiscard]] Offset chooseChunkSize() const;
    void scanWaves();
    /// Returns whether every summary covered its true entry.
    bool scanWave(std::size_t first, std::size_t count, Reducer& reducer);
    [[nodiscard]] SummaryPtr summarize(ChunkState& state, const Config& known, int thread);
    void repair(ChunkState& state, const Config& entry);
    void settle(ChunkState& state, const Summary& summary, int thread);
    [[nodiscard]] Passage list(ChunkState& state, Config entry, Chunk part);
    [[nodiscard]] HitBlock spareBlock();
    void note(ChunkState state);
    void deliver(std::vector<HitBlock>& blocks);
    void finish();

    [[nodiscard]] Journal* journalOf(std::size_t chunk) const;
    [[nodiscard]] Walker& walker(int thread = 0)
    {
        return m_workers[static_cast<std::size_t>(thread)].walker();
    }
    [[nodiscard]] Chunk chunk(Offset begin, Offset end, int thread = 0);

    ScanRequest m_request;
    Control m_control;
    Method::Traits m_traits;
    std::vector<BlockLister> m_workers;
    /// The block that each thread lists into. What is left of it after prepare() is copied.
    std::vector<HitBlock> m_listed;
    /// Where the chunks end: at the end of the text, or before a final line feed that is handled apart.
    Offset m_bodyEnd;
    Offset m_chunkSize = 1;
    std::uint64_t m_count = 0;
    Config m_exit;
    /// What the consumer wants of this wave; nothing if there is none, or it has had enough.
    std::optional<BlockDetail> m_detail;
    bool m_consumerIsOpen;
    /// The blocks of the last wave, and the memory of this wave's hits.
    std::vector<HitBlock> m_undelivered;
    std::atomic<std::size_t> m_keptBytes{0};
    /// Delivered blocks, whose memory is cheaper than fresh pages are.
    std::mutex m_spareMutex;
    std::vector<HitBlock> m_spareBlocks;
    std::optional<ChunkState> m_fatal;
    /// The last chunk that begins at least two bytes before the end.
    ChunkState m_tail;
};

} // namespace automata
