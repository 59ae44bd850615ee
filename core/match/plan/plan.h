#pragma once

#include "core/match/engines/engines.h"

namespace automata {

/// Whether one of the patterns tells a line feed that ends the text from the others.
[[nodiscard]] bool seesFinalNewline(const Language& language);

/// The plan of the engine that the options name, in their mode. `auto` plans by a sample of the text. Throws
/// Halted, or Error for a plain form that does not exist.
[[nodiscard]] Plan plan(Task task, const Text& text);

} // namespace automata
