// Placeholder.
#include "core/analysis/analysis.h"
#include "core/support/error.h"

namespace automata {
StageSize addCdfa(Analysis&, const Control&)
{
    throw Error("Not built yet.");
}
} // namespace automata
