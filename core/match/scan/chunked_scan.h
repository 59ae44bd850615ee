#pragma once

#include "core/match/scan/journal.h"
#include "core/match/scan/method.h"
#include "core/match/scan/options.h"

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
};

/// The chunk size that keeps the threads busy to the end without many summaries.
[[nodiscard]] Offset defaultChunkSize(Offset size, int threads, Offset most);

/// The one driver of all methods: threads summarise chunks, the reduction finds each chunk's true entry, and
/// what depended on the entry is then counted. Chunks are taken in waves, so memory does not grow with the
/// text. The constructor does the scan; it throws Halted when cancelled.
class ChunkedScan {
public:
    ChunkedScan(const ScanRequest& request, const Control& control);

    [[nodiscard]] std::uint64_t count() const { return m_count; }
    [[nodiscard]] int threads() const { return m_control.threads; }

    /// Hands over the matches in order until `visit` returns false, reading again only where there are some.
    void forEachHit(const std::function<bool(const Hit&)>& visit);
    /// The byte after which nothing could be accepted any more.
    [[nodiscard]] std::optional<Offset> diedAt();
    /// Whether something would be accepted if the text ended at `end`, at most two bytes before its end.
    [[nodiscard]] bool acceptsAt(Offset end);

private:
    /// A part of the text with its true entry.
    struct Stretch {
        Offset begin = 0;
        Offset end = 0;
        Config entry;
    };
    struct Worker {
        std::unique_ptr<Walker> walker;
        std::vector<std::uint8_t> buffer;
    };

    void scanWaves();
    /// Returns whether every summary covered its true entry.
    bool scanWave(std::size_t first, std::size_t count, Reducer& reducer);
    void note(const Stretch& chunk, const Passage& passage);
    void finish(Config config);
    [[nodiscard]] Walker& walker(int thread = 0);
    [[nodiscard]] Chunk chunk(Offset begin, Offset end, int thread = 0);

    ScanRequest m_request;
    Control m_control;
    Method::Traits m_traits;
    std::vector<Worker> m_workers;
    /// Where the chunks end: at the end of the text, or before a final line feed that is handled apart.
    Offset m_bodyEnd;
    Offset m_chunkSize = 1;
    std::uint64_t m_count = 0;
    std::vector<Stretch> m_withHits;
    std::vector<Hit> m_finalHits;
    std::optional<Stretch> m_fatal;
    /// The last chunk that begins at least two bytes before the end.
    Stretch m_tail;
};

} // namespace automata
