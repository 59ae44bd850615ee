#pragma once

#include "widgets/explore/panes/stage_pane.h"

namespace automata {

/// The panes of the c-DFA stage, connected to each other. Without a parent, the caller owns them.
[[nodiscard]] std::vector<StagePane*> makeCdfaPanes(QWidget* parent);

} // namespace automata
