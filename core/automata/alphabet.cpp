#include "core/automata/alphabet.h"
#include "core/support/sort_unique.h"

#include <algorithm>
#include <unordered_map>

namespace automata {
namespace {

/// The universe, cut wherever one of the sets begins or ends.
std::vector<SymbolRange> elementaryRanges(const SymbolSet& universe, std::span<const SymbolSet> sets)
{
    std::vector<Symbol> cuts;
    for (const SymbolSet& set : sets)
        for (const SymbolRange& range : set.ranges())
            cuts.insert(cuts.end(), {range.first, static_cast<Symbol>(range.last + 1)});
    std::sort(cuts.begin(), cuts.end());
    std::vector<SymbolRange> pieces;
    for (SymbolRange rest : universe.ranges()) {
        for (auto cut = std::ranges::upper_bound(cuts, rest.first); cut != cuts.end() && *cut <= rest.last;
             ++cut) {
            if (*cut > rest.first)
                pieces.push_back({rest.first, static_cast<Symbol>(*cut - 1)});
            rest.first = *cut;
        }
        pieces.push_back(rest);
    }
    return pieces;
}

} // namespace

Alphabet::Alphabet(Unit unit, const SymbolSet& universe, std::span<const SymbolSet> sets)
    : m_unit(unit), m_universe(universe)
{
    for (const SymbolRange& range : elementaryRanges(universe, sets))
        m_intervals.push_back({range});

    // Each set moves its part of every group to a fresh group; group 0 keeps what no set names.
    std::vector<std::size_t> groupOf(m_intervals.size(), 0);
    std::size_t groups = 1;
    for (const SymbolSet& set : sets) {
        std::unordered_map<std::size_t, std::size_t> moved;
        for (const SymbolRange& range : set.ranges()) {
            for (const Interval& interval : meeting(range)) {
                std::size_t& group = groupOf[&interval - m_intervals.data()];
                group = moved.try_emplace(group, groups + moved.size()).first->second;
            }
        }
        groups += moved.size();
    }

    std::unordered_map<std::size_t, ClassId> idOf;
    IdVector<ClassId, std::vector<SymbolRange>> members;
    for (const bool unnamed : {false, true}) {
        for (std::size_t i = 0; i < m_intervals.size(); ++i) {
            if ((groupOf[i] == 0) != unnamed)
                continue;
            if (!idOf.contains(groupOf[i]))
                idOf[groupOf[i]] = members.add({});
            m_intervals[i].id = idOf[groupOf[i]];
            members[m_intervals[i].id].push_back(m_intervals[i].range);
        }
    }
    for (std::vector<SymbolRange>& ranges : members) {
        m_classes.emplace_back(std::move(ranges));
        m_kinds.push_back(afterOf(m_classes.back().first(), unit));
    }
}

std::span<const Alphabet::Interval> Alphabet::meeting(SymbolRange range) const
{
    const auto first = std::ranges::partition_point(
        m_intervals, [&](const Interval& interval) { return interval.range.last < range.first; });
    const auto last = std::ranges::partition_point(
        m_intervals, [&](const Interval& interval) { return interval.range.first <= range.last; });
    return {first, last};
}

std::optional<ClassId> Alphabet::classOf(Symbol symbol) const
{
    const auto found = meeting({symbol, symbol});
    return found.empty() ? std::nullopt : std::optional(found.front().id);
}

std::vector<ClassId> Alphabet::classesOf(const SymbolSet& set) const
{
    std::vector<ClassId> ids;
    for (const SymbolRange& range : set.ranges())
        for (const Interval& interval : meeting(range))
            ids.push_back(interval.id);
    sortUnique(ids);
    return ids;
}

Symbol Alphabet::example(ClassId id) const
{
    for (const auto& [first, last] :
         {SymbolRange{'a', 'z'}, {'0', '9'}, {'A', 'Z'}, {'!', '~'}, {' ', ' '}, {0xA1, 0x10FFFF}})
        if (const SymbolSet readable = m_classes[id] & SymbolSet(first, last); !readable.empty())
            return readable.first();
    return m_classes[id].first();
}

std::array<std::uint8_t, 256> Alphabet::byteClasses() const
{
    std::array<std::uint8_t, 256> table{};
    for (const Interval& interval : m_intervals)
        for (Symbol byte = interval.range.first; byte <= interval.range.last; ++byte)
            table.at(byte) = static_cast<std::uint8_t>(interval.id);
    return table;
}

} // namespace automata
