#include "core/match/spans/span_finder.h"

#include "core/match/spans/first_pass.h"
#include "core/match/spans/span_scan.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

namespace automata {
namespace {

std::string useOfEnds(const spans::Strategy& strategy)
{
    if (strategy.guidance == spans::Guidance::Claims)
        return translated(
            "That engine finds where matches end. So many attempts are under way at once that the spans are "
            "picked from those ends, and searched for only at the edges of each block.");
    if (!strategy.program.forgets())
        return translated("That engine finds where matches end. A match may be long and hold any byte, so "
                          "the search for spans cannot pass over the text between.");
    if (strategy.matchesNeverOverlap)
        return translated(
            "That engine finds where matches end. No two can overlap, so its count is that of the spans.");
    return translated(
        "That engine finds where matches end, and the search for spans passes over the text between.");
}

std::string skimmingReason(const spans::Strategy& strategy)
{
    if (!strategy.firstPass)
        return translated("Matches begin with bytes that are rare in a sample of the text, so the search "
                          "jumps from one such place to the next for as long as that pays.");
    return strategy.matchesNeverOverlap
               ? translated("Matches begin with bytes that are rare in a sample of the text, so to list them "
                            "the search jumps from one such place to the next, without that engine, for as "
                            "long as that pays.")
               : translated(
                     "Matches begin with bytes that are rare in a sample of the text, so the search jumps "
                     "from one such place to the next, without that engine, for as long as that pays.");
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
    strategy.isa = resolve(task.options.isa);
    auto [chosen, guidance] = strategy.firstPassIsNamed ? spans::FirstPass{automata::plan(task, like)}
                                                        : spans::chooseFirstPass(task, like, program);
    strategy.guidance = guidance;
    strategy.firstPass = chosen.method;
    if (chosen.method) {
        strategy.matchesNeverOverlap = spans::SpanDfa(program, 16 * kMiB, task.control).matchesNeverOverlap();
        chosen.reasons.push_back(useOfEnds(strategy));
    }
    if (!strategy.firstPassIsNamed)
        strategy.skimming = spans::chooseSkimming(task, like, program, guidance);
    if (strategy.skimming)
        chosen.reasons.push_back(skimmingReason(strategy));
    chosen.reasons.push_back(phrase("Spans are found by a lazy DFA that keeps the order of preference, from "
                                    "an NFA of {}; their starts by one that reads backwards.",
                                    counted(program.states.size(), "state")));

    m_plan = std::make_shared<const Plan>(std::move(chosen));
    m_strategy = std::make_shared<const spans::Strategy>(std::move(strategy));
}

std::size_t SpanFinder::bytes() const
{
    return m_strategy->program.bytes() + (m_plan->method ? m_plan->method->traits().bytes : 0);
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
