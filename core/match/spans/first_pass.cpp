#include "core/match/spans/first_pass.h"

#include "core/match/engines/nfa_method.h"
#include "core/match/engines/sfa_method.h"
#include "core/match/kernels/bit_streams.h"
#include "core/match/spans/span_walker.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

#include <algorithm>

namespace automata::spans {
namespace {

/// A shorter text is searched sooner than an engine is chosen.
constexpr Offset kWorthFirstPass = 256 * kKiB;
constexpr std::size_t kSample = 32 * kKiB;
/// Nanoseconds a byte, about what the search itself takes in lanes.
constexpr double kDearestListing = 0.45;
/// The lazy DFA reads twice the longest match in each block, so that must be a small share of one.
constexpr Offset kLongestClaim = 4000;

FirstPass noFirstPass(std::string reason)
{
    return {{nullptr, "lazy-dfa", {std::move(reason)}}};
}

/// Whether there is an empty match both inside a word and at its start.
bool matchesEverywhere(const Program& program)
{
    AttemptStepper stepper(program);
    return stepper.opening(Before::Word, program.columnOf('a')).emptyMatch &&
           stepper.opening(Before::Other, program.columnOf('a')).emptyMatch;
}

/// The nanoseconds a byte that the search takes if, on a sample, nearly every byte leads to a new state and
/// an Arbiter could stand in; else nothing.
std::optional<double> crowdedSearchCost(const Program& program, const Text& like, const Control& control)
{
    constexpr std::size_t kFewestStates = 1000;
    constexpr std::size_t kSteps = 1024;
    constexpr double kAttemptCost = 8;
    if (program.states.size() < kFewestStates || program.mayMatchEmpty ||
        program.longestMatch.value_or(kLongestClaim) >= kLongestClaim || like.size() < kSample)
        return std::nullopt;
    SpanDfa dfa(program, 64 * kMiB, control);
    SpanDfa::Cursor cursor = dfa.cursorAt({});
    Row newest = cursor.row;
    std::size_t metAgain = 0;
    std::size_t attempts = 0;
    const std::string sample = like.copy(like.size() / 2, kSteps);
    for (const std::uint8_t byte : asBytes(sample)) {
        dfa.step(cursor, program.columnOf(byte));
        if (cursor.row <= newest && ++metAgain > kSteps / 10)
            return std::nullopt;
        newest = std::max(newest, cursor.row);
        attempts += dfa.standingOf(cursor).attempts.size();
    }
    return kAttemptCost * static_cast<double>(attempts) / kSteps;
}

/// Bit streams have a bit for each end, so they list at no extra cost. Nothing if they take more than
/// `mostCost` nanoseconds a byte on a sample.
std::optional<Plan> planStreams(const Task& task, const Text& like, double mostCost)
{
    constexpr std::size_t kPiece = 8 * kKiB;
    const auto nfa = leanNfa(task.language, task.scope, task.control);
    const Isa isa = resolve(task.options.isa);
    NfaMethod::Tactics tactics;
    tactics.cacheBytes = cacheBytesFor(task.control);
    tactics.streams = std::make_shared<const StreamGraph>(*nfa);
    BitStreams streams(*tactics.streams, isa);
    StateSet active = SubsetStepper(*nfa).start();
    for (std::size_t done = 0; done < kSample; done += kPiece) {
        streams.advance(active, asBytes(like.copy((like.size() - kSample) / 2 + done, kPiece)));
        tactics.streamCost = streams.work() / kSample;
        if (tactics.streamCost > mostCost)
            return std::nullopt;
    }
    return Plan{
        std::make_shared<NfaMethod>(nfa, tactics, isa),
        "bit-nfa",
        {phrase(
            "An NFA of {} runs bit-parallel over the text with the {} kernel, and tells where each end is.",
            counted(nfa->size(), "state"), nameOf(isa))}};
}

} // namespace

FirstPass chooseFirstPass(const Task& task, const Text& like, const Program& program)
{
    if (const auto searchCost = crowdedSearchCost(program, like, task.control))
        if (auto streams = planStreams(task, like, *searchCost / 3))
            return {std::move(*streams), Guidance::Claims};
    if (like.size() < kWorthFirstPass)
        return noFirstPass(
            translated("There is no first pass for ends, since the text is too small to repay it."));
    if (!program.forgets())
        return noFirstPass(translated("There is no first pass for ends, since a match may be long and hold "
                                      "any byte, so that no text could be passed over."));
    if (matchesEverywhere(program))
        return noFirstPass(
            translated("There is no first pass for ends, since an empty match ends nearly everywhere."));
    Plan first = plan(task, like);
    if (first.engine == "lazy-dfa")
        return noFirstPass(translated(
            "There is no first pass for ends, since it would be no faster than the search itself."));
    std::optional<Plan> streams = planStreams(task, like, kDearestListing);
    const bool hasStreams = dynamic_cast<const NfaMethod*>(first.method.get()) != nullptr;
    return {streams && !hasStreams ? std::move(*streams) : std::move(first),
            streams ? Guidance::Ends : Guidance::Counts};
}

std::optional<Skimming> chooseSkimming(const Task& task, const Text& like, const Program& program,
                                       Guidance guidance)
{
    // Nanoseconds a byte for the candidates, on top of the probes.
    constexpr double kBeatsStreams = 0.05;
    constexpr double kBeatsLanes = 0.3;
    if (like.size() < kWorthFirstPass || guidance == Guidance::Claims)
        return std::nullopt;
    const std::string sample = like.copy(like.size() / 2, kSample);
    auto skimming =
        skimmingFor(task, program, asBytes(sample), guidance == Guidance::Ends ? kBeatsStreams : kBeatsLanes);
    if (!skimming)
        return std::nullopt;
    Tally untold;
    SpanWalker walker(program, resolve(task.options.isa), 16 * kMiB, task.control);
    if (walker.skim(*skimming, asBytes(sample), 0, untold) < sample.size())
        return std::nullopt;
    // The sample only had to show that it is the best way; it is given up once it is a poor one.
    skimming->mostCost = kBeatsLanes;
    return skimming;
}

} // namespace automata::spans
