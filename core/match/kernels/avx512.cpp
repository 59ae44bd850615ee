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
namespace avx512 {

template <unsigned Stride>
AUTOMATA_AVX512 bool foldBy(const Folding& folding, const std::uint8_t* text, std::size_t laneLength,
                            std::uint8_t* symbols)
{
    const std::uint8_t* table = folding.classOf.data();
    const __m512i first = _mm512_load_si512(table);
    const __m512i second = _mm512_load_si512(table + 64);
    const __m512i third = _mm512_load_si512(table + 128);
    const __m512i fourth = _mm512_load_si512(table + 192);
    const unsigned square = folding.classes * folding.classes;
    const __m512i pairWeights = _mm512_set1_epi16(static_cast<short>(folding.classes | 1U << 8));
    const __m512i quadWeights = _mm512_set1_epi32(static_cast<int>(square | 1U << 16));
    const __m512i halfWeight = _mm512_set1_epi64(square * square);
    __m512i seen = _mm512_setzero_si512();
    for (std::size_t lane = 0; lane < kLanes; ++lane, text += laneLength) {
#pragma GCC unroll 4
        for (std::size_t at = 0; at < kLaneTile; at += 64, symbols += 64) {
            const __m512i bytes = _mm512_loadu_si512(text + at);
            __m512i folded = _mm512_mask_blend_epi8(_mm512_movepi8_mask(bytes),
                                                    _mm512_permutex2var_epi8(first, bytes, second),
                                                    _mm512_permutex2var_epi8(third, bytes, fourth));
            if constexpr (Stride >= 2) {
                seen = _mm512_or_si512(seen, folded);
                folded = _mm512_maddubs_epi16(folded, pairWeights);
            }
            if constexpr (Stride >= 4)
                folded = _mm512_madd_epi16(folded, quadWeights);
            if constexpr (Stride == 8)
                folded =
                    _mm512_add_epi64(_mm512_mul_epu32(folded, halfWeight), _mm512_srli_epi64(folded, 32));
            _mm512_store_si512(symbols, folded);
        }
    }
    return _mm512_movepi8_mask(seen) == 0;
}

bool fold(const Folding& folding, const std::uint8_t* text, std::size_t laneLength, std::uint8_t* symbols)
{
    constexpr std::array byStride{foldBy<1>, foldBy<2>, foldBy<4>, foldBy<8>};
    return byStride[std::countr_zero(folding.stride)](folding, text, laneLength, symbols);
}

AUTOMATA_AVX512 void mark(const ByteSet& set, const std::uint8_t* text, std::size_t words, Word* marks)
{
    if (set.isRange && set.width == 0) {
        const __m512i only = _mm512_set1_epi8(static_cast<char>(set.first));
#pragma GCC unroll 8
        for (std::size_t word = 0; word < words; ++word)
            marks[word] = _mm512_cmpeq_epi8_mask(only, _mm512_loadu_si512(text + 64 * word));
        return;
    }
    if (set.isRange) {
        const __m512i first = _mm512_set1_epi8(static_cast<char>(set.first));
        const __m512i width = _mm512_set1_epi8(static_cast<char>(set.width));
#pragma GCC unroll 4
        for (std::size_t word = 0; word < words; ++word)
            marks[word] =
                _mm512_cmple_epu8_mask(_mm512_sub_epi8(_mm512_loadu_si512(text + 64 * word), first), width);
        return;
    }
    // The bitmap stands twice, so the neighbour's bit that a 16-bit shift brings in does no harm.
    const __m512i bitmap =
        _mm512_broadcast_i64x4(_mm256_loadu_si256(reinterpret_cast<const __m256i*>(set.bitmap.data())));
    const __m512i bits = _mm512_set1_epi64(static_cast<long long>(0x8040'2010'0804'0201));
#pragma GCC unroll 4
    for (std::size_t word = 0; word < words; ++word) {
        const __m512i bytes = _mm512_loadu_si512(text + 64 * word);
        marks[word] = _mm512_test_epi8_mask(_mm512_permutexvar_epi8(_mm512_srli_epi16(bytes, 3), bitmap),
                                            _mm512_permutexvar_epi8(bytes, bits));
    }
}

AUTOMATA_AVX512 bool shift(const Word* from, bool carry, const Word* marks, std::size_t words, Word* to,
                           bool add)
{
    __m512i previous = _mm512_set1_epi64(carry ? -1 : 0);
    __m512i any = _mm512_setzero_si512();
#pragma GCC unroll 4
    for (std::size_t i = 0; i < words; i += 8) {
        const __m512i current = _mm512_loadu_si512(from + i);
        const __m512i moved =
            _mm512_and_si512(_mm512_shldi_epi64(current, _mm512_alignr_epi64(current, previous, 7), 1),
                             _mm512_loadu_si512(marks + i));
        previous = current;
        any = _mm512_or_si512(any, moved);
        _mm512_storeu_si512(to + i, add ? _mm512_or_si512(moved, _mm512_loadu_si512(to + i)) : moved);
    }
    return _mm512_test_epi64_mask(any, any) != 0;
}

AUTOMATA_AVX512 std::uint64_t countBits(const Word* bits, std::size_t words)
{
    __m512i counts = _mm512_setzero_si512();
    for (; words >= 8; words -= 8, bits += 8)
        counts = _mm512_add_epi64(counts, _mm512_popcnt_epi64(_mm512_loadu_si512(bits)));
    const auto rest = static_cast<__mmask8>((1U << words) - 1);
    counts = _mm512_add_epi64(counts, _mm512_popcnt_epi64(_mm512_maskz_loadu_epi64(rest, bits)));
    return static_cast<std::uint64_t>(_mm512_reduce_add_epi64(counts));
}

template <std::size_t Count>
AUTOMATA_AVX512 std::size_t siftWith(std::span<const Probe> probes, const std::uint8_t* text,
                                     std::size_t words, SiftedWord* sifted)
{
    struct {
        __m512i low, high;
        std::size_t offset;
    } tests[Count];
    for (std::size_t i = 0; i < Count; ++i)
        tests[i] = {_mm512_loadu_si512(probes[i].byLowSeven.data()),
                    _mm512_loadu_si512(probes[i].byLowSeven.data() + 64), probes[i].offset};
    std::size_t count = 0;
    for (std::size_t at = 0; at < words * kWordBytes; at += kWordBytes) {
        __builtin_prefetch(text + at + kSiftAhead);
        __m512i buckets = _mm512_set1_epi8(-1);
#pragma GCC unroll 4
        for (const auto& test : tests)
            buckets = _mm512_and_si512(
                buckets,
                _mm512_permutex2var_epi8(test.low, _mm512_loadu_si512(text + at + test.offset), test.high));
        const Word starts = _mm512_test_epi8_mask(buckets, buckets);
        sifted[count] = {starts, at};
        count += starts != 0 ? 1 : 0;
    }
    return count;
}

std::size_t sift(std::span<const Probe> probes, const std::uint8_t* text, std::size_t words,
                 SiftedWord* sifted)
{
    constexpr std::array byCount{siftWith<1>, siftWith<2>, siftWith<3>, siftWith<4>};
    return byCount[std::min(probes.size(), kVectorProbes) - 1](probes, text, words, sifted);
}

} // namespace avx512
} // namespace

const Kernels kAvx512Kernels{avx512::fold, avx512::mark, avx512::shift, avx512::countBits,
                             avx512::sift, 0.8,          0.4,           0.06};

} // namespace automata

#endif
