#include "core/match/display/textbook_timing.h"

#include "core/input/beginning.h"
#include "core/support/error.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

#include <algorithm>

namespace automata {
namespace {

constexpr Offset kLongestTimed = 32 * kMiB;
constexpr Offset kShortestTimed = 64 * kKiB;
/// Nobody asked for this DFA, so it may not take long.
constexpr Budget kTextbookBudget{100'000, 256 * kMiB};

} // namespace

TextbookTiming timeTextbook(std::shared_ptr<const Language> language, MatchOptions options,
                            const Input& input, const MatchResult& result, const Control& control)
{
    if (options.engine == Engine::Dfa)
        return {.whyNot =
                    translated("This is the textbook DFA that the other engines are measured against.")};
    if (result.bytes < kShortestTimed)
        return {.whyNot = translated("The text is too short to measure a speed-up.")};
    if (result.diedAt && *result.diedAt + 2 < result.bytes)
        return {.whyNot = translated(
                    "No speed-up is measured, since a textbook DFA could stop where the text dies.")};

    const Input prefix = beginningOf(input, kLongestTimed);
    options.engine = Engine::Dfa;
    options.perPattern = false;
    const Control alone{control.budget.cappedAt(kTextbookBudget), 1, control.stop};
    try {
        const MatchResult timed = Matcher(std::move(language), options, prefix, alone).scan(prefix, alone);
        return {timed.bytes, std::max(timed.seconds, 1e-9)};
    } catch (const Halted& halted) {
        control.check();
        return {.whyNot = phrase("No speed-up is measured: the textbook DFA needs more than {}.",
                                 halted.why == Halt::States ? counted(alone.budget.maxStates, "state")
                                                            : sizeText(alone.budget.maxBytes))};
    } catch (const Error& error) {
        return {.whyNot = phrase("No speed-up is measured. {}", error.what())};
    }
}

} // namespace automata
