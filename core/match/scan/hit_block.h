#pragma once

#include "core/match/scan/method.h"

namespace automata {

/// The line that ends at some place in a block, as far as the block shows.
struct BlockLine {
    std::uint32_t feedsBefore = 0;
    /// From the block's beginning; 0 if no line feed of the block comes before it.
    std::uint32_t start = 0;
    /// The block has a CR just before the place.
    bool afterReturn = false;
};

/// The spans between the first and the last byte of a block that no pattern reads. Nothing outside bears on
/// them.
struct InnerSpans {
    struct Found {
        Offset start = 0;
        Offset end = 0;
        PatternId pattern{};
    };

    /// Just after those two bytes; equal if nothing was sought.
    Offset begin = 0;
    Offset end = 0;
    std::uint64_t count = 0;
    /// Either the spans, or how many some patterns have, or neither.
    std::vector<Found> found;
    std::vector<std::pair<PatternId, std::uint64_t>> patternCounts;
};

/// A short stretch of the text, with the matches that end before one of its bytes.
struct HitBlock {
    Offset begin = 0;
    Offset end = 0;
    Config entry;
    std::uint64_t count = 0;
    /// In order, without those that `patternCounts` stands for.
    std::vector<Hit> hits;
    /// The patterns whose hits are only counted.
    std::vector<std::pair<PatternId, std::uint64_t>> patternCounts;
    /// With BlockDetail::Lines: one for each hit, and a last one for the block's end.
    std::vector<BlockLine> lines;
    /// There was no room for those three; BlockLister finds them again.
    bool isOnlyCounted = false;
    /// From HitConsumer::prepare(), which drops the hits there.
    InnerSpans inner;

    [[nodiscard]] std::size_t bytes() const
    {
        return hits.size() * sizeof(Hit) + patternCounts.size() * sizeof(Hit) +
               lines.size() * sizeof(BlockLine) + inner.found.size() * sizeof(InnerSpans::Found);
    }
};

/// What is wanted of each block besides its count.
enum class BlockDetail {
    PatternCounts,
    Hits,
    /// The hits of a pattern that is dense in the block are only counted.
    SparseHits,
    /// The same, and there is only one pattern.
    SparseHitsOfOne,
    Lines,
};

/// Turns the hits of a scan into what its mode reports. It is handed the blocks in order, by one thread at a
/// time, while the others scan on. Blocks without a hit are left out, except with BlockDetail::Lines.
class HitConsumer {
public:
    virtual ~HitConsumer() = default;

    [[nodiscard]] virtual BlockDetail detail() const = 0;
    /// Is called by the thread that has just listed a block, in any order, and perhaps from a wrong guess.
    virtual void prepare(HitBlock& /*block*/, Bytes /*bytes*/, int /*thread*/) {}
    /// Returns false if it needs no further block. The memory left in the block is used again.
    virtual bool take(HitBlock& block) = 0;
    /// Takes the last block, whose hits are all there and may stand at its end, which is the text's. If the
    /// run died, it is an empty one.
    virtual void finish(HitBlock& last) { take(last); }
};

/// Finds the hits of blocks, for one thread. Its functions throw Halted or Error.
class BlockLister {
public:
    /// A block read from a file should stay in the second-level cache with its hits. It is an odd multiple of
    /// 2 KiB, as are the blocks of a scan.
    static constexpr std::size_t kLongestBlock = 66 * kKiB;

    /// The arguments must outlive it.
    BlockLister(const Method& method, const Text& text) : m_method(method), m_text(text) {}

    [[nodiscard]] Walker& walker();
    [[nodiscard]] std::vector<std::uint8_t>& buffer() { return m_buffer; }

    /// Fills `block` with the bytes, which stand at `at`, and moves `config` over them. Without `detail` they
    /// are only counted.
    void list(Config& config, Bytes bytes, Offset at, std::optional<BlockDetail> detail, HitBlock& block);
    /// Finds the detail of a block that was only counted.
    void restore(HitBlock& block, BlockDetail detail);
    /// Replaces a block's hits by the counts of their patterns, and frees their memory.
    void keepOnlyCounts(HitBlock& block);
    /// Gives a block the lines of its hits.
    void findLines(HitBlock& block, Bytes bytes);

private:
    /// Counts the patterns that have at least `least` hits, and lists the others.
    void sortOut(HitBlock& block, std::uint64_t least);

    const Method& m_method;
    const Text& m_text;
    std::unique_ptr<Walker> m_walker;
    std::vector<std::uint8_t> m_buffer;
    bool m_lastWasDense = false;
    IdVector<PatternId, std::uint64_t> m_counts;
    std::vector<std::uint64_t> m_feeds;
};

} // namespace automata
