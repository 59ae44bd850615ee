#pragma once

#include "core/automata/build_nfa.h"

namespace automata {

/// A byte NFA that accepts what buildByteNfa()'s does, with fewer states active: repeats that cannot move the
/// end of a match are cut from the edges of the patterns, and patterns share their common beginnings. It is
/// Glushkov's unless that has too many edges. Only cancellation halts it, as patterns have limits of their
/// own.
[[nodiscard]] std::shared_ptr<const Nfa> leanNfa(const Language& language, Scope scope,
                                                 const Control& control);

} // namespace automata
