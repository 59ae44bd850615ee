#pragma once

#include "core/sfa/sfa.h"

#include <algorithm>

namespace automata {

/// The first of the shortest words that lead to a state of an automaton numbered breadth first, given the
/// state that each was first reached from.
template <class Automaton>
[[nodiscard]] std::vector<ClassId> wordAlongParents(const Automaton& automaton,
                                                    std::span<const MappingId> parents, MappingId state)
{
    std::vector<ClassId> word;
    for (; state != kIdentity; state = parents[raw(state)]) {
        std::uint32_t symbol = 0;
        while (automaton.next(parents[raw(state)], ClassId{symbol}) != state)
            ++symbol;
        word.push_back(ClassId{symbol});
    }
    std::ranges::reverse(word);
    return word;
}

} // namespace automata
