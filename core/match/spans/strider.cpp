#include "core/match/spans/strider.h"

#include <algorithm>
#include <cstring>

namespace automata::spans {
namespace {

constexpr std::size_t kLargestStrideTable = 8 * kMiB;

/// Numbers the columns that can be read, and takes the widest stride that keeps a row short.
Folding foldingFor(const Program& program)
{
    ByteLookup digits{};
    std::vector<Column> live;
    for (std::size_t byte = 0; byte < digits.size(); ++byte) {
        const Column column{program.columnOfByte[byte]};
        const auto digit = static_cast<std::size_t>(std::ranges::find(live, column) - live.begin());
        digits[byte] = program.isBarrier[byte] ? Folding::kFatal : static_cast<std::uint8_t>(digit);
        if (!program.isBarrier[byte] && digit == live.size())
            live.push_back(column);
    }
    const auto count = static_cast<unsigned>(live.size());
    return {digits, count, count <= 2 ? 8U : count <= 6 ? 4U : count < Folding::kFatal ? 2U : 1U};
}

/// One cache line more than the symbols need, since a power of two would crowd the rows into few cache sets.
std::size_t rowWidthFor(const Folding& folding)
{
    std::size_t symbols = 1;
    for (unsigned i = 0; i < folding.stride; ++i)
        symbols *= folding.classes;
    return symbols + 8;
}

} // namespace

Strider::Strider(const Program& program, Isa isa, std::size_t maxBytes, const Control& control)
    : m_program(program), m_kernels(kernelsFor(isa)), m_maxBytes(std::min(maxBytes, kLargestStrideTable)),
      m_control(control), m_folding(foldingFor(program)), m_width(rowWidthFor(m_folding))
{
}

bool Strider::isFull() const
{
    return m_entries.size() * sizeof(Entry) + m_states.bytes() > m_maxBytes;
}

std::uint32_t Strider::rowFor(const Attempts& search)
{
    const StateId id = m_states.intern(search).id;
    m_entries.resize(m_states.size() * m_width);
    return static_cast<std::uint32_t>(raw(id) * m_width);
}

Attempts Strider::searchIn(std::uint32_t row) const
{
    const auto items = m_states[static_cast<StateId>(row / m_width)];
    return {items.begin(), items.end()};
}

std::optional<Strider::Entry> Strider::compute(std::uint32_t row, Bytes bytes)
{
    m_control.check();
    if (isFull())
        return std::nullopt;
    Attempts search = searchIn(row);
    bool matches = false;
    for (const std::uint8_t byte : bytes) {
        const auto fate = m_stepper->stepAlone(search, m_program.columnOf(byte));
        if (fate.ends)
            return std::nullopt;
        matches = matches || fate.matches;
    }
    return Entry{rowFor(search), matches};
}

template <class Symbol>
std::optional<Strider::Reach> Strider::runBy(std::uint32_t row, Bytes bytes)
{
    constexpr std::size_t kCacheLine = 64;
    alignas(kCacheLine) std::array<std::uint8_t, kTile> symbols;
    // The last step in which the search matched: its offset above its row, so that one move keeps both.
    constexpr std::uint64_t kNoMatch = ~std::uint64_t{0};
    std::uint64_t last = kNoMatch;
    std::size_t at = 0;
    const auto walkTile = [&] {
        const Entry* entries = m_entries.data();
        for (std::size_t i = 0; i < kTile; i += sizeof(Symbol), at += sizeof(Symbol)) {
            Symbol symbol = 0;
            std::memcpy(&symbol, symbols.data() + i, sizeof symbol);
            __builtin_prefetch(bytes.data() + at + 2 * kTile);
            const Entry* column = entries + symbol;
            // Keeps the addition out of the chain of loads.
            asm("" : "+r"(column));
            if (column[row].row == Entry::kUnknown) [[unlikely]] {
                const auto entry = compute(row, bytes.subspan(at, sizeof(Symbol)));
                if (!entry)
                    return false;
                m_entries[row + symbol] = *entry;
                entries = m_entries.data();
                column = entries + symbol;
            }
            const std::uint64_t mask = -static_cast<std::uint64_t>(column[row].matches);
            last ^= (last ^ (std::uint64_t{at} << 32 | row)) & mask;
            row = column[row].row;
        }
        return true;
    };
    while (bytes.size() - at >= kTile && m_kernels.fold(m_folding, &bytes[at], kLaneTile, symbols.data()))
        if (!walkTile())
            break;
    if (last == kNoMatch)
        return std::nullopt;
    return Reach{last >> 32, at, searchIn(static_cast<std::uint32_t>(last))};
}

std::optional<Strider::Reach> Strider::run(const Attempts& search, Bytes bytes)
{
    if (!m_stepper)
        m_stepper.emplace(m_program);
    if (isFull()) {
        m_states = {};
        m_entries.clear();
    }
    bytes = bytes.first(std::min(bytes.size(), 1024 * kMiB));
    switch (stride()) {
    case 8: return runBy<std::uint64_t>(rowFor(search), bytes);
    case 4: return runBy<std::uint32_t>(rowFor(search), bytes);
    case 2: return runBy<std::uint16_t>(rowFor(search), bytes);
    default: return std::nullopt;
    }
}

} // namespace automata::spans
