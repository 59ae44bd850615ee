#pragma once

#include "core/input/input.h"

namespace automata {

/// The first `size` bytes of an input, without a copy. FASTA stays FASTA: the last record is cut short, and
/// still ends in its line feed.
[[nodiscard]] Input beginningOf(const Input& input, Offset size);

} // namespace automata
