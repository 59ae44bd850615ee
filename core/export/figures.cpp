#include "core/export/figures.h"

#include "core/export/tex.h"
#include "core/export/writers.h"
#include "core/layout/dot_text.h"
#include "core/layout/graphviz.h"

#include <fmt/core.h>

#include <algorithm>

namespace automata {

std::string figureFile(const Diagram& diagram, const Layout& layout, Format format, const Control& control)
{
    if (format == Format::Tikz)
        return tikzText(diagram, layout);
    std::string placed = dotText(diagram, &layout);
    if (format == Format::Dot)
        return placed;
    std::vector<std::string> arguments{"-Kneato", "-n2", fmt::format("-T{}", nameOf(format))};
    if (format == Format::Png) {
        constexpr double kPointsPerInch = 72;
        constexpr double kMostPixels = 8000;
        arguments.push_back(fmt::format(
            "-Gdpi={:.0f}", std::clamp(kPointsPerInch * kMostPixels /
                                           std::max({layout.bounds.width, layout.bounds.height, 1.0}),
                                       10.0, 192.0)));
    }
    return renderByGraphviz(arguments, placed, control);
}

void writeFigure(ExportTask& task)
{
    constexpr std::size_t kMostNodes = 600;
    constexpr std::size_t kMostEdges = 2500;
    if (task.request.format == Format::Latex) {
        writeLatexTable(*task.view()->table(), task.out);
        return;
    }
    const Diagram diagram = task.diagram(kMostNodes, kMostEdges);
    task.out.write(figureFile(diagram, layOut(diagram, task.control), task.request.format, task.control));
}

} // namespace automata
