#include "core/match/matcher.h"

#include "core/match/frames.h"
#include "core/match/scan/chunked_scan.h"
#include "core/match/spans/span_finder.h"

#include <algorithm>

namespace automata {
namespace {

Scope scopeOf(Mode mode, bool records)
{
    if (mode == Mode::Lines)
        return {Goal::AnyMatch, records ? Framing::Records : Framing::Lines};
    return {mode == Mode::Whole ? Goal::Whole : Goal::Search, records ? Framing::Records : Framing::Text};
}

bool seesFinalNewline(const Language& language)
{
    return std::ranges::any_of(language.patterns, [](const Pattern& pattern) {
        return std::ranges::any_of(pattern.tree.nodes, [](const Node& node) {
            return node.kind == Node::Kind::Assert && node.assertion == Assertion::TextEndOrFinalNewline;
        });
    });
}

Offset finalLineBreak(const Text& text)
{
    const std::size_t length = std::min<Offset>(text.size(), 2);
    const std::string tail = text.copy(text.size() - length, length);
    if (tail == "\r\n")
        return 2;
    return tail.ends_with('\n') ? 1 : 0;
}

/// A sink that names each match's record, and stays shut once it has refused one.
MatchSink withRecords(const MatchSink& sink, const std::vector<Record>& records)
{
    if (!sink)
        return {};
    return [&sink, &records, open = true](Match match) mutable {
        if (!records.empty())
            match.record =
                std::ranges::upper_bound(records, match.end, {}, &Record::begin) - records.begin() - 1;
        return open = open && sink(match);
    };
}

/// Turns the hits of a finished scan into matches and counts for each pattern.
void describeHits(ChunkedScan& scan, const Language& language, Scope scope, const Text& text,
                  const Control& control, const MatchSink& sink,
                  IdVector<PatternId, std::uint64_t>& perPattern)
{
    const bool tallies = perPattern.size() > 1;
    const auto deliver = [&](const Match& match) { return (sink && sink(match)) || tallies; };
    if (scope.goal == Goal::Search) {
        scan.forEachHit([&](const Hit& hit) {
            if (tallies)
                ++perPattern[hit.pattern];
            return deliver({.pattern = hit.pattern, .end = hit.end});
        });
        return;
    }
    LineFinder lines(text, scope.framing, control);
    FramePatterns patterns(language, scope.goal == Goal::Whole ? Goal::Language : Goal::Search, text,
                           control);
    scan.forEachHit([&](const Hit& hit) {
        Match match =
            scope.framing == Framing::Text ? Match{.start = 0, .end = hit.end} : lines.frameEndingAt(hit.end);
        if (scope.goal == Goal::Whole)
            match.line = 0;
        const std::vector<PatternId>& found = patterns.in(*match.start, match.end);
        // There is none only if the file changed after it was counted.
        match.pattern = found.empty() ? PatternId{} : found.front();
        if (tallies)
            for (const PatternId pattern : found)
                ++perPattern[pattern];
        return deliver(match);
    });
}

} // namespace

Matcher::Matcher(std::shared_ptr<const Language> language, const MatchOptions& options, const Input& like,
                 const Control& control)
    : m_language(std::move(language)), m_options(options), m_records(!like.records.empty()),
      m_plannedSize(like.text->size())
{
    const Stopwatch clock;
    m_options.isa = resolve(options.isa);
    const Task task{*m_language, scopeOf(options.mode, m_records), m_options, control};
    if (options.mode == Mode::Spans) {
        m_spans = std::make_shared<const SpanFinder>(task, *like.text);
        m_plan = m_spans->plan();
    } else {
        m_plan = std::make_shared<const Plan>(plan(task, *like.text));
    }
    m_buildSeconds = clock.seconds();
}

bool Matcher::suits(const Input& input) const
{
    return input.records.empty() != m_records &&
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

std::size_t Matcher::bytes() const
{
    return m_spans ? m_spans->bytes() : m_plan->method->traits().bytes;
}

MatchResult Matcher::scan(const Input& input, const Control& control, const MatchSink& sink,
                          Journal* journal) const
{
    const Text& text = *input.text;
    const MatchSink deliver = withRecords(sink, input.records);
    if (control.progress != nullptr)
        control.progress->restart(text.size());
    const Stopwatch clock;
    if (m_spans) {
        MatchResult result = m_spans->scan(text, control, deliver, journal);
        result.bytes = text.size();
        result.seconds = clock.seconds();
        return result;
    }

    const Scope scope = scopeOf(m_options.mode, m_records);
    const bool wholeText = scope.goal == Goal::Whole && !m_records;
    const Offset lineBreak = wholeText ? finalLineBreak(text) : 0;
    ChunkedScan scan({*m_plan->method, text, text.size() - (m_options.trim ? lineBreak : 0), scope.framing,
                      scope.goal == Goal::Search && !m_records && seesFinalNewline(*m_language),
                      m_options.chunkSize, m_options.reduction, journal},
                     control);
    MatchResult result{
        .count = scan.count(), .bytes = text.size(), .threads = scan.threads(), .seconds = clock.seconds()};
    if (wholeText && result.count == 0) {
        result.diedAt = scan.diedAt();
        result.onlyLineBreakToBlame =
            !m_options.trim && lineBreak > 0 && scan.acceptsAt(text.size() - lineBreak);
    }
    if (m_options.perPattern)
        result.perPattern.assign(m_language->patterns.size(),
                                 m_language->patterns.size() == 1 ? result.count : 0);
    if (result.count > 0 && (sink || result.perPattern.size() > 1))
        describeHits(scan, *m_language, scope, text, control, deliver, result.perPattern);
    return result;
}

} // namespace automata
