#pragma once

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

class SfaStore;

/// The simultaneous automaton of a DFA, unchanged once built. States are numbered breadth first, classes
/// ascending. Only the part left by a halted construction has transitions to kNoMapping.
class Sfa {
public:
    explicit Sfa(std::shared_ptr<const SfaStore> store);

    [[nodiscard]] const Dfa& dfa() const;
    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] IdRange<MappingId> states() const { return IdRange<MappingId>(size()); }
    [[nodiscard]] MappingId next(MappingId state, ClassId symbol) const
    {
        const std::size_t edge = raw(state) * m_classes + raw(symbol);
        return edge < m_table.size() ? m_table[edge] : kNoMapping;
    }
    /// The successor of a state on a class, at state * classes + class. It ends where a construction halted.
    [[nodiscard]] std::span<const MappingId> table() const { return m_table; }
    [[nodiscard]] Mapping mapping(MappingId state) const;
    /// One entry of mapping().
    [[nodiscard]] StateId image(MappingId state, StateId from) const;
    [[nodiscard]] bool isAccepting(MappingId state) const { return dfa().isAccepting(image(state, kStart)); }
    /// The first of the shortest words that produce the mapping.
    [[nodiscard]] std::vector<ClassId> shortestWord(MappingId state) const;
    /// Nothing if no word produces the mapping, or none in the part that was built.
    [[nodiscard]] std::optional<MappingId> find(const Mapping& mapping) const;
    /// Nothing if the text is not made of the alphabet's symbols, in UTF-8 if those are characters, or leaves
    /// the part that was built.
    [[nodiscard]] std::optional<MappingId> mappingOf(std::string_view text) const;
    /// The mapping that sends every state to the DFA's dead state, if there is one.
    [[nodiscard]] std::optional<MappingId> dead() const;
    /// Leaves out those to kNoMapping.
    [[nodiscard]] std::size_t transitionCount() const { return m_table.size(); }
    [[nodiscard]] std::size_t bytes() const;

private:
    std::shared_ptr<const SfaStore> m_store;
    std::span<const MappingId> m_table;
    std::size_t m_classes;
};

/// Up to n^n states from a complete DFA of n. Every construction gives the same automaton on any number of
/// threads; a halted one keeps a prefix of it. Progress counts the states that each thread found.
[[nodiscard]] Built<Sfa> buildSfa(std::shared_ptr<const Dfa> dfa,
                                  Construction construction = Construction::Auto,
                                  const Control& control = {});

} // namespace automata
