#pragma once

#include "core/input/text.h"
#include "core/syntax/language.h"

namespace automata {

/// Bounds on the bytes of a pattern's matches.
struct Lengths {
    Offset least = 0;
    /// Nothing for a loop or a drawn automaton.
    std::optional<Offset> most = 0;

    [[nodiscard]] bool isFixed() const { return least > 0 && most == least; }
};

[[nodiscard]] IdVector<NodeId, Lengths> lengthsOf(const Tree& tree);

/// The same for all patterns.
struct MatchLengths {
    explicit MatchLengths(const Language& language);

    IdVector<PatternId, Lengths> ofPattern;
    bool allFixed = true;

    std::optional<Offset> longest = 0;
};

} // namespace automata
