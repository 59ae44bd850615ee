#pragma once

#include "core/automata/draft.h"

namespace automata {

/// Which differences in the text the guards of a draft can see, so that compile() splits no state and no
/// class without need.
class GuardUse {
public:
    explicit GuardUse(const Draft& draft);

    /// The sets of symbols that the alphabet must keep apart.
    [[nodiscard]] std::vector<SymbolSet> distinctions() const;
    /// The first kind that no guard in the state's ε-closure tells from `before`.
    [[nodiscard]] Before simplest(StateId state, Before before) const;
    /// Whether the state's ε-closure holds a final state.
    [[nodiscard]] bool mayAccept(StateId state) const { return (m_sees[state] & kAccepts) != 0; }

private:
    static constexpr std::uint32_t kAccepts = 1U << 16;
    static std::uint32_t pairBit(Before a, Before b) { return 1U << (4 * raw(a) + raw(b)); }
    std::uint32_t notice(Guard guard);

    /// For each state, one bit for each pair of Before that it tells apart, and kAccepts.
    IdVector<StateId, std::uint32_t> m_sees;
    AfterSet m_unlikeOther;
};

} // namespace automata
