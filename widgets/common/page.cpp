#include "widgets/common/page.h"

#include "widgets/common/job.h"

namespace automata {

bool Page::isSettled() const
{
    return !Job::anyBusyUnder(*this);
}

} // namespace automata
