#pragma once

#include "core/input/input.h"
#include "core/match/scan/options.h"

namespace automata {

inline constexpr Offset kUsualRaceSize = 64 * kMiB;

/// An input in memory for those who have no file: for whole mode a word of the language, else text with
/// planted matches. If the language has no word of about that size, it is random text. Throws Halted.
[[nodiscard]] Input madeUpInput(const Language& language, Mode mode, Offset size,
                                const Control& control = {});

} // namespace automata
