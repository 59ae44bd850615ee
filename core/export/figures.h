#pragma once

#include "core/export/export.h"
#include "core/layout/layout.h"

namespace automata {

/// A graph as it was laid out, in svg, png, pdf, dot or tikz. Graphviz renders the first three, so they throw
/// Error without it.
[[nodiscard]] std::string figureFile(const Diagram& diagram, const Layout& layout, Format format,
                                     const Control& control = {});

} // namespace automata
