#include "core/match/kernels/stride_table.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>
#include <unistd.h>

namespace automata {
namespace {

constexpr unsigned kCountShift = 24;
constexpr std::uint32_t kRowMask = (1U << kCountShift) - 1;
using LaneRows = std::array<std::uint32_t, kLanes>;

template <class Symbol, bool Counts>
std::uint64_t walkTile(const std::uint32_t* entries, const std::uint8_t* symbols, LaneRows& lanes)
{
    // A plain copy, so that the rows live in registers.
    std::uint32_t rows[kLanes];
#pragma GCC unroll 8
    for (std::size_t lane = 0; lane < kLanes; ++lane)
        rows[lane] = lanes[lane];
    std::uint64_t count = 0;
    for (const std::uint8_t* const end = symbols + kLaneTile; symbols != end; symbols += sizeof(Symbol)) {
#pragma GCC unroll 8
        for (std::size_t lane = 0; lane < kLanes; ++lane) {
            Symbol symbol = 0;
            std::memcpy(&symbol, symbols + lane * kLaneTile, sizeof symbol);
            std::uint32_t entry = entries[rows[lane] + static_cast<std::uint32_t>(symbol)];
            // Keeps the compiler from turning the lanes into vector gathers, which are slower.
            asm("" : "+r"(entry));
            rows[lane] = Counts ? entry & kRowMask : entry;
            count += Counts ? entry >> kCountShift : 0;
        }
    }
#pragma GCC unroll 8
    for (std::size_t lane = 0; lane < kLanes; ++lane)
        lanes[lane] = rows[lane];
    return count;
}

template <bool Counts>
constexpr std::array kTileWalks{walkTile<std::uint8_t, Counts>, walkTile<std::uint16_t, Counts>,
                                walkTile<std::uint32_t, Counts>, walkTile<std::uint64_t, Counts>};

/// Whether the class leads every state to the dead one, and nothing is lost by leaving it out of the table.
bool isFatal(const ByteTable& table, std::uint32_t symbol)
{
    if (!table.dead() || table.mostCounted() > 0)
        return false;
    for (std::size_t at = symbol; at < table.steps().size(); at += table.classes())
        if (table.steps()[at].row != raw(*table.dead()) * table.classes())
            return false;
    return true;
}

} // namespace

std::size_t StrideTable::cacheEntries()
{
    static const long cache = sysconf(_SC_LEVEL2_CACHE_SIZE);
    return std::clamp<std::size_t>(static_cast<std::size_t>(std::max(cache, 0L)), 512 * kKiB, 2 * kMiB) /
           sizeof(std::uint32_t);
}

std::optional<StrideTable> StrideTable::build(const ByteTable& table, std::size_t maxEntries, Isa isa)
{
    std::vector<std::uint32_t> all;
    std::vector<std::uint32_t> live;
    ByteMap digitOf{};
    for (std::uint32_t symbol = 0; symbol < table.classes(); ++symbol) {
        all.push_back(symbol);
        const bool fatal = isFatal(table, symbol);
        digitOf[symbol] = fatal ? Folding::kFatal : static_cast<std::uint8_t>(live.size());
        if (!fatal)
            live.push_back(symbol);
    }
    ByteMap digits{};
    std::ranges::transform(table.classOf(), digits.begin(),
                           [&](std::uint8_t symbol) { return digitOf[symbol]; });

    for (const unsigned stride : {8U, 4U, 2U}) {
        // The kernels multiply digits as signed bytes, and pairs as signed 16-bit numbers.
        const double symbols = std::pow(static_cast<double>(live.size()), stride);
        if (!live.empty() && live.size() < 128 && symbols <= 65536 && table.mostCounted() * stride < 256 &&
            symbols * static_cast<double>(table.size()) <=
                static_cast<double>(std::min<std::size_t>(maxEntries, kRowMask / 2)))
            return StrideTable(table, live, Folding(digits, static_cast<unsigned>(live.size()), stride), isa);
    }
    if (table.mostCounted() < 256 && table.size() * (table.classes() + 16) <= kRowMask)
        return StrideTable(table, all, Folding(table.classOf(), table.classes(), 1), isa);
    return std::nullopt;
}

StrideTable::StrideTable(const ByteTable& table, const std::vector<std::uint32_t>& digits, Folding folding,
                         Isa isa)
    : m_folding(std::move(folding)), m_kernels(&kernelsFor(isa)), m_counts(table.mostCounted() > 0),
      m_dead(table.dead())
{
    // Until the end an entry holds a state's number. Each round doubles the stride by joining two steps.
    const std::size_t states = table.size();
    std::size_t symbols = digits.size();
    std::vector<std::uint32_t> entries;
    for (std::size_t state = 0; state < states; ++state) {
        for (const std::uint32_t symbol : digits) {
            const ByteTable::Step& step = table.steps()[state * table.classes() + symbol];
            entries.push_back(step.row / table.classes() | step.count << kCountShift);
        }
    }
    for (unsigned stride = 1; stride < m_folding.stride; stride *= 2, symbols *= symbols) {
        std::vector<std::uint32_t> wider(entries.size() * symbols);
        for (std::size_t first = 0; first < entries.size(); ++first)
            for (std::size_t second = 0; second < symbols; ++second)
                wider[first * symbols + second] =
                    (entries[first] & ~kRowMask) + entries[(entries[first] & kRowMask) * symbols + second];
        entries = std::move(wider);
    }

    // Rows of a power of two would put the same symbol of every state into one cache set.
    m_rowLength = static_cast<std::uint32_t>(symbols % 64 == 0 ? symbols + 16 : symbols);
    m_entries.resize(states * m_rowLength);
    for (std::size_t state = 0; state < states; ++state) {
        for (std::size_t symbol = 0; symbol < symbols; ++symbol) {
            const std::uint32_t entry = entries[state * symbols + symbol];
            m_entries[state * m_rowLength + symbol] = (entry & ~kRowMask) | (entry & kRowMask) * m_rowLength;
        }
    }
}

double StrideTable::cost() const
{
    const double step = bytes() <= 64 * kKiB ? 0.25 : 0.4;
    return step / stride() + m_kernels->foldCost / kWordBytes;
}

std::uint64_t StrideTable::walk(LaneStates& states, const std::uint8_t* text, std::size_t laneLength) const
{
    const auto walkOne = (m_counts ? kTileWalks<true> : kTileWalks<false>)[std::countr_zero(stride())];
    LaneRows rows{};
    std::ranges::transform(states, rows.begin(), [&](StateId state) { return raw(state) * m_rowLength; });
    alignas(64) std::array<std::uint8_t, kLanes * kLaneTile> symbols;
    std::uint64_t count = 0;
    for (std::size_t at = 0; at < laneLength; at += kLaneTile) {
        if (!m_kernels->fold(m_folding, text + at, laneLength, symbols.data())) {
            states.fill(*m_dead);
            return 0;
        }
        count += walkOne(m_entries.data(), symbols.data(), rows);
    }
    std::ranges::transform(rows, states.begin(),
                           [&](std::uint32_t row) { return StateId{row / m_rowLength}; });
    return count;
}

} // namespace automata
