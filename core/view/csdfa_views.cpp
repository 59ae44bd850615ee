// Placeholder.
#include "core/view/stage_view.h"

namespace automata {
std::shared_ptr<const StageView> deltaView(const Analysis&)
{
    return nullptr;
}
std::shared_ptr<const StageView> csdfaView(const Analysis&)
{
    return nullptr;
}
} // namespace automata
