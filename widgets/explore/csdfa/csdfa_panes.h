#pragma once

#include "widgets/explore/panes/stage_pane.h"

namespace automata {

/// The panes of the δFA and the CSDFA, connected to each other and owned by the parent.
[[nodiscard]] std::vector<StagePane*> makeCsdfaPanes(QWidget* parent);

} // namespace automata
