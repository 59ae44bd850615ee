// Placeholder.
#include "core/match/spans/span_finder.h"
#include "core/support/error.h"

namespace automata {
SpanFinder::SpanFinder(const Task&, const Text&)
{
    throw Error("Not built yet.");
}
std::shared_ptr<const Plan> SpanFinder::plan() const
{
    throw Error("Not built yet.");
}
MatchResult SpanFinder::scan(const Text&, const Control&, const MatchSink&, Journal*) const
{
    throw Error("Not built yet.");
}
} // namespace automata
