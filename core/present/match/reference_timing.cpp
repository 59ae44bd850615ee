#include "core/present/match/reference_timing.h"

#include "core/input/beginning.h"
#include "core/support/wording.h"

namespace automata {
namespace {

constexpr Offset kLongestTimed = 32 * kMiB;
/// Nobody asked for this automaton, so it may not take long.
constexpr Budget kReferenceBudget{100'000, 256 * kMiB};

} // namespace

ReferenceTiming timeReference(std::shared_ptr<const Language> language, const MatchOptions& options,
                              const Input& input, const Control& control)
{
    const Input prefix = beginningOf(input, kLongestTimed);
    const Control limited{control.budget.cappedAt(kReferenceBudget), control.threads, control.stop};
    try {
        // It is planned for the whole input, as it would be if it were chosen.
        const Matcher matcher(std::move(language), options, input, limited);
        const MatchResult timed = matcher.scan(prefix, limited);
        return {matcher.engine(), timed.bytes, std::max(timed.seconds, 1e-9)};
    } catch (const Halted& halted) {
        control.check();
        return {.limit = halted.why == Halt::States ? counted(limited.budget.maxStates, "state")
                                                    : sizeText(limited.budget.maxBytes)};
    }
}

} // namespace automata
