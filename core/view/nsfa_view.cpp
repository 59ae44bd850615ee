// Placeholder.
#include "core/view/stage_view.h"

namespace automata {
std::shared_ptr<const StageView> nsfaView(const Analysis&)
{
    return nullptr;
}
} // namespace automata
