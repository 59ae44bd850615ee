#pragma once

#include "core/automata/dfa.h"
#include "core/support/control.h"
#include "core/support/interner.h"

namespace automata {

/// A state of a simultaneous automaton, which stands for a mapping. Mapping 0 is the identity.
enum class MappingId : std::uint32_t {};
inline constexpr MappingId kIdentity{0};
inline constexpr MappingId kNoMapping{0xFFFF'FFFF};

/// For each state of a DFA, the state that some word leads it to.
using Mapping = IdVector<StateId, StateId>;

enum class Construction { Auto, Baseline, Fingerprint, Hash, BySymbol, ByGroup, Transposed };
template <>
struct Names<Construction> {
    static constexpr std::array list{"auto",      "baseline", "fingerprint", "hash",
                                     "by-symbol", "by-group", "transposed"};
};

/// The simultaneous automaton of a DFA, unchanged once built. States are numbered breadth first, classes
/// ascending. Only the part left by a halted construction has transitions to kNoMapping.
class Sfa {
public:
    struct Parts {
        std::shared_ptr<const Dfa> dfa;
        std::vector<MappingId> table;
        std::vector<MappingId> parents;
        Interner<MappingId, StateId> mappings;
    };
    explicit Sfa(Parts parts) : m_parts(std::move(parts)) {}

    [[nodiscard]] const Dfa& dfa() const { return *m_parts.dfa; }
    [[nodiscard]] std::size_t size() const { return m_parts.parents.size(); }
    [[nodiscard]] IdRange<MappingId> states() const { return IdRange<MappingId>(size()); }
    [[nodiscard]] MappingId next(MappingId state, ClassId symbol) const
    {
        return m_parts.table[raw(state) * dfa().alphabet->size() + raw(symbol)];
    }
    [[nodiscard]] Mapping mapping(MappingId state) const;
    /// One entry of mapping().
    [[nodiscard]] StateId image(MappingId state, StateId from) const;
    [[nodiscard]] bool isAccepting(MappingId state) const { return dfa().isAccepting(image(state, kStart)); }
    /// The first of the shortest words that produce the mapping.
    [[nodiscard]] std::vector<ClassId> shortestWord(MappingId state) const;
    /// Nothing if no word produces the mapping, or none in the part that was built.
    [[nodiscard]] std::optional<MappingId> find(const Mapping& mapping) const;
    /// The mapping that sends every state to the DFA's dead state, if there is one.
    [[nodiscard]] std::optional<MappingId> dead() const;
    /// Leaves out those to kNoMapping.
    [[nodiscard]] std::size_t transitionCount() const;
    [[nodiscard]] std::size_t bytes() const;

private:
    Parts m_parts;
};

[[nodiscard]] Built<Sfa> buildSfa(std::shared_ptr<const Dfa> dfa,
                                  Construction construction = Construction::Auto,
                                  const Control& control = {});

} // namespace automata
