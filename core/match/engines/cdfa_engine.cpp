// Placeholder.
#include "core/match/engines/engines.h"
#include "core/support/error.h"

namespace automata {
Plan planCdfa(const Task&)
{
    throw Error("Not built yet.");
}
} // namespace automata
