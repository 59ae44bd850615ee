#pragma once

#include "core/analysis/analysis.h"

namespace automata {

/// A stage as a drawing for the editor: tidied, or in columns if Graphviz is not installed. Throws Error if
/// the stage does not fit the budget or the editor, and Halted when cancelled.
[[nodiscard]] Drawing editableCopyOf(Analysis analysis, Stage stage, const Control& control = {});

} // namespace automata
