#pragma once

#include "core/cdfa/cdfa_set.h"

namespace automata {

/// Runs a set of c-DFAs, whose configuration is one state for each. It holds scratch space, so each thread
/// needs its own, and the set must outlive it.
class CdfaRunner {
public:
    explicit CdfaRunner(const CdfaSet& set);

    /// One look-up for each c-DFA; then each keeps the highest of the targets sent to it. `to` must not
    /// overlap `from`. Says whether some state of `from` accepts anything.
    bool step(const StateId* from, ClassId symbol, StateId* to)
    {
        const std::size_t count = m_tables.size();
        const Table* tables = m_tables.data();
        Cdfa::Cell* lists = m_lists.data();
        std::size_t listCount = 0;
        bool accepting = false;
        for (std::size_t i = 0; i < count; ++i) {
            const Cdfa::Cell cell = tables[i].cells[raw(from[i]) * m_classes + raw(symbol)];
            accepting |= !(*tables[i].accepts)[from[i]].empty();
            const bool global = cell >= Cdfa::kHasGlobal;
            to[i] = global ? kResting : static_cast<StateId>(cell);
            lists[listCount] = cell;
            listCount += global ? 1 : 0;
        }
        if (listCount > 0)
            deliver(listCount, to);
        return accepting;
    }

    /// What a configuration accepts, normalized; valid until the next call.
    [[nodiscard]] std::span<const Accept> accepted(const StateId* config);

private:
    struct Table {
        const Cdfa::Cell* cells;
        const Rows<StateId, Accept>* accepts;
    };

    void deliver(std::size_t listCount, StateId* to);

    const CdfaSet& m_set;
    std::size_t m_classes;
    std::vector<Table> m_tables;
    std::vector<Cdfa::Cell> m_lists;
    std::vector<StateId> m_tuple;
    std::vector<Accept> m_accepts;
};

} // namespace automata
