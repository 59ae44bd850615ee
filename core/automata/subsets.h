#pragma once

#include "core/automata/nfa.h"

namespace automata {

/// States of an NFA, ascending.
using StateSet = std::vector<StateId>;

/// Moves sets of NFA states; every set it returns is closed under ε-edges. It holds scratch space, so each
/// thread needs its own, and the NFA must outlive it.
class SubsetStepper {
public:
    explicit SubsetStepper(const Nfa& nfa);

    [[nodiscard]] StateSet start();
    /// Sorts the set, drops repeats, and adds what ε-edges reach.
    void close(StateSet& set);
    /// `to` must not be the memory behind `from`.
    void step(std::span<const StateId> from, ClassId symbol, StateSet& to);
    /// The successors on every class at once; valid until the next call.
    [[nodiscard]] const IdVector<ClassId, StateSet>& stepAll(std::span<const StateId> from);
    /// What the members accept, normalized; valid until the next call.
    [[nodiscard]] const std::vector<Accept>& accepts(std::span<const StateId> set);

private:
    const Nfa& m_nfa;
    /// Whether a label holds a class, at label * classes + class.
    std::vector<bool> m_holds;
    IdVector<StateId, std::uint64_t> m_seenIn;
    std::uint64_t m_round = 0;
    IdVector<ClassId, StateSet> m_successors;
    std::vector<Accept> m_accepts;
};

} // namespace automata
