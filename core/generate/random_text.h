#pragma once

#include "core/generate/dice.h"
#include "core/support/outlet.h"
#include "core/syntax/symbol_set.h"

#include <vector>

namespace automata {

/// Text of symbols that are drawn evenly and independently.
class RandomText {
public:
    /// `symbols` must not be empty. `lineLength` is in bytes, without the line feed; 0 makes no lines.
    RandomText(const SymbolSet& symbols, Unit unit, std::size_t lineLength);

    /// Exactly `size` bytes, which end in a line feed if there are lines. Where a symbol of several bytes
    /// does not fit, one of a single byte stands in, or a line feed if there is none.
    void write(std::uint64_t size, Dice& dice, BufferedOutlet& out);

private:
    struct Encoded {
        std::array<char, 4> bytes{};
        std::uint32_t length = 0;
    };

    void fillLine(std::span<char> line, Dice& dice) const;

    std::vector<Encoded> m_symbols;
    std::size_t m_lineLength;
    /// The lowest symbol of one byte.
    char m_spare = '\n';
    bool m_singleBytes = true;
    std::string m_part;
};

} // namespace automata
