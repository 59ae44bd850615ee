// Placeholder.
#include "core/analysis/analysis.h"
#include "core/support/error.h"

namespace automata {
StageSize addSfa(Analysis&, const Control&)
{
    throw Error("Not built yet.");
}
StageSize addNsfa(Analysis&, const Control&)
{
    throw Error("Not built yet.");
}
} // namespace automata
