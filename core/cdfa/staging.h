#pragma once

#include "core/automata/nfa.h"

namespace automata {

/// Staging by pattern: cuts an NFA without ε-edges into at most `stages` NFAs of about equal size, and at
/// least one. Each has whole patterns and its own copy of the common states, so no transition joins two
/// stages, and together they accept what the NFA does.
[[nodiscard]] std::vector<Nfa> stageByPattern(const Nfa& nfa, std::size_t stages);

} // namespace automata
