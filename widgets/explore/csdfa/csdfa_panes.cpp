// Placeholder.
#include "widgets/explore/stage_pane.h"

namespace automata {

std::vector<StagePane*> makeCsdfaPanes(QWidget*)
{
    return {};
}

} // namespace automata
