#include "core/match/spans/span_finder.h"

#include "core/match/spans/span_scan.h"
#include "core/support/wording.h"

#include <fmt/core.h>

namespace automata {
namespace {

/// A shorter text is searched sooner than an engine is chosen.
constexpr Offset kWorthFirstPass = 256 * kKiB;

/// What a plan for spans holds in place of a method: spans are not walked by the common scan.
class SpanFootprint final : public Method {
public:
    explicit SpanFootprint(const spans::Strategy& strategy)
        : m_bytes(strategy.program.bytes() + (strategy.firstPass ? strategy.firstPass->traits().bytes : 0))
    {
    }

    [[nodiscard]] Config start() const override { return {}; }
    [[nodiscard]] std::unique_ptr<Walker> walker() const override { return nullptr; }
    [[nodiscard]] Traits traits() const override { return {.bytes = m_bytes}; }

private:
    std::size_t m_bytes;
};

/// The first pass that `auto` uses; one without a method says why there is none.
Plan chooseFirstPass(const Task& task, const Text& like, const spans::Program& program)
{
    const auto none = [](const char* why) {
        return Plan{nullptr, "lazy-dfa", {fmt::format("There is no first pass for ends, since {}.", why)}};
    };
    if (like.size() < kWorthFirstPass)
        return none("the text is too small to repay it");
    if (!program.forgets())
        return none("a match may be long and hold any byte, so that no text could be passed over");
    Plan first = plan(task, like);
    return first.engine == "lazy-dfa" ? none("it would be no faster than the search itself") : first;
}

} // namespace

SpanFinder::SpanFinder(const Task& task, const Text& like)
    : m_chunkSize(task.options.chunkSize),
      m_countedPatterns(task.options.perPattern ? task.language.patterns.size() : 0)
{
    // Matching never fails for size: the limits on patterns bound this NFA, and a small budget only its
    // caches.
    const Control building =
        task.control.within({.maxBytes = std::max(task.control.budget.maxBytes, Budget().maxBytes)});
    spans::Strategy strategy{spans::Program(task.language, task.scope.framing, building)};
    const spans::Program& program = strategy.program;
    strategy.firstPassIsNamed = task.options.engine != Engine::Auto;
    Plan chosen =
        strategy.firstPassIsNamed ? automata::plan(task, like) : chooseFirstPass(task, like, program);
    strategy.firstPass = chosen.method;
    if (chosen.method) {
        strategy.matchesNeverOverlap = spans::SpanDfa(program, 16 * kMiB, task.control).matchesNeverOverlap();
        chosen.reasons.emplace_back(
            !program.forgets()
                ? "That engine finds where matches end. A match may be long and hold any byte, so "
                  "the search for spans cannot pass over the text between."
            : strategy.matchesNeverOverlap ? "That engine finds where matches end. No two can overlap, so "
                                             "its count is that of the spans."
                                           : "That engine finds where matches end, and the search for spans "
                                             "passes over the text between.");
    }
    chosen.reasons.push_back(
        fmt::format("Spans are found by a lazy DFA that keeps the order of preference, from "
                    "an NFA of {}; their starts by one that reads backwards.",
                    counted(program.states.size(), "state")));
    chosen.method = std::make_shared<const SpanFootprint>(strategy);
    m_plan = std::make_shared<const Plan>(std::move(chosen));
    m_strategy = std::make_shared<const spans::Strategy>(std::move(strategy));
}

MatchResult SpanFinder::scan(const Text& text, const Control& control, const MatchSink& sink,
                             Journal* journal) const
{
    spans::Ledger ledger(sink, m_countedPatterns, std::min(control.budget.maxBytes / 4, 64 * kMiB));
    const int threads = spans::scanChunks({*m_strategy, text, m_chunkSize, journal}, ledger, control);
    MatchResult result = std::move(ledger).result();
    result.threads = threads;
    return result;
}

} // namespace automata
