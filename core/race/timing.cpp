#include "core/race/timing.h"

#include "core/input/beginning.h"
#include "core/support/error.h"
#include "core/support/stopwatch.h"
#include "core/support/time_limit.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

#include <algorithm>

namespace automata {
namespace {

/// Whether one more run is cheap enough. Staying far below the limit, a repeat is not cut off by chance.
bool worthRepeating(int runs, const Stopwatch& clock, double limit)
{
    constexpr int kMostRuns = 5;
    constexpr double kPatience = 0.1;
    return runs < kMostRuns && clock.seconds() < std::min(kPatience, limit / 10);
}

std::string refusalOf(Halt why, double limit, const Budget& budget)
{
    switch (why) {
    case Halt::States:
        return phrase("It needs more than the budget of {}.", counted(budget.maxStates, "state"));
    case Halt::Memory: return phrase("It needs more than the budget of {}.", sizeText(budget.maxBytes));
    case Halt::Cancelled: break;
    }
    return phrase("Its automaton was not built within the limit of {}.", durationText(limit));
}

} // namespace

Entrant::Entrant(const std::shared_ptr<const Language>& language, const MatchOptions& options,
                 const Input& like, double limit, const Control& control)
    : m_limit(limit),
      m_built{.engine = options.engine, .plain = options.plain, .method = std::string(nameOf(options.engine))}
{
    const TimeLimit timed(limit, control);
    const Stopwatch clock;
    try {
        m_built.buildSeconds = m_matcher.emplace(language, options, like, timed.control()).buildSeconds();
        for (int runs = 1; worthRepeating(runs, clock, limit); ++runs)
            m_built.buildSeconds =
                std::min(m_built.buildSeconds, Matcher(language, options, like, control).buildSeconds());
        m_built.method = m_matcher->engine();
        m_built.memory = m_matcher->bytes();
        return;
    } catch (const Halted& halted) {
        control.check();
        m_built.reason = refusalOf(halted.why, limit, control.budget);
    } catch (const Error& error) {
        m_built.reason = error.what();
    }
    m_built.end = LapEnd::Refused;
    m_built.buildSeconds = clock.seconds();
}

Lap Entrant::run(const Input& input, const Control& control) const
{
    Lap lap = m_built;
    lap.threads = control.threads;
    lap.size = input.text->size();
    if (lap.end != LapEnd::Refused)
        scan(input, control, lap);
    // The bytes that were reached leave out a second pass that was still to come. A run that ends has it.
    constexpr Offset kTrialShare = 64;
    if (lap.end == LapEnd::CutOff && lap.scanned >= kTrialShare * kMiB) {
        Lap trial{.size = lap.scanned / kTrialShare};
        scan(beginningOf(input, trial.size), control, trial);
        if (trial.speed() > 0 && trial.speed() < lap.speed())
            lap.trialSpeed = trial.speed();
    }
    return lap;
}

void Entrant::scan(const Input& input, const Control& control, Lap& lap) const
{
    const TimeLimit timed(m_limit, control);
    const Stopwatch clock;
    try {
        int runs = 0;
        do {
            const MatchResult result = m_matcher->scan(input, timed.control());
            lap.scanSeconds = runs == 0 ? result.seconds : std::min(lap.scanSeconds, result.seconds);
            lap.scanned = result.diedAt ? *result.diedAt + 1 : lap.size;
            lap.threadsUsed = result.threads;
            lap.count = result.count;
        } while (worthRepeating(++runs, clock, m_limit));
    } catch (const Halted& halted) {
        control.check();
        if (lap.count)
            return;
        lap.scanSeconds = clock.seconds();
        if (halted.why != Halt::Cancelled) {
            lap.end = LapEnd::Refused;
            lap.reason = refusalOf(halted.why, m_limit, control.budget);
            return;
        }
        lap.end = LapEnd::CutOff;
        lap.scanned = std::min(control.progress->done(), lap.size);
        const auto working = std::ranges::count_if(
            control.progress->byThread, [](const Progress::Counter& each) { return each.value > 0; });
        lap.threadsUsed = std::max(static_cast<int>(working), 1);
    }
}

Rung timeRung(const std::shared_ptr<const Dfa>& dfa, Construction construction, double limit,
              const Control& control)
{
    const Stopwatch clock;
    Rung best = runRung(dfa, construction, limit, control);
    for (int runs = 1; best.isFinished() && worthRepeating(runs, clock, limit); ++runs) {
        control.progress->restart();
        if (const Rung again = runRung(dfa, construction, limit, control);
            again.isFinished() && again.seconds < best.seconds)
            best = again;
    }
    return best;
}

void warmUp(const Text& text, double limit, const Control& control)
{
    if (text.inMemory())
        return;
    const Stopwatch clock;
    std::vector<std::uint8_t> buffer;
    control.progress->restart(text.size());
    for (Offset at = 0; at < text.size() && clock.seconds() < limit; at += kMiB) {
        control.check();
        control.advance(text.read(at, std::min<Offset>(kMiB, text.size() - at), buffer).size());
    }
}

} // namespace automata
