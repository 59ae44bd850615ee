#pragma once

#include "core/match/scan/hit_block.h"
#include "core/match/spans/live_states.h"

#include <deque>

namespace automata {

/// The blocks whose hits may still become spans. Past a limit on memory it keeps only which patterns end in
/// each, or if that is still too much their entries, and has the method list them again. Its functions throw
/// Halted or Error.
class PendingHits {
public:
    /// The method and the text must outlive it.
    PendingHits(const Method& method, const Text& text, BlockDetail detail, std::size_t maxBytes)
        : m_lister(method, text), m_detail(detail), m_maxBytes(maxBytes)
    {
    }

    void add(const HitBlock& block);
    /// The hits of the scan's last block, which cannot be listed again.
    void setLast(std::vector<Hit> hits) { m_last = std::move(hits); }
    void dropBefore(Offset offset);
    /// One past the last place in [begin, end) where a match may end, or `begin`.
    [[nodiscard]] Offset endOfHits(Offset begin, Offset end);
    /// Replaces `ends` by those in [begin, end).
    void collect(Offset begin, Offset end, MatchEnds& ends);

private:
    void restore(HitBlock& block);
    void makeRoom();

    BlockLister m_lister;
    BlockDetail m_detail;
    std::size_t m_maxBytes;
    std::size_t m_bytes = 0;
    std::deque<HitBlock> m_blocks;
    std::vector<Hit> m_last;
};

} // namespace automata
