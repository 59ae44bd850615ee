#include "core/match/matcher.h"

#include "core/match/plan/plan.h"
#include "core/match/reporters.h"
#include "core/match/scan/chunked_scan.h"
#include "core/match/spans/span_dfa.h"

#include <algorithm>

namespace automata {
namespace {

/// Whether the node matches only at the start of the text.
bool isAnchored(const Tree& tree, NodeId id)
{
    const Node& node = tree.nodes[id];
    const auto anchored = [&](NodeId child) { return isAnchored(tree, child); };
    switch (node.kind) {
    case Node::Kind::Assert: return node.assertion == Assertion::TextStart;
    case Node::Kind::Concat: return std::ranges::any_of(node.children, anchored);
    case Node::Kind::Union: return std::ranges::all_of(node.children, anchored);
    case Node::Kind::Repeat: return node.min > 0 && anchored(node.children.front());
    default: return false;
    }
}

Scope scopeOf(const Language& language, Mode mode, bool records)
{
    if (mode == Mode::Lines)
        return {Goal::AnyMatch, records ? Framing::Records : Framing::Lines};
    if (mode == Mode::Whole || records)
        return {mode == Mode::Whole ? Goal::Whole : Goal::Search, records ? Framing::Records : Framing::Text};
    return {Goal::Search, Framing::Text, std::ranges::all_of(language.patterns, [](const Pattern& pattern) {
                return isAnchored(pattern.tree, pattern.tree.root);
            })};
}

Offset finalLineBreak(const Text& text)
{
    const std::size_t length = std::min<Offset>(text.size(), 2);
    const std::string tail = text.copy(text.size() - length, length);
    if (tail == "\r\n")
        return 2;
    return tail.ends_with('\n') ? 1 : 0;
}

/// A sink that names each match's record.
MatchSink withRecords(const MatchSink& sink, const std::vector<Record>& records)
{
    if (!sink || records.empty())
        return sink ? MatchSink(std::cref(sink)) : MatchSink();
    return [&sink, &records](Match match) {
        match.record = std::ranges::upper_bound(records, match.end, {}, &Record::begin) - records.begin() - 1;
        return sink(match);
    };
}

} // namespace

Matcher::Matcher(std::shared_ptr<const Language> language, const MatchOptions& options, const Input& like,
                 const Control& control)
    : m_language(std::move(language)), m_options(options),
      m_scope(scopeOf(*m_language, options.mode, !like.records.empty())), m_plannedSize(like.text->size())
{
    const Stopwatch clock;
    m_options.isa = resolve(options.isa);
    const bool listsHits =
        (options.lists || (options.perPattern && m_language->patterns.size() > 1)) && !m_scope.isWholeText();
    m_plan =
        std::make_shared<const Plan>(plan({*m_language, m_scope, m_options, control, listsHits}, *like.text));
    m_buildSeconds = clock.seconds();
}

bool Matcher::suits(const Input& input) const
{
    return input.records.empty() != (m_scope.framing == Framing::Records) &&
           (m_options.engine != Engine::Auto || input.text->size() / 8 <= m_plannedSize);
}

const std::string& Matcher::engine() const
{
    return m_plan->engine;
}

const std::vector<std::string>& Matcher::reasons() const
{
    return m_plan->reasons;
}

bool Matcher::picksSpans() const
{
    return m_plan->spans != nullptr;
}

bool Matcher::runsSpanDfa() const
{
    return m_plan->runsSpanDfa;
}

std::size_t Matcher::bytes() const
{
    return m_plan->method->traits().bytes +
           (m_plan->spans && m_plan->spans->reversed ? m_plan->spans->reversed->bytes() : 0);
}

std::unique_ptr<HitConsumer> Matcher::consumerFor(const Text& text, MatchOutput& output,
                                                  const Control& control) const
{
    if (m_plan->spans)
        return makeSpanSelector(*m_plan->spans, *m_plan->method, text, output, control);
    if (!output.wantsMore() || m_scope.isWholeText())
        return nullptr;
    if (m_scope.goal == Goal::Search)
        return makeEndReporter(*m_plan->method, text, output);
    return makeFrameReporter(*m_language, m_scope, *m_plan->method, text, output, control);
}

Matcher Matcher::forListing(const Input& input, const Control& control, bool allowsSpanDfa) const
{
    MatchOptions listing = m_options;
    listing.lists = true;
    listing.allowsSpanDfa = allowsSpanDfa;
    return {m_language, listing, input, {control.budget, control.threads, control.stop}};
}

MatchResult Matcher::scan(const Input& input, const Control& control, const MatchSink& sink,
                          Journal* journal) const
{
    if (sink && m_options.mode == Mode::Spans && !m_plan->spans)
        return forListing(input, control, true).scan(input, control, sink, journal);

    const Text& text = *input.text;
    if (control.progress != nullptr)
        control.progress->restart(text.size());
    const Stopwatch clock;
    const std::size_t patterns = m_options.perPattern ? m_language->patterns.size() : 0;
    MatchOutput output(withRecords(sink, input.records), patterns);
    const std::unique_ptr<HitConsumer> consumer = consumerFor(text, output, control);
    const Offset lineBreak = m_scope.isWholeText() ? finalLineBreak(text) : 0;
    const Offset size = text.size() - (m_options.trim ? lineBreak : 0);
    const bool holdsLastLineFeed =
        m_scope.goal == Goal::Search && m_scope.framing == Framing::Text && seesFinalNewline(*m_language);
    ChunkedScan scan({*m_plan->method, text, size, m_scope.framing, holdsLastLineFeed, m_options.chunkSize,
                      m_options.reduction, journal, consumer.get(), output.lists(), m_plan->expectsFewHits},
                     control);

    if (m_plan->runsSpanDfa &&
        ((scan.hasDied() && !m_scope.anchored) ||
         std::ranges::count(scan.acceptedAtEnd(), SpanDfa::kLost, &Accept::pattern) > 0)) {
        const auto second = std::make_shared<const Matcher>(forListing(input, control, false));
        std::uint64_t seen = 0;
        const auto rest = [&](const Match& match) { return ++seen <= output.count() || sink(match); };
        MatchResult result =
            second->scan(input, control, output.lists() ? MatchSink(rest) : MatchSink(), journal);
        result.redoneBy = second;
        result.seconds = clock.seconds();
        return result;
    }

    MatchResult result{.count = m_plan->spans ? output.count() : scan.count(),
                       .bytes = text.size(),
                       .threads = scan.threads()};
    if (m_scope.isWholeText() && result.count == 0) {
        result.diedAt = scan.diedAt();
        result.onlyLineBreakToBlame =
            !m_options.trim && lineBreak > 0 && scan.acceptsAt(text.size() - lineBreak);
    } else if (m_scope.isWholeText() && output.wantsMore()) {
        reportWholeText(*m_language, text, size, output, control);
    }
    result.perPattern = output.perPattern();
    if (patterns == 1)
        result.perPattern = {result.count};
    result.seconds = clock.seconds();
    return result;
}

} // namespace automata
