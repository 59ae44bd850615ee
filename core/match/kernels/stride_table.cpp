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

/// The text that the lanes will read some tiles from now.
struct Ahead {
    const std::uint8_t* text;
    std::size_t laneLength;
};

/// With `Keeps` it writes the entry of each step to `taken`, the lanes' first steps first.
template <class Symbol, bool Counts, bool Keeps>
std::uint64_t walkTile(const std::uint32_t* entries, std::uint32_t symbolSpacing, const std::uint8_t* symbols,
                       LaneRows& lanes, Ahead ahead, [[maybe_unused]] std::uint32_t* taken)
{
    // A plain copy, so that the rows live in registers.
    std::size_t rows[kLanes];
#pragma GCC unroll 8
    for (std::size_t lane = 0; lane < kLanes; ++lane)
        rows[lane] = lanes[lane];
    std::uint64_t count = 0;
    for (std::size_t part = 0; part < kLanes; ++part, ahead.text += ahead.laneLength) {
// One lane's lines at a time, so that memory is read evenly while the walk goes on.
#pragma GCC unroll 4
        for (std::size_t line = 0; line < kLaneTile; line += 64)
            __builtin_prefetch(ahead.text + line);
#pragma GCC unroll 4
        for (std::size_t at = 0; at < kLaneTile / kLanes; at += sizeof(Symbol), symbols += sizeof(Symbol)) {
            const auto step = [&](std::size_t lane) {
                Symbol symbol = 0;
                std::memcpy(&symbol, symbols + lane * kLaneTile, sizeof symbol);
                const std::uint32_t* column = entries + std::size_t{symbol} * (Counts ? 1 : symbolSpacing);
                // Found first, so that a step waits for one load and nothing else.
                asm("" : "+r"(column));
                const std::uint32_t entry = column[rows[lane]];
                if constexpr (Keeps)
                    taken[lane] = entry;
                rows[lane] = Counts ? entry & kRowMask : entry;
                return Counts ? entry >> kCountShift : 0;
            };
#pragma GCC unroll 4
            for (std::size_t lane = 0; lane < kLanes; lane += 2) {
                count += step(lane) + step(lane + 1);
                // Keeps the compiler from holding back all eight counts, for which there are no registers,
                // and from using gathers.
                asm("" : "+r"(count), "+r"(rows[lane]), "+r"(rows[lane + 1]));
            }
            if constexpr (Keeps)
                taken += kLanes;
        }
    }
#pragma GCC unroll 8
    for (std::size_t lane = 0; lane < kLanes; ++lane)
        lanes[lane] = static_cast<std::uint32_t>(rows[lane]);
    return count;
}

template <bool Counts, bool Keeps = false>
constexpr std::array kTileWalks{walkTile<std::uint8_t, Counts, Keeps>, walkTile<std::uint16_t, Counts, Keeps>,
                                walkTile<std::uint32_t, Counts, Keeps>,
                                walkTile<std::uint64_t, Counts, Keeps>};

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
    ByteLookup digitOf{};
    for (std::uint32_t symbol = 0; symbol < table.classes(); ++symbol) {
        all.push_back(symbol);
        const bool fatal = isFatal(table, symbol);
        digitOf[symbol] = fatal ? Folding::kFatal : static_cast<std::uint8_t>(live.size());
        if (!fatal)
            live.push_back(symbol);
    }
    ByteLookup digits{};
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
    if (table.mostCounted() < 256 && (table.size() + 16) * (table.classes() + 16) <= kRowMask)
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
    const auto joined = [&](std::size_t first, std::size_t second) {
        return (entries[first] & ~kRowMask) + entries[(entries[first] & kRowMask) * symbols + second];
    };
    for (unsigned stride = 2; stride < m_folding.stride; stride *= 2, symbols *= symbols) {
        std::vector<std::uint32_t> wider(entries.size() * symbols);
        for (std::size_t first = 0; first < entries.size(); ++first)
            for (std::size_t second = 0; second < symbols; ++second)
                wider[first * symbols + second] = joined(first, second);
        entries = std::move(wider);
    }

    // A search stays in few states and sees many symbols, so a state's entries lie together. A whole word
    // roams the states on few symbols, so there a symbol's do. A power of two would crowd them into few cache
    // sets.
    const std::size_t seconds = m_folding.stride > 1 ? symbols : 1;
    const auto padded = [](std::size_t length) {
        return static_cast<std::uint32_t>(length % 64 == 0 ? length + 16 : length);
    };
    m_stateSpacing = m_counts ? padded(symbols * seconds) : 1;
    m_symbolSpacing = m_counts ? 1 : padded(states);
    m_entries.resize(m_counts ? states * m_stateSpacing : symbols * seconds * m_symbolSpacing);
    for (std::size_t first = 0; first < entries.size(); ++first) {
        std::uint32_t* const row =
            &m_entries[first / symbols * m_stateSpacing + first % symbols * seconds * m_symbolSpacing];
        for (std::size_t second = 0; second < seconds; ++second) {
            const std::uint32_t entry = m_folding.stride > 1 ? joined(first, second) : entries[first];
            row[second * m_symbolSpacing] = (entry & ~kRowMask) | (entry & kRowMask) * m_stateSpacing;
        }
    }
}

double StrideTable::cost() const
{
    const double step = bytes() <= 64 * kKiB ? 0.5 : 0.6;
    return step / stride() + m_kernels->foldCost / kWordBytes;
}

std::uint64_t StrideTable::walk(LaneStates& states, const std::uint8_t* text, std::size_t laneLength) const
{
    const auto walkOne = (m_counts ? kTileWalks<true> : kTileWalks<false>)[std::countr_zero(stride())];
    LaneRows rows{};
    std::ranges::transform(states, rows.begin(), [&](StateId state) { return raw(state) * m_stateSpacing; });
    alignas(64) std::array<std::uint8_t, kLanes * kLaneTile> symbols;
    std::uint64_t count = 0;
    for (std::size_t at = 0; at < laneLength; at += kLaneTile) {
        if (!m_kernels->fold(m_folding, text + at, laneLength, symbols.data())) {
            states.fill(*m_dead);
            return 0;
        }
        count += walkOne(m_entries.data(), m_symbolSpacing, symbols.data(), rows,
                         {text + at + 4 * kLaneTile, laneLength}, nullptr);
    }
    std::ranges::transform(rows, states.begin(),
                           [&](std::uint32_t row) { return StateId{row / m_stateSpacing}; });
    return count;
}

void StrideTable::locate(LaneStates& states, const std::uint8_t* text, std::size_t laneLength,
                         LaneCountings& countings) const
{
    const auto walkOne = kTileWalks<true, true>[std::countr_zero(stride())];
    LaneRows rows{};
    for (std::size_t lane = 0; lane < kLanes; ++lane) {
        rows[lane] = raw(states[lane]) * m_stateSpacing;
        countings[lane].clear();
    }
    alignas(64) std::array<std::uint8_t, kLanes * kLaneTile> symbols;
    // The rows before the tile, and then the entries of its steps.
    alignas(64) std::array<std::uint32_t, kLanes*(kLaneTile + 1)> taken;
    for (std::size_t at = 0; at < laneLength; at += kLaneTile) {
        m_kernels->fold(m_folding, text + at, laneLength, symbols.data());
        std::ranges::copy(rows, taken.begin());
        std::uint64_t rest = walkOne(m_entries.data(), m_symbolSpacing, symbols.data(), rows,
                                     {text + at + 4 * kLaneTile, laneLength}, &taken[kLanes]);
        for (std::size_t step = 0; rest > 0; ++step) {
            const std::uint32_t* const before = &taken[step * kLanes];
            std::array<std::uint64_t, kLanes / 2> pairs{};
            std::memcpy(pairs.data(), before + kLanes, sizeof pairs);
            if (((pairs[0] | pairs[1] | pairs[2] | pairs[3]) & ~(kRowMask | std::uint64_t{kRowMask} << 32)) ==
                0)
                continue;
            unsigned counting = 0;
            for (std::size_t lane = 0; lane < kLanes; ++lane)
                counting |= static_cast<unsigned>(before[kLanes + lane] > kRowMask) << lane;
            for (; counting != 0; counting &= counting - 1) {
                const auto lane = static_cast<std::size_t>(std::countr_zero(counting));
                rest -= before[kLanes + lane] >> kCountShift;
                Counting& found = countings[lane].emplace_back();
                found.at = static_cast<std::uint32_t>(lane * laneLength + at + step * stride());
                found.state = StateId{(before[lane] & kRowMask) / m_stateSpacing};
            }
        }
    }
    std::ranges::transform(rows, states.begin(),
                           [&](std::uint32_t row) { return StateId{row / m_stateSpacing}; });
}

} // namespace automata
