#include "core/sfa/ladder.h"

#include "core/support/stopwatch.h"
#include "core/support/time_limit.h"

namespace automata {

Rung runRung(const std::shared_ptr<const Dfa>& dfa, Construction construction, double seconds,
             const Control& control)
{
    const TimeLimit limit(seconds, control);
    const Stopwatch clock;
    const auto [built, counts] = constructSfa(dfa, {.construction = construction}, limit.control());
    const double taken = clock.seconds();
    control.check();
    const bool cutOff = built.halt == Halt::Cancelled;
    return {.construction = construction,
            .threads = threadsUsed(construction, *dfa, control.threads),
            .seconds = taken,
            .states = built.value.size(),
            .bytes = built.value.bytes(),
            .counts = counts,
            .cutOff = cutOff,
            .halt = cutOff ? std::nullopt : built.halt};
}

std::vector<Rung> runLadder(const std::shared_ptr<const Dfa>& dfa, double secondsPerRung,
                            const Control& control, const std::function<void(const Rung&)>& onRung)
{
    std::vector<Rung> rungs;
    for (const Construction construction : kLadder) {
        if (control.progress != nullptr)
            control.progress->restart();
        rungs.push_back(runRung(dfa, construction, secondsPerRung, control));
        if (onRung)
            onRung(rungs.back());
    }
    return rungs;
}

} // namespace automata
