#pragma once

#include "core/support/control.h"
#include "core/syntax/language.h"

namespace automata {

/// The symbols of random text for a language: its alphabet if it has one. Otherwise those that the patterns
/// name, so that a scan has work to do, with lower-case letters and the space if a pattern has a wide class
/// or they name fewer than two. Never empty. Throws Halted.
[[nodiscard]] SymbolSet randomPalette(const Language& language, const Control& control);

struct Background {
    SymbolSet symbols;
    /// No match can lie within text of these symbols.
    bool isQuiet = false;
};

/// The symbols of the text between planted matches. Where it can, it leaves out those that end a match, or
/// else those that begin one, so partial matches still occur. Throws Halted.
[[nodiscard]] Background plantedPalette(const Language& language, const Control& control);

} // namespace automata
