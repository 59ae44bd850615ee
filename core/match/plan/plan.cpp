#include "core/match/plan/plan.h"

#include "core/match/plan/planner.h"
#include "core/match/spans/span_dfa.h"
#include "core/papers/plain_engines.h"
#include "core/support/error.h"
#include "core/support/wording.h"

#include <algorithm>
#include <utility>

namespace automata {
namespace {

Plan planPlain(const Task& task)
{
    if (task.options.engine == Engine::Cdfa && task.options.pipelineStages > 1)
        throw Error(translated("The plain form of cdfa does not run as a pipeline."));
    switch (task.options.engine) {
    case Engine::Enumerate: return planPlainEnumerate(task);
    case Engine::Parem: return planPlainParem(task);
    case Engine::Sfa: return planPlainSfa(task);
    case Engine::Nsfa: return planPlainNsfa(task);
    case Engine::Cdfa: return planPlainCdfa(task);
    case Engine::Csdfa: return planPlainCsdfa(task);
    default: throw Error(phrase("The engine {} has no plain form.", nameOf(task.options.engine)));
    }
}

Plan planEngine(const Task& task, const Text& text)
{
    if (task.options.plain)
        return planPlain(task);
    switch (task.options.engine) {
    case Engine::Auto: break;
    case Engine::Nfa: return planNfa(task);
    case Engine::Dfa: return planDfa(task);
    case Engine::Enumerate: return planEnumerate(task);
    case Engine::Parem: return planParem(task);
    case Engine::Sfa: return planSfa(task);
    case Engine::LazySfa: return planLazySfa(task);
    case Engine::Nsfa: return planNsfa(task);
    case Engine::Cdfa: return planCdfa(task);
    case Engine::Delta: return planDelta(task);
    case Engine::Csdfa: return planCsdfa(task);
    }
    return planAuto(task, text);
}

} // namespace

bool seesFinalNewline(const Language& language)
{
    return std::ranges::any_of(language.patterns, [](const Pattern& pattern) {
        return std::ranges::any_of(pattern.tree.nodes, [](const Node& node) {
            return node.kind == Node::Kind::Assert && node.assertion == Assertion::TextEndOrFinalNewline;
        });
    });
}

Plan plan(Task task, const Text& text)
{
    if (task.options.mode != Mode::Spans)
        return planEngine(task, text);

    // The limits on patterns bound this NFA, so matching never fails for its size.
    const Control unlimited = task.control.within({.maxBytes = std::numeric_limits<std::size_t>::max()});
    SpanLayer layer{MatchLengths(task.language), nullptr, task.options.isa};
    const bool fixed = layer.lengths.allFixed;
    // A long list of words is done with sooner by its lengths than an automaton of its spans is built.
    constexpr std::size_t kLongList = 1000;
    const bool mayBuildDfa = task.options.allowsSpanDfa && !seesFinalNewline(task.language) &&
                             !(fixed && (task.options.lists || task.language.patterns.size() > kLongList));
    std::shared_ptr<const OrderedNfa> ordered;
    if (mayBuildDfa || !fixed)
        ordered = std::make_shared<const OrderedNfa>(task.language, task.scope.framing, unlimited);
    if (mayBuildDfa && !task.options.lists && matchesNeverOverlap(*ordered, task.control)) {
        Plan ends = planEngine(task, text);
        ends.reasons.push_back(
            translated("No two matches can overlap, so it is enough to count their ends."));
        return ends;
    }

    const bool countsPatterns = std::exchange(task.listsHits, true);
    Plan chosen = mayBuildDfa && task.options.engine == Engine::Auto && !task.options.plain
                      ? planAutoSpans(task, text, *ordered, layer, countsPatterns)
                      : planEngine(task, text);
    if (chosen.runsSpanDfa) {
        chosen.spans = layer.events ? std::make_shared<const SpanLayer>(std::move(layer)) : nullptr;
        return chosen;
    }
    if (!fixed)
        layer.reversed =
            std::make_shared<const ReversedNfa>(ordered, task.language.patterns.size(), task.control);
    chosen.reasons.push_back(
        !fixed
            ? phrase("That tells where matches end. From there the text is read backwards through an NFA of "
                     "{} to find where they start; of matches that overlap, the leftmost is kept.",
                     counted(ordered->nfa.size(), "state"))
            : translated("That tells where matches end. Each pattern has one length, which gives the start; "
                         "of matches that overlap, the leftmost is kept."));
    chosen.spans = std::make_shared<const SpanLayer>(std::move(layer));
    return chosen;
}

} // namespace automata
