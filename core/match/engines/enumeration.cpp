// Placeholder.
#include "core/match/engines/engines.h"
#include "core/support/error.h"

namespace automata {
Plan planEnumerate(const Task&)
{
    throw Error("Not built yet.");
}
Plan planParem(const Task&)
{
    throw Error("Not built yet.");
}
} // namespace automata
