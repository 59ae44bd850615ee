#pragma once

#include "core/automata/alphabet.h"
#include "core/cdfa/colouring.h"
#include "core/support/interner.h"

namespace automata {

/// The state of a c-DFA in which none of its own NFA states is active. It has the lowest priority.
inline constexpr StateId kResting{0};

/// A state of one c-DFA, as the target of a transition.
struct Move {
    CdfaId cdfa{};
    StateId state{};
    bool operator==(const Move&) const = default;
};

enum class MoveListId : std::uint32_t {};

/// One constituent DFA. In the minimal partition a state's number is its priority.
struct Cdfa {
    /// The local target; or kHasGlobal plus the number of a list of moves, which holds the local one too.
    using Cell = std::uint32_t;
    static constexpr Cell kHasGlobal = 0x8000'0000;

    /// The c-DFAs of the minimal partition that it is made of, ascending.
    std::vector<CdfaId> parts;
    /// At state * classes + class.
    std::vector<Cell> cells;
    Rows<StateId, Accept> accepts;
    /// The NFA states that each state stands for, without those that it only inherits from.
    Rows<StateId, StateId> members;
    /// For a product beside other c-DFAs: each state as a tuple of one state for each part.
    Interner<StateId, StateId> tuples;

    [[nodiscard]] std::size_t size() const { return accepts.size(); }
    /// Merging by priority, for two targets that one symbol activates; a product merges part by part.
    [[nodiscard]] StateId merge(StateId a, StateId b, std::vector<StateId>& scratch) const;
};

/// What a set of c-DFAs costs.
struct CdfaCost {
    /// One table look-up for each symbol and constituent.
    std::size_t constituents = 0;
    /// Without the resting states, but with one for the initial state where they are copies of it.
    std::size_t states = 0;
    std::size_t localTransitions = 0;
    std::size_t globalTransitions = 0;
    /// All that a scan reads.
    std::size_t bytes = 0;
    /// No symbol sends more global transitions to be merged.
    std::size_t mostMerges = 0;
};

/// Constituent DFAs that run side by side, each with one active state: the semi-deterministic automaton of
/// Yang and Prasanna. Unchanged once built.
struct CdfaSet {
    /// What state 0 of each c-DFA is.
    enum class Rest { Nothing, InitialState, Ordinary };

    std::shared_ptr<const Alphabet> alphabet;
    IdVector<CdfaId, Cdfa> cdfas;
    /// Each list has at most one move for a c-DFA, ascending, and none to a resting state.
    Rows<MoveListId, Move> moveLists;
    Rest rest = Rest::Nothing;
    /// One state for each c-DFA.
    std::vector<StateId> start;
    std::optional<std::vector<StateId>> dead;

    /// Replaces `moves` by the local and global transitions of a state on a class.
    void movesOf(Move from, ClassId symbol, std::vector<Move>& moves) const;
    [[nodiscard]] std::size_t bytes() const;
    /// Throws Halted when cancelled.
    [[nodiscard]] CdfaCost cost(const Control& control = {}) const;
};

/// Turns moves into table cells, storing equal lists once.
class CellWriter {
public:
    /// The moves must be in the form of CdfaSet::moveLists.
    [[nodiscard]] Cdfa::Cell cellFor(CdfaId owner, std::span<const Move> moves);
    void read(CdfaId owner, Cdfa::Cell cell, std::vector<Move>& moves) const;
    [[nodiscard]] std::size_t bytes() const { return m_lists.bytes(); }
    [[nodiscard]] Rows<MoveListId, Move> takeLists() && { return std::move(m_lists).takeRows(); }

private:
    Interner<MoveListId, Move> m_lists;
};

/// Adds a move to a list in that form; of two for one c-DFA the higher state stays.
void keepHighest(std::vector<Move>& moves, Move move);

} // namespace automata
