#include "core/sfa/fingerprint.h"

#if defined(__x86_64__)
#include <wmmintrin.h>
#endif

namespace automata {
namespace {

constexpr std::uint64_t timesT(std::uint64_t remainder)
{
    return remainder << 1 ^ (remainder >> 63 != 0 ? Fingerprinter::kModulus : 0);
}

/// t^exponent modulo the modulus.
constexpr std::uint64_t powerOfT(int exponent)
{
    std::uint64_t remainder = 1;
    for (int i = 0; i < exponent; ++i)
        remainder = timesT(remainder);
    return remainder;
}

/// For each byte of a word and each value, the remainder of that byte moved up by a word.
constexpr auto kShiftedBytes = [] {
    std::array<std::array<std::uint64_t, 256>, kCodeWord> tables{};
    std::uint64_t power = powerOfT(64);
    for (auto& table : tables) {
        for (std::size_t bit = 1; bit < table.size(); bit *= 2, power = timesT(power))
            for (std::size_t lower = 0; lower < bit; ++lower)
                table[bit + lower] = power ^ table[lower];
    }
    return tables;
}();

std::uint64_t remainderByTables(MappingCode code)
{
    std::uint64_t remainder = 0;
    for (std::size_t at = 0; at < code.size(); at += kCodeWord) {
        std::uint64_t next = codeWordAt(code.data() + at);
        for (std::size_t i = 0; i < kCodeWord; ++i)
            next ^= kShiftedBytes[i][remainder >> (8 * i) & 0xFF];
        remainder = next;
    }
    return remainder;
}

#if defined(__x86_64__)

/// Barrett's constant, the quotient of t^128 by the modulus, without its term t^64.
constexpr std::uint64_t barrettQuotient()
{
    std::uint64_t quotient = 0;
    for (int exponent = 64; exponent < 128; ++exponent)
        quotient = quotient << 1 | powerOfT(exponent) >> 63;
    return quotient;
}

__m128i wordPair(std::uint64_t high, std::uint64_t low)
{
    return _mm_set_epi64x(static_cast<long long>(high), static_cast<long long>(low));
}

__attribute__((target("pclmul"))) std::uint64_t remainderByFolding(MappingCode code)
{
    constexpr std::uint64_t kFoldHigh = powerOfT(192);
    constexpr std::uint64_t kFoldLow = powerOfT(128);
    constexpr std::uint64_t kQuotient = barrettQuotient();
    const __m128i fold = wordPair(kFoldHigh, kFoldLow);
    const __m128i barrett = wordPair(kQuotient, Fingerprinter::kModulus);

    // Two words that leave the same remainder as all that was read.
    const std::byte* words = code.data();
    std::size_t at = code.size() % (2 * kCodeWord) == 0 ? 2 * kCodeWord : kCodeWord;
    __m128i folded = wordPair(at == kCodeWord ? 0 : codeWordAt(words), codeWordAt(words + at - kCodeWord));
    for (; at < code.size(); at += 2 * kCodeWord) {
        const __m128i next = wordPair(codeWordAt(words + at), codeWordAt(words + at + kCodeWord));
        folded = _mm_xor_si128(_mm_xor_si128(next, _mm_clmulepi64_si128(folded, fold, 0x00)),
                               _mm_clmulepi64_si128(folded, fold, 0x11));
    }
    const __m128i quotientInHigh = _mm_xor_si128(folded, _mm_clmulepi64_si128(folded, barrett, 0x11));
    const __m128i multiple = _mm_clmulepi64_si128(quotientInHigh, barrett, 0x01);
    return static_cast<std::uint64_t>(_mm_cvtsi128_si64(_mm_xor_si128(folded, multiple)));
}

#endif

} // namespace

Fingerprinter::Fingerprinter([[maybe_unused]] Isa isa) : m_remainder(remainderByTables)
{
#if defined(__x86_64__)
    if (isa != Isa::Scalar && __builtin_cpu_supports("pclmul"))
        m_remainder = remainderByFolding;
#endif
}

} // namespace automata
