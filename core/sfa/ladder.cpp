#include "core/sfa/ladder.h"

#include "core/support/stopwatch.h"

#include <algorithm>
#include <condition_variable>
#include <mutex>
#include <thread>

namespace automata {
namespace {

/// Requests a stop after some time, unless the returned thread is destroyed first.
std::jthread stopAfter(double seconds, std::stop_source& source)
{
    constexpr double kYear = 365 * 24 * 3600.0;
    const auto deadline =
        std::chrono::steady_clock::now() + std::chrono::duration_cast<std::chrono::nanoseconds>(
                                               std::chrono::duration<double>(std::min(seconds, kYear)));
    return std::jthread([deadline, &source](const std::stop_token& dismissed) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any().wait_until(lock, dismissed, deadline, [] { return false; });
        source.request_stop();
    });
}

} // namespace

Rung runRung(const std::shared_ptr<const Dfa>& dfa, Construction construction, double seconds,
             const Control& control)
{
    std::stop_source source;
    const std::stop_callback forward(control.stop, [&source] { source.request_stop(); });
    const std::jthread timer = stopAfter(seconds, source);
    Control timed = control;
    timed.stop = source.get_token();

    const Stopwatch clock;
    const auto [built, counts] = constructSfa(dfa, {.construction = construction}, timed);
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
