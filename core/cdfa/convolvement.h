#pragma once

#include "core/automata/nfa.h"
#include "core/cdfa/bit_matrix.h"
#include "core/support/control.h"

namespace automata {

/// How the words that activate one NFA state relate to those that activate another.
enum class Relation {
    Conform,     ///< no word activates both
    ConvolvesTo, ///< every word that activates the first activates the second
    ConvolvedBy, ///< the other way round
    Equivalent,  ///< both ways
    Conflict,    ///< some words activate both, and some each alone
};

/// Symmetric, and without loops.
using ConflictGraph = BitMatrix<StateId>;

/// The relation of every pair of states of an NFA: Definition 3 of Yang and Prasanna.
struct Convolvement {
    ConflictGraph conflicts;
    /// Unordered pairs.
    std::size_t conflictCount = 0;
    /// The other states that each state convolves to, ascending. Transitive.
    Rows<StateId, StateId> convolvesTo;
    /// The pairs, ascending, of which the search could not tell whether the first convolves to the second.
    /// It is taken not to, which is always safe.
    std::vector<std::pair<StateId, StateId>> undecided;

    [[nodiscard]] std::size_t size() const { return conflicts.size(); }
    [[nodiscard]] bool convolves(StateId from, StateId to) const;
    [[nodiscard]] Relation between(StateId first, StateId second) const;
    [[nodiscard]] bool isUndecided(StateId first, StateId second) const;
    [[nodiscard]] std::size_t bytes() const;
};

/// The steps that the search for one inclusion may take.
inline constexpr std::size_t kInclusionEffort = 20'000;

/// Relates the states of an NFA without ε-edges, in parallel and without its DFA. It takes n²/8 bytes, and
/// the result does not depend on the threads. Progress counts each state twice. Throws Halted.
[[nodiscard]] Convolvement relate(const Nfa& nfa, const Control& control = {},
                                  std::size_t effort = kInclusionEffort);

} // namespace automata
