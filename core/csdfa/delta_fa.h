#pragma once

#include "core/csdfa/byte_map.h"
#include "core/csdfa/failureless.h"

namespace automata {

/// Ficara et al.'s δFA. A state stores only the bytes on which it differs from some state that leads to it.
/// A scan keeps the current state's whole row, and overwrites those entries on entering a state.
class DeltaFa {
public:
    /// From a DFA over bytes whose states below `roots` are initial; those store all 256. Throws Halted.
    explicit DeltaFa(const Dfa& dfa, std::size_t roots = 1, const Control& control = {});

    /// Turns the row of a state that leads to `state` into the row of `state`.
    void enter(StateId state, ByteRow& row) const;
    /// The whole row, rebuilt along a path from an initial state.
    [[nodiscard]] ByteRow row(StateId state) const;
    [[nodiscard]] const ByteMap& stored(StateId state) const { return m_stored[state]; }
    [[nodiscard]] std::span<const Accept> accepts(StateId state) const { return m_accepts[state]; }

    [[nodiscard]] std::size_t size() const { return m_stored.size(); }
    [[nodiscard]] std::size_t transitionCount() const { return m_targets.itemCount(); }
    [[nodiscard]] std::size_t bytes() const;

private:
    IdVector<StateId, ByteMap> m_stored;
    Rows<StateId, StateId> m_targets;
    /// The first state that leads to each one, so that a chunk can start in any state.
    IdVector<StateId, StateId> m_parents;
    Rows<StateId, Accept> m_accepts;
};

} // namespace automata
