#pragma once

#include "core/match/engines/engines.h"

namespace automata {

// Each paper's matcher as it is printed, with its errata mended, in a file of its own. The scan runs the
// "for all chunks in parallel" and the reduction, which they share. All throw Halted past the budget.

[[nodiscard]] Plan planPlainEnumerate(const Task& task);
[[nodiscard]] Plan planPlainSfa(const Task& task);
[[nodiscard]] Plan planPlainNsfa(const Task& task);
[[nodiscard]] Plan planPlainParem(const Task& task);
[[nodiscard]] Plan planPlainCdfa(const Task& task);
[[nodiscard]] Plan planPlainCsdfa(const Task& task);

} // namespace automata
