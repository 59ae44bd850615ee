#pragma once

// Placeholder: the interface that others build on. Its owner adds the storage.

#include "core/automata/dfa.h"
#include "core/support/control.h"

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
    [[nodiscard]] const Dfa& dfa() const;
    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] MappingId next(MappingId state, ClassId symbol) const;
    [[nodiscard]] Mapping mapping(MappingId state) const;
    /// The mapping that sends every state to the DFA's dead state, if there is one.
    [[nodiscard]] std::optional<MappingId> dead() const;
    [[nodiscard]] std::size_t bytes() const;
};

[[nodiscard]] Built<Sfa> buildSfa(std::shared_ptr<const Dfa> dfa,
                                  Construction construction = Construction::Auto,
                                  const Control& control = {});

} // namespace automata
