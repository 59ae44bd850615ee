#pragma once

#include "core/sfa/boolean_matrix.h"
#include "core/sfa/sfa.h"
#include "core/support/interner.h"

namespace automata {

/// The simultaneous automaton of an NFA, unchanged once built: a state maps each state of the NFA to the set
/// that some word leads it to. It is deterministic, and numbered like an Sfa. Only the part left by a halted
/// construction has transitions to kNoMapping.
class Nsfa {
public:
    [[nodiscard]] const Nfa& nfa() const { return *m_nfa; }
    [[nodiscard]] std::size_t size() const { return m_parents.size(); }
    [[nodiscard]] IdRange<MappingId> states() const { return IdRange<MappingId>(size()); }
    [[nodiscard]] MappingId next(MappingId state, ClassId symbol) const
    {
        const std::size_t edge = raw(state) * m_nfa->alphabet->size() + raw(symbol);
        return edge < m_table.size() ? m_table[edge] : kNoMapping;
    }
    /// Ascending, and closed under ε-edges.
    [[nodiscard]] std::span<const StateId> image(MappingId state, StateId from) const;
    [[nodiscard]] BooleanMatrix matrix(MappingId state) const;
    [[nodiscard]] bool isAccepting(MappingId state) const;
    /// The first of the shortest words that produce the mapping.
    [[nodiscard]] std::vector<ClassId> shortestWord(MappingId state) const;
    /// Nothing if no word produces the matrix, or none in the part that was built.
    [[nodiscard]] std::optional<MappingId> find(const BooleanMatrix& wanted) const;
    /// The mapping that sends every state to the empty set, if there is one.
    [[nodiscard]] std::optional<MappingId> dead() const { return m_mappings.find(std::vector<Arrow>{}); }
    /// Leaves out those to kNoMapping.
    [[nodiscard]] std::size_t transitionCount() const { return m_table.size(); }
    [[nodiscard]] std::size_t bytes() const;

private:
    friend class NsfaBuilder;
    enum class SetId : std::uint32_t {};
    /// A state and its image, which is not empty.
    struct Arrow {
        StateId from;
        SetId to;
    };

    std::shared_ptr<const Nfa> m_nfa;
    Interner<SetId, StateId> m_sets;
    Interner<MappingId, Arrow> m_mappings;
    std::vector<MappingId> m_parents;
    std::vector<MappingId> m_table;
};

/// Up to 2^(n²) states from n, on one thread. A halted run keeps a prefix of the automaton. Progress counts
/// states.
[[nodiscard]] Built<Nsfa> buildNsfa(std::shared_ptr<const Nfa> nfa, const Control& control = {});

} // namespace automata
