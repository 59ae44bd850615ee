#include "core/generate/random_text.h"

#include <algorithm>
#include <cstring>

namespace automata {

RandomText::RandomText(const SymbolSet& symbols, Unit unit, std::size_t lineLength) : m_lineLength(lineLength)
{
    for (const SymbolRange range : symbols.ranges()) {
        for (Symbol symbol = range.first; symbol <= range.last; ++symbol) {
            const std::string text = textOf({&symbol, 1}, unit);
            Encoded& encoded = m_symbols.emplace_back();
            encoded.length =
                static_cast<std::uint32_t>(text.copy(encoded.bytes.data(), encoded.bytes.size()));
        }
    }
    m_singleBytes = m_symbols.back().length == 1;
    if (m_symbols.front().length == 1)
        m_spare = m_symbols.front().bytes[0];
}

void RandomText::fillLine(std::span<char> line, Dice& dice) const
{
    // Locals, since a store through a char pointer would make the compiler load any member again.
    Dice local = dice;
    const Encoded* const symbols = m_symbols.data();
    const std::uint64_t count = m_symbols.size();
    char* at = line.data();
    char* const end = at + line.size();
    for (const bool single = m_singleBytes; single && end - at >= 4; at += 4) {
        const std::uint64_t bits = local.next();
        for (int i = 0; i < 4; ++i)
            at[i] = symbols[(bits >> 16 * i & 0xFFFF) * count >> 16].bytes[0];
    }
    while (at != end) {
        const Encoded& symbol = symbols[(local.next() >> 32) * count >> 32];
        if (end - at >= 4) {
            std::memcpy(at, symbol.bytes.data(), 4);
            at += symbol.length;
        } else if (symbol.length <= end - at) {
            at = std::copy_n(symbol.bytes.data(), symbol.length, at);
        } else {
            *at++ = m_spare;
        }
    }
    dice = local;
}

void RandomText::write(std::uint64_t size, Dice& dice, BufferedOutlet& out)
{
    // A multiple of each length that a character can have, so that parts of a long line need no stand-in.
    constexpr std::uint64_t kPart = 12 * kKiB;
    while (size > 0) {
        const std::uint64_t line = m_lineLength == 0 ? size : std::min<std::uint64_t>(m_lineLength, size - 1);
        for (std::uint64_t left = line; left > 0; left -= m_part.size()) {
            m_part.resize(std::min(left, kPart));
            fillLine(m_part, dice);
            out.write(m_part);
        }
        size -= line;
        if (m_lineLength > 0) {
            out.write("\n");
            --size;
        }
    }
}

} // namespace automata
