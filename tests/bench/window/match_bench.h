#pragma once

namespace automata {

/// Prints the scan speed of the Match page, with its live display, beside that of a plain Matcher::scan of
/// the same cached file. Returns whether the page reaches 95% of it. Needs a QApplication, and 1 GB of
/// temporary space.
[[nodiscard]] bool measureMatchPage();

} // namespace automata
