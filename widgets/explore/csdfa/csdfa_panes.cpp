#include "widgets/explore/csdfa/csdfa_panes.h"

#include "widgets/explore/csdfa/row_pane.h"
#include "widgets/explore/csdfa/segments_pane.h"

namespace automata {

std::vector<StagePane*> makeCsdfaPanes(QWidget* parent)
{
    auto* segments = new SegmentsPane(parent);
    auto* row = new RowPane(parent);
    QObject::connect(segments, &SegmentsPane::rebuilt, row, &RowPane::showCsdfa);
    return {segments, row};
}

} // namespace automata
