#pragma once

#include "core/csdfa/byte_map.h"
#include "core/csdfa/failureless.h"

namespace automata {

/// A row with one target for each run of bytes. A byte without an edge does not end a run.
struct RunRow {
    ByteMap hasEdge;
    ByteMap startsRun;
    std::vector<StateId> targets;
};

[[nodiscard]] RunRow compressRow(const ByteRow& row);

/// The run-length rows of a failureless DFA. Equal maps are stored once.
class RunTable {
public:
    /// Throws Halted.
    RunTable(const Dfa& dfa, const Control& control);

    /// kNoState where there is no edge.
    [[nodiscard]] StateId next(StateId state, std::uint8_t byte) const
    {
        const Row& row = m_rows[state];
        if (!m_maps[row.hasEdge].has(byte))
            return kNoState;
        return m_targets[row.firstTarget + m_maps[row.startsRun].rank(byte) - 1];
    }
    [[nodiscard]] RunRow row(StateId state) const;

    [[nodiscard]] std::size_t size() const { return m_rows.size(); }
    [[nodiscard]] std::size_t runCount() const { return m_targets.size(); }

    [[nodiscard]] std::size_t bytes() const;

private:
    enum class MapId : std::uint32_t {};
    struct Row {
        MapId hasEdge{};
        MapId startsRun{};
        std::uint32_t firstTarget = 0;
    };

    IdVector<StateId, Row> m_rows;
    IdVector<MapId, ByteMap> m_maps;
    std::vector<StateId> m_targets;
};

} // namespace automata
