#include "core/match/kernels/kernels.h"

#include <algorithm>

namespace automata {

Folding::Folding(const ByteLookup& byteClasses, unsigned classCount, unsigned bytesPerSymbol)
    : classOf(byteClasses), classes(classCount), stride(bytesPerSymbol)
{
    std::array<unsigned, 256> members{};
    for (const std::uint8_t id : classOf)
        ++members[id];
    usual = static_cast<std::uint8_t>(std::ranges::max_element(members) - members.begin());
    for (std::size_t first = 0; first < 256; first += 16) {
        Row row{{}, static_cast<std::uint8_t>(first)};
        for (std::size_t i = 0; i < 16; ++i)
            row.differences[i] = classOf[first + i] ^ usual;
        if (row.differences != decltype(row.differences){})
            rows.push_back(row);
    }
}

ByteSet::ByteSet(const std::array<bool, 256>& members) : has(members)
{
    unsigned runs = 0;
    unsigned count = 0;
    for (unsigned byte = 0; byte < 256; ++byte) {
        if (!has[byte])
            continue;
        ++count;
        bitmap[byte / 8] |= static_cast<std::uint8_t>(1U << byte % 8);
        byLowNibble[byte / 128 * 16 + byte % 16] |= static_cast<std::uint8_t>(1U << byte / 16 % 8);
        if (!has[(byte + 255) % 256]) {
            ++runs;
            first = static_cast<std::uint8_t>(byte);
        }
    }
    isRange = count > 0 && runs <= 1;
    width = static_cast<std::uint8_t>(count - 1);
}

Probe::Probe(std::size_t distance, const ByteLookup& bucketsOfByte) : offset(distance), buckets(bucketsOfByte)
{
    for (std::size_t byte = 0; byte < 256; ++byte) {
        byLowSeven[byte % 128] |= buckets[byte];
        byLowNibble[byte % 16] |= buckets[byte];
        byHighNibble[byte / 16] |= buckets[byte];
    }
}

const Kernels& kernelsFor([[maybe_unused]] Isa isa)
{
#if defined(__x86_64__)
    if (resolve(isa) == Isa::Avx512)
        return kAvx512Kernels;
    if (resolve(isa) == Isa::Avx2)
        return kAvx2Kernels;
#endif
    return kScalarKernels;
}

void markLineFeeds(Bytes bytes, std::vector<Word>& marks)
{
    static const ByteSet lineFeed = [] {
        std::array<bool, 256> members{};
        members['\n'] = true;
        return ByteSet(members);
    }();
    const std::size_t whole = bytes.size() / kWordBytes;
    marks.resize(whole + 1);
    kernelsFor(Isa::Auto).mark(lineFeed, bytes.data(), whole, marks.data());
    marks.back() = 0;
    for (std::size_t at = whole * kWordBytes; at < bytes.size(); ++at)
        marks.back() |= static_cast<Word>(bytes[at] == '\n') << at % kWordBytes;
}

} // namespace automata
