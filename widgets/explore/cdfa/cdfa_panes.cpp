// Placeholder.
#include "widgets/explore/stage_pane.h"

namespace automata {

std::vector<StagePane*> makeCdfaPanes(QWidget*)
{
    return {};
}

} // namespace automata
