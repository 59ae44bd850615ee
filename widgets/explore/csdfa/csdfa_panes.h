#pragma once

#include "widgets/explore/panes/stage_pane.h"

namespace automata {

/// The panes of the δFA and the CSDFA, connected to each other. Without a parent, the caller owns them.
[[nodiscard]] std::vector<StagePane*> makeCsdfaPanes(QWidget* parent);

} // namespace automata
