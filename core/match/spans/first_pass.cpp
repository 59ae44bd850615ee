#include "core/match/spans/first_pass.h"

#include "core/match/engines/nfa_method.h"
#include "core/match/engines/sfa_method.h"
#include "core/match/kernels/bit_streams.h"
#include "core/match/spans/attempts.h"
#include "core/support/wording.h"

#include <fmt/core.h>

#include <algorithm>

namespace automata::spans {
namespace {

/// A shorter text is searched sooner than an engine is chosen.
constexpr Offset kWorthFirstPass = 256 * kKiB;
/// Nanoseconds a byte, about what the search itself takes in lanes.
constexpr double kDearestListing = 0.45;

FirstPass noFirstPass(const char* why)
{
    return {{nullptr, "lazy-dfa", {fmt::format("There is no first pass for ends, since {}.", why)}}};
}

/// Whether there is an empty match both inside a word and at its start.
bool matchesEverywhere(const Program& program)
{
    AttemptStepper stepper(program);
    return stepper.opening(Before::Word, program.columnOf('a')).emptyMatch &&
           stepper.opening(Before::Other, program.columnOf('a')).emptyMatch;
}

/// Bit streams have a bit for each end, so they list at no extra cost. Nothing if a sample finds them slow.
std::optional<Plan> planStreams(const Task& task, const Text& like)
{
    constexpr std::size_t kSample = 32 * kKiB;
    constexpr std::size_t kPiece = 8 * kKiB;
    const auto nfa = leanNfa(task.language, task.scope, task.control);
    const Isa isa = resolve(task.options.isa);
    NfaMethod::Tactics tactics;
    tactics.cacheBytes = cacheBytesFor(task.control);
    tactics.streams = std::make_shared<const StreamGraph>(*nfa);
    BitStreams streams(*tactics.streams, isa);
    StateSet active = SubsetStepper(*nfa).start();
    for (std::size_t done = 0; done < kSample; done += kPiece) {
        streams.advance(active, asBytes(like.copy(like.size() / 2 + done, kPiece)));
        tactics.streamCost = streams.work() / kSample;
        if (tactics.streamCost > kDearestListing)
            return std::nullopt;
    }
    return Plan{std::make_shared<NfaMethod>(nfa, tactics, isa),
                "bit-nfa",
                {fmt::format("An NFA of {} runs bit-parallel over the text with the {} kernel. Unlike the "
                             "lanes of a DFA, it tells where each end is.",
                             counted(nfa->size(), "state"), nameOf(isa))}};
}

} // namespace

FirstPass chooseFirstPass(const Task& task, const Text& like, const Program& program)
{
    if (like.size() < kWorthFirstPass)
        return noFirstPass("the text is too small to repay it");
    if (!program.forgets())
        return noFirstPass("a match may be long and hold any byte, so that no text could be passed over");
    if (matchesEverywhere(program))
        return noFirstPass("an empty match ends nearly everywhere");
    Plan first = plan(task, like);
    if (first.engine == "lazy-dfa")
        return noFirstPass("it would be no faster than the search itself");
    std::optional<Plan> streams = planStreams(task, like);
    const bool hasStreams = dynamic_cast<const NfaMethod*>(first.method.get()) != nullptr;
    return {streams && !hasStreams ? std::move(*streams) : std::move(first), streams.has_value()};
}

} // namespace automata::spans
