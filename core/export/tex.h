#pragma once

#include "core/layout/layout.h"
#include "core/support/outlet.h"
#include "core/view/table.h"

namespace automata {

/// Text that plain pdflatex sets as it is. A character that it has no glyph for becomes its number, as
/// U+0416.
[[nodiscard]] std::string texText(std::string_view text);

/// A tikzpicture that needs only the `automata` library.
[[nodiscard]] std::string tikzText(const Diagram& diagram, const Layout& layout);

/// A tabular that needs no package.
void writeLatexTable(const Table& table, BufferedOutlet& out);

} // namespace automata
