#include "core/csdfa/run_table.h"

#include <limits>
#include <map>

namespace automata {

RunRow compressRow(const ByteRow& row)
{
    RunRow runs;
    for (std::size_t byte = 0; byte < row.size(); ++byte) {
        if (row[byte] == kNoState)
            continue;
        runs.hasEdge.set(static_cast<std::uint8_t>(byte));
        if (runs.targets.empty() || runs.targets.back() != row[byte]) {
            runs.startsRun.set(static_cast<std::uint8_t>(byte));
            runs.targets.push_back(row[byte]);
        }
    }
    return runs;
}

RunTable::RunTable(const Dfa& dfa, const Control& control)
{
    std::map<ByteMap, MapId> known;
    const auto shared = [&](const ByteMap& map) {
        const auto [found, isNew] = known.try_emplace(map, static_cast<MapId>(m_maps.size()));
        if (isNew)
            m_maps.push_back(map);
        return found->second;
    };
    m_rows.reserve(dfa.size());
    for (const StateId state : dfa.states()) {
        control.check(0, bytes());
        if (m_targets.size() > std::numeric_limits<std::uint32_t>::max() - 256)
            throw Halted(Halt::Memory);
        const RunRow runs = compressRow(byteRow(dfa, state));
        m_rows.push_back(
            {shared(runs.hasEdge), shared(runs.startsRun), static_cast<std::uint32_t>(m_targets.size())});
        m_targets.insert(m_targets.end(), runs.targets.begin(), runs.targets.end());
    }
    m_maps.shrink_to_fit();
    m_targets.shrink_to_fit();
}

RunRow RunTable::row(StateId state) const
{
    const Row& row = m_rows[state];
    const auto first = m_targets.begin() + row.firstTarget;
    return {m_maps[row.hasEdge], m_maps[row.startsRun], {first, first + m_maps[row.startsRun].count()}};
}

std::size_t RunTable::bytes() const
{
    return m_rows.size() * sizeof(Row) + m_maps.size() * sizeof(ByteMap) + m_targets.size() * sizeof(StateId);
}

} // namespace automata
