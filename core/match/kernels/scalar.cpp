#include "core/match/kernels/kernels.h"

#include <bit>
#include <cstring>

namespace automata {
namespace {
namespace scalar {

template <class Symbol>
bool foldInto(const Folding& folding, const std::uint8_t* text, std::size_t laneLength, std::uint8_t* symbols)
{
    const unsigned base = folding.classes;
    unsigned seen = 0;
    for (std::size_t lane = 0; lane < kLanes; ++lane, text += laneLength) {
        for (std::size_t at = 0; at < kLaneTile; at += sizeof(Symbol), symbols += sizeof(Symbol)) {
            unsigned digits = 0;
#pragma GCC unroll 8
            for (std::size_t i = 0; i < sizeof(Symbol); ++i) {
                seen |= folding.classOf[text[at + i]];
                digits = digits * base + folding.classOf[text[at + i]];
            }
            const auto symbol = static_cast<Symbol>(digits);
            std::memcpy(symbols, &symbol, sizeof symbol);
        }
    }
    return sizeof(Symbol) == 1 || (seen & Folding::kFatal) == 0;
}

bool fold(const Folding& folding, const std::uint8_t* text, std::size_t laneLength, std::uint8_t* symbols)
{
    constexpr std::array byStride{foldInto<std::uint8_t>, foldInto<std::uint16_t>, foldInto<std::uint32_t>,
                                  foldInto<std::uint64_t>};
    return byStride[std::countr_zero(folding.stride)](folding, text, laneLength, symbols);
}

void mark(const ByteSet& set, const std::uint8_t* text, std::size_t words, Word* marks)
{
    for (std::size_t word = 0; word < words; ++word, text += kWordBytes) {
        Word bits = 0;
        for (std::size_t i = 0; i < kWordBytes; ++i)
            bits |= static_cast<Word>(set.has[text[i]]) << i;
        marks[word] = bits;
    }
}

bool shift(const Word* from, bool carry, const Word* marks, std::size_t words, Word* to, bool add)
{
    Word any = 0;
    Word incoming = carry ? 1 : 0;
    for (std::size_t i = 0; i < words; ++i) {
        const Word moved = (from[i] << 1 | incoming) & marks[i];
        incoming = from[i] >> 63;
        to[i] = add ? to[i] | moved : moved;
        any |= moved;
    }
    return any != 0;
}

std::uint64_t countBits(const Word* bits, std::size_t words)
{
    std::uint64_t count = 0;
    for (std::size_t i = 0; i < words; ++i)
        count += static_cast<std::uint64_t>(std::popcount(bits[i]));
    return count;
}

std::size_t sift(std::span<const Probe> probes, const std::uint8_t* text, std::size_t words,
                 SiftedWord* sifted)
{
    const Probe& rarest = probes.front();
    std::size_t count = 0;
    for (std::size_t at = 0; at < words * kWordBytes; at += kWordBytes) {
        Word starts = 0;
        for (std::size_t i = 0; i < kWordBytes; ++i)
            if (rarest.buckets[text[at + i + rarest.offset]] != 0 && passes(probes, text + at + i))
                starts |= Word{1} << i;
        sifted[count] = {starts, at};
        count += starts != 0 ? 1 : 0;
    }
    return count;
}

} // namespace scalar
} // namespace

const Kernels kScalarKernels{scalar::fold, scalar::mark, scalar::shift, scalar::countBits, scalar::sift, 22,
                             22,           0.4};

} // namespace automata
