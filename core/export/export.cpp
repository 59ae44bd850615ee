#include "core/export/export.h"

#include "core/export/table_csv.h"
#include "core/export/writers.h"
#include "core/layout/dot_text.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

#include <limits>

namespace automata {
namespace {

void writeWholeDot(ExportTask& task)
{
    constexpr std::size_t kAll = std::numeric_limits<std::size_t>::max();
    task.out.write(dotText(task.diagram(kAll, kAll)));
}

} // namespace

std::shared_ptr<const StageView> ExportTask::view()
{
    result.halt = analysis.build(request.stage, control).halt;
    control.check();
    auto built = viewOf(analysis, request.stage);
    if (!built)
        throw Halted(result.halt.value_or(Halt::States));
    if (control.progress != nullptr)
        control.progress->restart();
    return built;
}

Diagram ExportTask::diagram(std::size_t maxNodes, std::size_t maxEdges)
{
    Diagram drawn =
        view()->diagram({.showDead = request.showDead, .maxNodes = maxNodes, .maxEdges = maxEdges}, control);
    if (drawn.omitted > 0)
        result.notices.push_back(phrase("The graph is too large to draw whole, and leaves out {}.",
                                        counted(drawn.omitted, "state")));
    return drawn;
}

Exported exportStage(Analysis analysis, const ExportRequest& request, const Outlet& outlet,
                     const Control& control)
{
    ExportTask task{std::move(analysis), request, control, {outlet, control}, {}};
    switch (request.format) {
    case Format::Dot: writeWholeDot(task); break;
    case Format::Csv:
        writeCsvTable(*task.view()->table(), request.stage == Stage::Tree ? "Node" : "State", task.out);
        break;
    case Format::Svg:
    case Format::Png:
    case Format::Pdf:
    case Format::Tikz:
    case Format::Latex: writeFigure(task); break;
    case Format::Jff:
    case Format::Grail:
    case Format::Regex: writeAutomatonFormat(task); break;
    case Format::Cpp:
    case Format::CppBranches: writeProgram(task); break;
    }
    task.out.flush();
    return std::move(task.result);
}

} // namespace automata
