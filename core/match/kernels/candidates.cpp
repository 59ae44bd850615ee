#include "core/match/kernels/candidates.h"

#include <bit>

namespace automata {

void Candidates::siftTile(std::size_t begin)
{
    const std::uint8_t* const tile = m_text + begin;
    const std::size_t size = std::min(kTile, m_end - begin);
    std::size_t count = 0;
    const auto consider = [&](std::size_t place) {
        m_places[count] = static_cast<std::uint16_t>(place);
        count += passes(m_probes, tile + place) ? 1 : 0;
    };

    std::array<SiftedWord, kTile / kWordBytes> sifted;
    const std::size_t words = m_kernels.sift(m_probes, tile, size / kWordBytes, sifted.data());
    for (const SiftedWord& word : std::span(sifted).first(words))
        for (Word starts = word.starts; starts != 0; starts &= starts - 1)
            consider(word.at + std::countr_zero(starts));
    for (std::size_t place = size - size % kWordBytes; place < size; ++place)
        consider(place);

    m_tileBegin = begin;
    m_tileEnd = begin + size;
    m_count = count;
    m_next = 0;
}

} // namespace automata
