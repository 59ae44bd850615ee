#include "core/drawing/stage_copy.h"

#include "core/algebra/drawing_of.h"
#include "core/drawing/edits.h"
#include "core/drawing/picture.h"
#include "core/layout/graphviz.h"
#include "core/support/error.h"
#include "core/support/translation.h"

namespace automata {

Drawing editableCopyOf(Analysis analysis, Stage stage, const Control& control)
{
    const StageSize size = analysis.build(stage, control);
    control.check();
    if (size.halt)
        throw Error(phrase("The {} does not fit the budget, so it cannot be copied.", titleOf(stage)));
    kDrawnStateLimit.check(size.states - (size.dead ? 1 : 0));
    const Unit unit = analysis.language->unit();
    Drawing drawing = drawingOf(std::move(analysis), stage, control);
    requireCharacters(drawing, unit);
    requireEditable(drawing);
    if (isGraphvizInstalled())
        return tidied(std::move(drawing), control);
    placeStates(drawing);
    return drawing;
}

} // namespace automata
