#pragma once

// How a source is read, for those who offer to add to it or to read it otherwise.

#include "core/formats/source.h"

#include <optional>

namespace automata {

/// The options of the first pattern that was typed, with which the next one is read too. Nothing if there are
/// only automata and rules from files: what a file says of its rules says nothing of what the user types.
[[nodiscard]] std::optional<ParseOptions> typedOptions(const Source& source);

/// The source with its `otherReading`, which it must have, in place of its only rule's drawing.
[[nodiscard]] Source withOtherReading(Source source);

/// A symbol that a lone pattern asks for and the alphabet lacks, so that part of the pattern never matches.
[[nodiscard]] std::optional<Symbol> strangerIn(const Language& language);

} // namespace automata
