#pragma once

#include "core/input/input.h"
#include "core/match/options.h"

namespace automata {

inline constexpr Offset kUsualRaceSize = 64 * kMiB;

/// The first `size` bytes of an input, without a copy. FASTA stays FASTA: the last record is cut short, and
/// still ends in its line feed.
[[nodiscard]] Input beginningOf(const Input& input, Offset size);

/// An input in memory for those who have no file: for whole mode a word of the language, else text with
/// planted matches. If the language has no word of about that size, it is random text. Throws Halted.
[[nodiscard]] Input madeUpInput(const Language& language, Mode mode, Offset size,
                                const Control& control = {});

} // namespace automata
