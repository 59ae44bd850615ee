#pragma once

#include "core/export/export.h"
#include "core/view/stage_view.h"

namespace automata {

/// What the writer of a format works with. A writer throws Error or Halted before its first byte if it can.
struct ExportTask {
    Analysis analysis;
    const ExportRequest& request;
    const Control& control;
    BufferedOutlet out;
    Exported result;

    /// Builds the requested stage. If that halts, the result says so; throws Halted if no part is left.
    [[nodiscard]] std::shared_ptr<const StageView> view();
    /// The stage's graph: all of it up to these sizes, and beyond them the part near the start, with a
    /// notice.
    [[nodiscard]] Diagram diagram(std::size_t maxNodes, std::size_t maxEdges);
};

/// svg, png, pdf, tikz and latex.
void writeFigure(ExportTask& task);
/// jff, grail and regex.
void writeAutomatonFormat(ExportTask& task);
/// cpp and cpp-branches.
void writeProgram(ExportTask& task);

} // namespace automata
