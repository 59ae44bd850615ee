#include "core/export/export.h"

#include "core/export/csv.h"
#include "core/export/writers.h"
#include "core/support/wording.h"
#include "core/view/dot_text.h"

#include <fmt/core.h>

#include <limits>

namespace automata {
namespace {

void writeWholeDot(ExportTask& task)
{
    constexpr std::size_t kAll = std::numeric_limits<std::size_t>::max();
    task.out.write(dotText(task.diagram(kAll, kAll)));
}

void writeStageCsv(ExportTask& task)
{
    const std::shared_ptr<const Table> table = task.view()->table();
    std::vector<std::string> fields(1 + table->columns());
    fields[0] = task.request.stage == Stage::Tree ? "Node" : "State";
    for (std::size_t column = 1; column < fields.size(); ++column)
        fields[column] = table->columnTitle(column - 1);
    task.out.write(csvRow(fields));
    for (std::size_t row = 0; row < table->rows(); ++row) {
        fields[0] = table->rowTitle(row);
        for (std::size_t column = 1; column < fields.size(); ++column)
            fields[column] = table->cell(row, column - 1);
        task.out.write(csvRow(fields));
    }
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
        result.notices.push_back(fmt::format("The graph is too large to draw whole, and leaves out {}.",
                                             counted(drawn.omitted, "state")));
    return drawn;
}

Exported exportStage(Analysis analysis, const ExportRequest& request, const Outlet& outlet,
                     const Control& control)
{
    ExportTask task{std::move(analysis), request, control, {outlet, control}, {}};
    switch (request.format) {
    case Format::Dot: writeWholeDot(task); break;
    case Format::Csv: writeStageCsv(task); break;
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
