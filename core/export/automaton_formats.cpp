#include "core/algebra/drawing_of.h"
#include "core/algebra/eliminate.h"
#include "core/export/writers.h"
#include "core/formats/writers.h"
#include "core/support/translation.h"

namespace automata {
namespace {

/// A drawn automaton is its own first stage, and keeps its names, positions and notes there.
Drawing drawingFor(ExportTask& task)
{
    const Language& language = *task.analysis.language;
    if (task.request.stage == Stage::Tree && language.patterns.size() == 1 && !language.alphabet &&
        !task.analysis.options.search) {
        const Tree& tree = language.patterns.front().tree;
        if (const auto& drawn = tree.drawing())
            return *drawn;
    }
    return drawingOf(task.analysis, task.request.stage, task.control);
}

} // namespace

void writeAutomatonFormat(ExportTask& task)
{
    const Unit unit = task.analysis.language->unit();
    const Drawing drawing = drawingFor(task);
    if (task.request.format == Format::Regex) {
        if (unit == Unit::Byte)
            task.result.notices.push_back(
                translated("The expression is over bytes, and must be read as such."));
        task.out.write(eliminate(drawing, unit, task.control).pattern() + "\n");
        return;
    }
    requireCharacters(drawing, unit);
    task.out.write(task.request.format == Format::Jff ? jflapText(drawing)
                                                      : grailText(drawing, task.control));
}

} // namespace automata
