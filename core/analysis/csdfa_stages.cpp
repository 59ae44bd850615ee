// Placeholder.
#include "core/analysis/analysis.h"
#include "core/support/error.h"

namespace automata {
StageSize addDelta(Analysis&, const Control&)
{
    throw Error("Not built yet.");
}
StageSize addCsdfa(Analysis&, const Control&)
{
    throw Error("Not built yet.");
}
} // namespace automata
