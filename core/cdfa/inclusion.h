#pragma once

#include "core/automata/subsets.h"
#include "core/support/control.h"
#include "core/support/interner.h"

namespace automata {

using ClassWord = std::vector<ClassId>;

/// One shortest word for each state of an NFA, as a tree.
struct ShortestWords {
    struct Link {
        StateId from = kNoState;
        ClassId symbol{};
    };

    explicit ShortestWords(const Nfa& nfa);
    [[nodiscard]] ClassWord to(StateId state) const;

    IdVector<StateId, Link> links;
    /// Every state, after the one that it is linked from.
    std::vector<StateId> order;
};

/// The NFA with every edge turned round, and nothing accepted.
[[nodiscard]] Nfa withEdgesReversed(const Nfa& nfa);

/// Decides whether every word that activates x activates y. It reads words backwards, pairing one path to x
/// with the set of all states from which the same suffix leads to y. What it has learnt serves later
/// questions. Each thread needs its own, and its arguments must outlive it.
class InclusionSearch {
public:
    enum class Answer { Included, Refuted, Undecided };

    InclusionSearch(const Nfa& reversed, const Control& control);

    /// Visits at most about `effort` pairs. Throws Halted only when cancelled.
    [[nodiscard]] Answer decide(StateId x, StateId y, std::size_t effort);
    /// After the first question was Refuted: a word that activates x and not y.
    [[nodiscard]] ClassWord counterexample(const ShortestWords& words) const;

private:
    enum class SetId : std::uint32_t {};
    enum class PairId : std::uint32_t {};
    /// Covered: proved, or in the queue.
    enum class Status : std::uint8_t { Open, Covered, Refuted };
    struct Visit {
        PairId pair{};
        StateId state{};
        SetId set{};
        /// The visit that `symbol` leads to.
        std::size_t next = 0;
        ClassId symbol{};
    };

    SetId idOf(std::span<const StateId> set);
    SetId before(SetId set, ClassId symbol);
    /// Queues the visit unless it is harmless or known; false if it refutes the inclusion.
    bool enqueue(Visit visit);
    void forgetIfLarge();

    const Nfa& m_reversed;
    const Control& m_control;
    SubsetStepper m_stepper;
    Interner<SetId, StateId> m_sets;
    /// At set * classes + class, once it is known.
    std::vector<std::optional<SetId>> m_before;
    Interner<PairId, std::uint32_t> m_pairs;
    IdVector<PairId, Status> m_status;
    /// What moving large sets has cost the current question, in pairs.
    std::size_t m_work = 0;
    std::vector<Visit> m_queue;
    Visit m_refutation;
    StateSet m_scratch;
};

} // namespace automata
