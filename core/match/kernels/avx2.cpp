#include "core/match/kernels/kernels.h"

#if defined(__x86_64__)

// GCC 12 takes the intrinsics' own undefined vectors for mistakes.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wuninitialized"
#include <immintrin.h>
#pragma GCC diagnostic pop

#include <bit>

namespace automata {
namespace {
namespace avx2 {

AUTOMATA_AVX2 inline __m256i load(const void* at)
{
    return _mm256_loadu_si256(static_cast<const __m256i*>(at));
}

AUTOMATA_AVX2 inline void store(void* at, __m256i value)
{
    _mm256_storeu_si256(static_cast<__m256i*>(at), value);
}

/// A table of 16 bytes in both halves.
AUTOMATA_AVX2 inline __m256i loadTable(const std::uint8_t* at)
{
    return _mm256_broadcastsi128_si256(_mm_loadu_si128(reinterpret_cast<const __m128i*>(at)));
}

AUTOMATA_AVX2 inline __m256i highNibbles(__m256i bytes)
{
    return _mm256_and_si256(_mm256_srli_epi16(bytes, 4), _mm256_set1_epi8(0x0F));
}

AUTOMATA_AVX2 inline std::uint32_t equalBytes(__m256i a, __m256i b)
{
    return static_cast<std::uint32_t>(_mm256_movemask_epi8(_mm256_cmpeq_epi8(a, b)));
}

template <unsigned Stride>
AUTOMATA_AVX2 bool foldBy(const Folding& folding, const std::uint8_t* text, std::size_t laneLength,
                          std::uint8_t* symbols)
{
    constexpr std::size_t kVectors = kLaneTile / 32;
    const unsigned square = folding.classes * folding.classes;
    __m256i seen = _mm256_setzero_si256();
    for (std::size_t lane = 0; lane < kLanes; ++lane, text += laneLength) {
        __m256i classes[kVectors];
#pragma GCC unroll 8
        for (__m256i& vector : classes)
            vector = _mm256_set1_epi8(static_cast<char>(folding.usual));

        for (const Folding::Row& row : folding.rows) {
            // Saturation sets the top bit of every byte outside the row, and the lookup gives 0 for those.
            const __m256i table = loadTable(row.differences.data());
            const __m256i firstByte = _mm256_set1_epi8(static_cast<char>(row.firstByte));
#pragma GCC unroll 8
            for (std::size_t i = 0; i < kVectors; ++i) {
                const __m256i index = _mm256_adds_epu8(_mm256_xor_si256(load(text + 32 * i), firstByte),
                                                       _mm256_set1_epi8(0x70));
                classes[i] = _mm256_xor_si256(classes[i], _mm256_shuffle_epi8(table, index));
            }
        }
#pragma GCC unroll 8
        for (__m256i folded : classes) {
            if constexpr (Stride >= 2) {
                seen = _mm256_or_si256(seen, folded);
                folded = _mm256_maddubs_epi16(
                    folded, _mm256_set1_epi16(static_cast<short>(folding.classes | 1U << 8)));
            }
            if constexpr (Stride >= 4)
                folded = _mm256_madd_epi16(folded, _mm256_set1_epi32(static_cast<int>(square | 1U << 16)));
            if constexpr (Stride == 8)
                folded = _mm256_add_epi64(_mm256_mul_epu32(folded, _mm256_set1_epi64x(square * square)),
                                          _mm256_srli_epi64(folded, 32));
            store(symbols, folded);
            symbols += 32;
        }
    }
    return _mm256_movemask_epi8(seen) == 0;
}

bool fold(const Folding& folding, const std::uint8_t* text, std::size_t laneLength, std::uint8_t* symbols)
{
    constexpr std::array byStride{foldBy<1>, foldBy<2>, foldBy<4>, foldBy<8>};
    return byStride[std::countr_zero(folding.stride)](folding, text, laneLength, symbols);
}

AUTOMATA_AVX2 void mark(const ByteSet& set, const std::uint8_t* text, std::size_t words, Word* marks)
{
    const auto put = [marks](std::size_t half, std::uint32_t bits) {
        __builtin_memcpy(reinterpret_cast<char*>(marks) + 4 * half, &bits, 4);
    };
    if (set.isRange) {
        const __m256i first = _mm256_set1_epi8(static_cast<char>(set.first));
        const __m256i width = _mm256_set1_epi8(static_cast<char>(set.width));
#pragma GCC unroll 4
        for (std::size_t half = 0; half < 2 * words; ++half)
            put(half,
                equalBytes(_mm256_max_epu8(_mm256_sub_epi8(load(text + 32 * half), first), width), width));
        return;
    }
    const __m256i ascii = loadTable(set.byLowNibble.data());
    const __m256i upper = loadTable(set.byLowNibble.data() + 16);
    const __m256i bits = _mm256_set1_epi64x(static_cast<long long>(0x8040'2010'0804'0201));
#pragma GCC unroll 4
    for (std::size_t half = 0; half < 2 * words; ++half) {
        const __m256i bytes = load(text + 32 * half);
        const __m256i column =
            _mm256_or_si256(_mm256_shuffle_epi8(ascii, bytes),
                            _mm256_shuffle_epi8(upper, _mm256_xor_si256(bytes, _mm256_set1_epi8(-128))));
        const __m256i bit = _mm256_shuffle_epi8(bits, highNibbles(bytes));
        put(half, equalBytes(_mm256_and_si256(column, bit), bit));
    }
}

AUTOMATA_AVX2 bool shift(const Word* from, bool carry, const Word* marks, std::size_t words, Word* to,
                         bool add)
{
    __m256i before = _mm256_blend_epi32(_mm256_permute4x64_epi64(load(from), 0x93),
                                        _mm256_set1_epi64x(carry ? -1 : 0), 0x03);
    __m256i any = _mm256_setzero_si256();
#pragma GCC unroll 4
    for (std::size_t i = 0; i < words; i += 4) {
        if (i > 0)
            before = load(from + i - 1);
        const __m256i moved = _mm256_and_si256(
            _mm256_or_si256(_mm256_slli_epi64(load(from + i), 1), _mm256_srli_epi64(before, 63)),
            load(marks + i));
        any = _mm256_or_si256(any, moved);
        store(to + i, add ? _mm256_or_si256(moved, load(to + i)) : moved);
    }
    return _mm256_testz_si256(any, any) == 0;
}

AUTOMATA_AVX2 std::uint64_t countBits(const Word* bits, std::size_t words)
{
    std::uint64_t count = 0;
#pragma GCC unroll 8
    for (std::size_t i = 0; i < words; ++i)
        count += static_cast<std::uint64_t>(_mm_popcnt_u64(bits[i]));
    return count;
}

template <std::size_t Count>
AUTOMATA_AVX2 std::size_t siftWith(std::span<const Probe> probes, const std::uint8_t* text, std::size_t words,
                                   SiftedWord* sifted)
{
    struct {
        __m256i low, high;
        std::size_t offset;
    } tests[Count];
    for (std::size_t i = 0; i < Count; ++i)
        tests[i] = {loadTable(probes[i].byLowNibble.data()), loadTable(probes[i].byHighNibble.data()),
                    probes[i].offset};
    std::size_t count = 0;
    for (std::size_t at = 0; at < words * kWordBytes; at += kWordBytes) {
        __builtin_prefetch(text + at + kSiftAhead);
        Word failing = 0;
#pragma GCC unroll 2
        for (std::size_t half = 0; half < kWordBytes; half += 32) {
            __m256i buckets = _mm256_set1_epi8(-1);
#pragma GCC unroll 4
            for (const auto& test : tests) {
                const __m256i bytes = load(text + at + half + test.offset);
                buckets = _mm256_and_si256(
                    buckets, _mm256_and_si256(_mm256_shuffle_epi8(
                                                  test.low, _mm256_and_si256(bytes, _mm256_set1_epi8(0x0F))),
                                              _mm256_shuffle_epi8(test.high, highNibbles(bytes))));
            }
            failing |= Word{equalBytes(buckets, _mm256_setzero_si256())} << half;
        }
        sifted[count] = {~failing, at};
        count += ~failing != 0 ? 1 : 0;
    }
    return count;
}

std::size_t sift(std::span<const Probe> probes, const std::uint8_t* text, std::size_t words,
                 SiftedWord* sifted)
{
    constexpr std::array byCount{siftWith<1>, siftWith<2>, siftWith<3>, siftWith<4>};
    return byCount[std::min(probes.size(), kVectorProbes) - 1](probes, text, words, sifted);
}

} // namespace avx2
} // namespace

const Kernels kAvx2Kernels{avx2::fold, avx2::mark, avx2::shift, avx2::countBits, avx2::sift, 2, 0.9, 0.11};

} // namespace automata

#endif
