#pragma once

#include "core/input/text.h"
#include "core/support/isa.h"

#include <array>
#include <cstdint>
#include <span>

namespace automata {

using ByteLookup = std::array<std::uint8_t, 256>;
/// One bit for each of 64 bytes of text, the first byte lowest.
using Word = std::uint64_t;
inline constexpr std::size_t kWordBytes = 64;

/// How many parts of a block one thread walks at once, and how many bytes of each it classifies ahead.
inline constexpr std::size_t kLanes = 8;
inline constexpr std::size_t kLaneTile = 256;

/// Called for each cache line of a scan, asks for a line 8 KiB on. It takes two pages by turns, because
/// memory serves two streams about a third faster than one. GCC takes a call that only prefetches for one
/// without effect, and drops it unless it is inlined first.
[[gnu::always_inline]] inline void prefetchAhead(const std::uint8_t* at)
{
    constexpr std::uintptr_t kPage = 4096;
    const auto address = reinterpret_cast<std::uintptr_t>(at);
    const std::uintptr_t within = address % (2 * kPage);
    const std::uintptr_t line = within / 64;
    __builtin_prefetch(at - within + 2 * kPage + line % 2 * kPage + line / 2 * 64);
}

/// Turns bytes into symbols of a stride table. The symbol for `stride` bytes is their classes as digits in
/// base `classes`, the first byte highest, in an integer of `stride` bytes.
struct Folding {
    /// In place of a class, for a byte after which no state is alive. Only for strides above 1.
    static constexpr std::uint8_t kFatal = 0x80;

    Folding(const ByteLookup& byteClasses, unsigned classCount, unsigned bytesPerSymbol);

    alignas(64) ByteLookup classOf;
    unsigned classes;
    unsigned stride;
    /// For 16-byte lookups: the commonest class, and the rows of 16 bytes that hold another, as differences.
    std::uint8_t usual = 0;
    struct Row {
        std::array<std::uint8_t, 16> differences;
        std::uint8_t firstByte;
    };
    std::vector<Row> rows;
};

/// A set of bytes in the forms that the instruction sets test fastest.
struct ByteSet {
    explicit ByteSet(const std::array<bool, 256>& members);

    std::array<bool, 256> has;
    /// Bit b % 8 of entry b / 8.
    std::array<std::uint8_t, 32> bitmap{};
    /// Bit (b / 16) % 8 of entry b % 16, for the bytes below 128 and then the others.
    std::array<std::uint8_t, 32> byLowNibble{};
    /// The set is the bytes from `first` to `first + width`, wrapping round past 255.
    bool isRange = false;
    std::uint8_t first = 0;
    std::uint8_t width = 0;
};

/// One test of a prefilter: the byte at `offset` from a start leaves some of eight buckets possible.
struct Probe {
    Probe(std::size_t distance, const ByteLookup& bucketsOfByte);

    std::size_t offset;
    ByteLookup buckets;
    /// Coarser tables, which allow at least as much: by the low seven bits, and by each nibble.
    std::array<std::uint8_t, 128> byLowSeven{};
    std::array<std::uint8_t, 16> byLowNibble{};
    std::array<std::uint8_t, 16> byHighNibble{};
};
/// Vectors test this many probes; any further ones are tried only on the starts that pass those.
inline constexpr std::size_t kVectorProbes = 4;
inline constexpr std::size_t kMaxProbes = 10;

/// Whether some bucket passes all probes for a match that starts here.
[[nodiscard]] inline bool passes(std::span<const Probe> probes, const std::uint8_t* start)
{
    unsigned buckets = 0xFF;
    for (const Probe& probe : probes)
        buckets &= probe.buckets[start[probe.offset]];
    return buckets != 0;
}

/// How far ahead sift() prefetches. With a pause after each tile, one stream does better than
/// prefetchAhead().
inline constexpr std::size_t kSiftAhead = 8 << 10;

/// The starts that may pass, among the 64 from byte `at` on.
struct SiftedWord {
    Word starts;
    std::size_t at;
};

/// The inner loops, once for each instruction set. All but sift() give the same results as the scalar ones.
struct Kernels {
    /// Folds kLaneTile bytes of each lane into `symbols`, lane after lane, which is aligned to 64 bytes. Lane
    /// i begins at `text + i * laneLength`. Returns false if one of the bytes is fatal.
    bool (*fold)(const Folding& folding, const std::uint8_t* text, std::size_t laneLength,
                 std::uint8_t* symbols);

    /// Marks the members of a set among `words` times 64 bytes.
    void (*mark)(const ByteSet& set, const std::uint8_t* text, std::size_t words, Word* marks);
    /// Moves the bits of `from` on by one byte, with `carry` coming in, and keeps those in `marks`. The
    /// result replaces `to`, or is added to it. Returns whether it has a bit. `words` is a multiple of 8.
    bool (*shift)(const Word* from, bool carry, const Word* marks, std::size_t words, Word* to, bool add);
    std::uint64_t (*countBits)(const Word* bits, std::size_t words);

    /// Tests the starts in `words` times 64 bytes, and lists in order the words in which some may pass the
    /// probes; it may err towards passing. Returns how many there are. With vectors no branch depends on the
    /// text, so the loads stay in flight. The probes' bytes must be readable for all starts.
    std::size_t (*sift)(std::span<const Probe> probes, const std::uint8_t* text, std::size_t words,
                        SiftedWord* sifted);

    /// Nanoseconds that fold() and mark() take for 64 bytes, and shift() for a word, for the planner.
    double foldCost, markCost, shiftCost;
};

/// The one place where an instruction set is chosen.
[[nodiscard]] const Kernels& kernelsFor(Isa isa);

/// Sets a bit for each line feed, in one word more than the bytes fill.
void markLineFeeds(Bytes bytes, std::vector<Word>& marks);

extern const Kernels kScalarKernels;
extern const Kernels kAvx2Kernels;
extern const Kernels kAvx512Kernels;

} // namespace automata
