#pragma once

#include "core/automata/scope.h"
#include "core/syntax/language.h"

#include <bitset>

namespace automata {

/// All patterns as one searching NFA over bytes, with the ε-edges in RE2's order of preference. An idle state
/// has an ε-edge for each pattern, and reads only into idle states. Outside drawn automata, any other state
/// either has ε-edges, or reads deterministically, or accepts. Unlike Thompson's drawing, it joins the way
/// into a loop and the way round it as RE2 does, which decides what a loop over an empty word prefers.
class OrderedNfa {
public:
    /// `frames` is Text or Records. Throws Halted.
    OrderedNfa(const Language& language, Framing frames, const Control& control);

    Nfa nfa;
    Framing framing;
    /// RE2 follows a state once at each place, so the copies that assertions made of it count as one.
    IdVector<StateId, StateSource> sources;
    std::size_t draftStates = 0;
    std::array<StateId, 256> idleAfter{};

    [[nodiscard]] const std::bitset<256>& bytesOf(LabelId label) const { return m_bytes[label]; }
    /// Not for idle states.
    [[nodiscard]] PatternId patternOf(StateId state) const { return nfa.origins[state]->pattern; }
    /// A drawn automaton has no order of preference, so its longest match is taken.
    [[nodiscard]] bool prefersLongest(PatternId pattern) const { return m_prefersLongest[pattern]; }

private:
    IdVector<LabelId, std::bitset<256>> m_bytes;
    IdVector<PatternId, bool> m_prefersLongest;
};

} // namespace automata
