#include "core/formats/source.h"
#include "core/match/engines/engines.h"
#include "core/match/matcher.h"
#include "core/match/spans/span_scan.h"
#include "core/support/wording.h"
#include "tests/core/spans/span_oracle.h"
#include "tests/support/growing_matches.h"
#include "tests/support/matching.h"
#include "tests/support/oracle.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"

#include <fmt/format.h>

#include <utility>

using namespace automata;
using namespace automata::testing;

namespace {

/// "0-2 3-3", with the pattern after a colon unless it is the first.
std::string shown(const std::vector<Match>& matches)
{
    std::vector<std::string> parts;
    parts.reserve(matches.size());
    for (const Match& match : matches)
        parts.push_back(fmt::format("{}-{}", match.start.value(), match.end) +
                        (raw(match.pattern) == 0 ? "" : fmt::format(":{}", raw(match.pattern))));
    return fmt::format("{}", fmt::join(parts, " "));
}

/// Lists, counts, and counts for each pattern, which take different paths. Gives what differs, or nothing.
std::string spanDifference(const std::shared_ptr<const Language>& language, MatchOptions options,
                           const Input& input, const Control& control, const std::vector<Match>& expected)
{
    options.mode = Mode::Spans;
    if (const auto count = Matcher(language, options, input).scan(input, control).count;
        count != expected.size())
        return fmt::format("counted {} for {}", count, expected.size());
    options.perPattern = true;
    const Matcher matcher(language, options, input);
    std::vector<Match> listed;
    (void)matcher.scan(input, control, [&](const Match& match) {
        listed.push_back(match);
        return true;
    });
    if (listed != expected)
        return fmt::format("listed {} for {}", printable(shown(listed)), printable(shown(expected)));
    IdVector<PatternId, std::uint64_t> perPattern(language->patterns.size(), 0);
    for (const Match& match : expected)
        ++perPattern[match.pattern];
    std::size_t told = 0;
    const MatchResult result = matcher.scan(input, control, [&](const Match&) { return ++told < 2; });
    if (result.perPattern != perPattern || told != std::min<std::size_t>(2, expected.size()))
        return "a sink that refuses changes the result";
    return {};
}

/// Takes each line as a FASTA record.
std::pair<Input, std::vector<Match>> spansInRecords(const Language& language, const std::string& text)
{
    Input input = typedInput(text + '\n');
    std::vector<Match> matches;
    for (std::size_t begin = 0, end = 0; begin <= text.size(); begin = end + 1) {
        end = std::min(text.find('\n', begin), text.size());
        for (const Match& match : oracleSpans(language, text.substr(begin, end - begin)))
            matches.push_back(
                {match.pattern, begin + *match.start, begin + match.end, 0, input.records.size()});
        input.records.push_back({"record", begin});
    }
    return {input, matches};
}

std::string spansAtEveryChunkSize(const std::shared_ptr<const Language>& language, const std::string& text)
{
    std::string whole = shown(matchText(language, {.mode = Mode::Spans}, text).matches);
    for (Offset size = 1; size < text.size(); ++size)
        if (shown(matchText(language, {.mode = Mode::Spans, .chunkSize = size}, text, 3).matches) != whole)
            return fmt::format("chunks of {} differ", size);
    return whole;
}

/// Searches as `auto` does in a long text, led by the ends that a first pass lists or, without guidance, by
/// probes.
std::pair<std::uint64_t, std::vector<Match>> spansByEnds(const Language& language, const Input& input,
                                                         Offset chunkSize,
                                                         std::optional<spans::Guidance> guidance,
                                                         spans::Detail detail)
{
    const Control control{.threads = 2};
    const MatchOptions options{.mode = Mode::Spans};
    const Scope scope{Goal::Search, input.records.empty() ? Framing::Text : Framing::Records};
    spans::Strategy strategy{.program = {language, scope.framing, control},
                             .firstPass = plan({language, scope, options, control}, *input.text).method,
                             .firstPassIsNamed = true,
                             .guidance = guidance.value_or(spans::Guidance::Ends)};
    if (!guidance)
        strategy.skimming = spans::skimmingFor({language, scope, options, control}, strategy.program,
                                               asBytes(input.text->copy(0, input.text->size())), 100);
    strategy.matchesNeverOverlap = spans::SpanDfa(strategy.program, kMiB, control).matchesNeverOverlap();
    std::vector<Match> matches;
    const MatchSink keep = [&](const Match& match) {
        matches.push_back(match);
        return true;
    };
    const MatchSink sink = detail == spans::Detail::Starts ? keep : MatchSink();
    spans::Ledger ledger(sink, 0, kMiB);
    spans::scanChunks({strategy, *input.text, chunkSize}, ledger, control);
    return {std::move(ledger).result().count, matches};
}

/// Gives what differs in the list or the count, or nothing. A quarter of the texts are taken as records.
std::string guidedDifference(const Language& language, const std::string& text,
                             std::optional<spans::Guidance> guidance, RandomCases& cases)
{
    const auto [input, expected] = cases.below(4) == 0
                                       ? spansInRecords(language, text)
                                       : std::pair(typedInput(text), oracleSpans(language, text));
    const Offset chunkSize = 1 + cases.below(text.size() + 1);
    const auto listed = spansByEnds(language, input, chunkSize, guidance, spans::Detail::Starts).second;
    const auto count = spansByEnds(language, input, chunkSize, guidance, spans::Detail::Count).first;
    if (shown(listed) == shown(expected) && count == expected.size())
        return {};
    return fmt::format("on {}, counted {} and listed {} for {}", printable(text), count, shown(listed),
                       shown(expected));
}

/// Patterns whose matches are bounded and not empty, with choices between lengths.
std::vector<std::string> boundedPatterns(RandomCases& cases)
{
    const std::array firsts{"a", "b", "[ab]", "\\b.", "(?:a|ab)", "(?:bc|b)", "[^a]{1,3}?"};
    const std::array others{"a", "[bc]", ".?", ".{0,4}", ".{1,3}?", "(?:ab|a)", "(?:|b)", "\\B", "(?m:$)"};
    std::vector<std::string> patterns(1 + cases.below(4));
    for (std::string& pattern : patterns) {
        pattern = firsts[cases.below(firsts.size())];
        for (std::size_t rest = cases.below(4); rest > 0; --rest)
            pattern += others[cases.below(others.size())];
    }
    return patterns;
}

/// Patterns whose matches are all equally long, and may overlap.
std::vector<std::string> equallyLongPatterns(RandomCases& cases)
{
    const std::array atoms{"a", "b", "[ab]", "[^a]", "(?s:.)", "(?:a|c)", "\\b.", "[ab]\\B", "(?m:.$)"};
    const std::size_t length = 1 + cases.below(4);
    std::vector<std::string> patterns(1 + cases.below(3));
    for (std::string& pattern : patterns)
        for (std::size_t i = 0; i < length; ++i)
            pattern += atoms[cases.below(atoms.size())];
    return patterns;
}

} // namespace

class SpansTest : public QObject {
    Q_OBJECT

private slots:
    void examples_data()
    {
        QTest::addColumn<QStringList>("patterns");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("spans");
        const auto row = [](const char* name, const QStringList& patterns, const char* text,
                            const char* spans) { QTest::newRow(name) << patterns << text << spans; };
        row("first, not longest", {"a|ab"}, "abab", "0-1 2-3");
        row("lazy", {"<.+?>"}, "<a><b>", "0-3 3-6");
        row("empty after a match", {"a*"}, "baab", "0-0 1-3 4-4");
        row("empty by characters", {""}, "é€", "0-0 2-2 5-5");
        row("empty text", {"x*"}, "", "0-0");
        row("an empty round leaves the loop", {"(|a)*"}, "aa", "0-0 1-1 2-2");
        row("an empty round comes last", {"(a|)+"}, "aab", "0-2 3-3");
        row("a dropped match still wins its place", {"a|\\b|\\s+"}, "a  ", "0-1 2-3");
        row("patterns in order", {"ab", "abc", "c"}, "abcc", "0-2 2-3:2 3-4:2");
        row("cancelled late", {"a.*b|."}, "axxxbx\naxx", "0-5 5-6 7-8 8-9 9-10");
        row("parity", {"a(..)*b|."}, "aaaab", "0-1 1-5");
        row("assertions see past the match before", {"\\Ba|^b"}, "baab a", "0-1 1-2 2-3");
    }

    void examples()
    {
        QFETCH(QStringList, patterns);
        QFETCH(QString, text);
        QFETCH(QString, spans);
        std::vector<std::string> texts;
        for (const QString& pattern : patterns)
            texts.push_back(pattern.toStdString());
        QCOMPARE(QString::fromStdString(spansAtEveryChunkSize(languageOf(texts), text.toStdString())), spans);
    }

    void alphabetAndInvalidBytes()
    {
        QVERIFY(spansAtEveryChunkSize(languageOf({".+"}, {}, "ab"), "abcba") == "0-2 3-5");
        QVERIFY(spansAtEveryChunkSize(languageOf({".+"}), "a\xFF\xC3z") == "0-1 3-4");
        QVERIFY(spansAtEveryChunkSize(languageOf({".+"}, {.unit = Unit::Byte}), "a\xFF\xC3z") == "0-4");
    }

    /// a | ab | abcd, with the shortest first, and then the pattern b.
    void drawnAutomataPreferTheLongest()
    {
        auto drawing = std::make_shared<Drawing>();
        drawing->states = {{.initial = true}, {.accepting = true}, {}, {.accepting = true}};
        drawing->edges = {{kStart, StateId{1}, {SymbolSet('a')}},
                          {kStart, StateId{2}, {}},
                          {StateId{2}, StateId{3}, {SymbolSet('a'), SymbolSet('b')}},
                          {StateId{3}, StateId{1}, {SymbolSet('c'), SymbolSet('d')}}};
        const auto language =
            std::make_shared<const Language>(load({{{.drawing = drawing}, {.text = "b|c"}}}));
        QVERIFY(spansAtEveryChunkSize(language, "aabcabcdb") == "0-1 1-3 3-4:1 4-8 8-9:1");
    }

    void agreesWithBacktracking()
    {
        for (unsigned seed = 0; seed < seedCount(200); ++seed) {
            RandomCases cases(seed,
                              seed % 4 == 0 ? RandomCases::Features::Textbook : RandomCases::Features::All);
            const std::vector<std::string> patterns = cases.patterns(3);
            const auto language = languageOf(
                patterns, {.unit = seed % 5 == 1 ? Unit::Byte : Unit::Character, .pcre = seed % 3 == 1});
            if (loopsOverEmptyWord(*language))
                continue;
            const std::string text = cases.text(20);
            const auto [input, expected] = cases.below(4) == 0
                                               ? spansInRecords(*language, text)
                                               : std::pair(typedInput(text), oracleSpans(*language, text));
            const MatchOptions options{.engine = seed % 2 == 0 ? Engine::Auto : Engine::Nfa,
                                       .chunkSize = 1 + cases.below(cases.below(2) == 0 ? 3 : 30)};
            const Control control{.threads = static_cast<int>(1 + cases.below(4))};
            const std::string difference = spanDifference(language, options, input, control, expected);
            QVERIFY2(difference.empty(), fmt::format("seed {}, {} on {}: {}", seed, fmt::join(patterns, "  "),
                                                     printable(text), difference)
                                             .c_str());
        }
    }

    /// Lanes, the first pass and a cache that overflows, against short chunks, which use none of them.
    void shortcutsChangeNothing()
    {
        for (unsigned seed = 0; seed < seedCount(8); ++seed) {
            RandomCases cases(seed);
            const std::vector<std::string> patterns = cases.patterns(2, 4);
            const auto language = languageOf(patterns);
            std::string text;
            while (text.size() < 20 * kKiB)
                text += cases.text(30) + std::string(seed % 2 == 0 ? cases.below(16 * kKiB) : 0, '-');
            const auto expected = matchText(language, {.mode = Mode::Spans, .chunkSize = 4000}, text).matches;
            const MatchOptions options{.engine = seed % 4 == 1 ? Engine::Auto : Engine::LazySfa,
                                       .chunkSize = 9000};
            const Control control{.budget = {.maxBytes = seed % 3 == 0 ? 1 : 64 * kMiB}, .threads = 2};
            const std::string difference =
                spanDifference(language, options, typedInput(text), control, expected);
            QVERIFY2(difference.empty(), fmt::format("seed {}: {}", seed, difference).c_str());
        }
    }

    void listedEndsLeadToTheSameSpans()
    {
        for (unsigned seed = 0; seed < seedCount(60); ++seed) {
            RandomCases cases(seed);
            const bool equal = seed % 3 == 0;
            const std::vector<std::string> patterns = equal ? equallyLongPatterns(cases) : cases.patterns(2);
            const auto language = languageOf(patterns, {.unit = equal ? Unit::Byte : Unit::Character});
            if (loopsOverEmptyWord(*language))
                continue;
            // The oracle may take exponential time on loops, so their text is short.
            std::string text;
            for (int part = 0; part < (equal ? 8 : 2); ++part)
                text += cases.text(8) + std::string(cases.below(6), '-');
            const std::string difference = guidedDifference(*language, text, spans::Guidance::Ends, cases);
            QVERIFY2(difference.empty(),
                     fmt::format("seed {}, {} {}", seed, fmt::join(patterns, "  "), difference).c_str());
        }
    }

    void spansPickedFromEndsAreTheSame()
    {
        for (unsigned seed = 0; seed < seedCount(30); ++seed) {
            RandomCases cases(seed);
            const std::vector<std::string> patterns = boundedPatterns(cases);
            const auto language =
                languageOf(patterns, {.unit = seed % 4 == 0 ? Unit::Character : Unit::Byte});
            const std::string text = cases.text(200) + cases.text(200);
            const std::string difference = guidedDifference(*language, text, spans::Guidance::Claims, cases);
            QVERIFY2(difference.empty(),
                     fmt::format("seed {}, {} {}", seed, fmt::join(patterns, "  "), difference).c_str());
        }
    }

    void skimmingFindsTheSameSpans()
    {
        for (unsigned seed = 0; seed < seedCount(30); ++seed) {
            RandomCases cases(seed);
            const bool bounded = seed % 2 == 0;
            const std::vector<std::string> patterns = bounded ? boundedPatterns(cases) : cases.patterns(2);
            const auto language = languageOf(patterns);
            if (loopsOverEmptyWord(*language))
                continue;
            // Line breaks keep the oracle's loops short.
            std::string text;
            for (int part = 0; part < (bounded ? 12 : 2); ++part)
                text += cases.text(8) + std::string(cases.below(bounded ? 30 : 8), '\n');
            const std::string difference = guidedDifference(*language, text, std::nullopt, cases);
            QVERIFY2(difference.empty(),
                     fmt::format("seed {}, {} {}", seed, fmt::join(patterns, "  "), difference).c_str());
        }
    }

    /// Strides and waypoints, against short chunks, which use neither.
    void growingMatchesChangeNothing()
    {
        const std::vector<Isa> isas = supportedIsas();
        for (unsigned seed = 0; seed < seedCount(6); ++seed) {
            RandomCases cases(seed, RandomCases::Features::Textbook);
            const auto [patterns, text] = growingMatches(cases, 24 * kKiB);
            const auto language = languageOf(patterns, {.unit = Unit::Byte});
            const auto expected = matchText(language, {.mode = Mode::Spans, .chunkSize = 4000}, text).matches;
            MatchOptions options{.chunkSize = seed % 2 == 0 ? 0U : 11'000U};
            options.isa = isas[seed % isas.size()];
            const Control control{.budget = {.maxBytes = seed % 5 == 4 ? 1 : 64 * kMiB}, .threads = 2};
            const std::string difference =
                spanDifference(language, options, typedInput(text), control, expected);
            QVERIFY2(difference.empty(), fmt::format("seed {}: {}", seed, difference).c_str());
        }
    }

    /// Every match stays open to the end of the line, far more of them than a state or the budget can hold.
    void longUndecidedStretches()
    {
        const auto language = languageOf({"a(..)*b", "."});
        const std::size_t length = 4000;
        for (const std::string ending : {"", "b", "\n", "xb\naa"}) {
            const std::string text = std::string(length, 'a') + ending;
            std::vector<Match> expected;
            for (std::size_t at = 0; at < text.size(); ++at) {
                if (const std::size_t b = text.find('b', at); b != std::string::npos && (b - at) % 2 == 1)
                    expected.push_back({PatternId{0}, std::exchange(at, b), b + 1});
                else if (text[at] != '\n')
                    expected.push_back({PatternId{1}, at, at + 1});
            }
            const Control control{.budget = {.maxBytes = 16 * kKiB}, .threads = 2};
            const std::string difference =
                spanDifference(language, {.chunkSize = 700}, typedInput(text), control, expected);
            QVERIFY2(difference.empty(), difference.c_str());
        }
    }

    void aNamedEngineRunsOrHalts()
    {
        const auto language = languageOf({"a.{12}b"});
        const Input input = typedInput("a------------b");
        const MatchOptions options{.mode = Mode::Spans, .engine = Engine::Dfa};
        QVERIFY_THROWS_EXCEPTION(Halted, Matcher(language, options, input, {.budget = {.maxStates = 50}}));
        QCOMPARE(Matcher(language, {.mode = Mode::Spans}, input, {.budget = {1, 1}}).scan(input).count, 1U);
        QVERIFY(matchText(languageOf({"ab"}), options, "ab").engine == "dfa");
    }

    void reportsChunksAndProgress()
    {
        const Input input = typedInput("aaaaa aaa aaaaaaa");
        const Matcher matcher(languageOf({"aa"}), {.mode = Mode::Spans, .chunkSize = 3}, input);
        QVERIFY(matcher.bytes() > 0);
        Progress progress;
        Journal journal;
        QCOMPARE(matcher.scan(input, {.threads = 3, .progress = &progress}, {}, &journal).count, 6U);
        QCOMPARE(progress.done(), input.text->size());
        const Timeline timeline = journal.snapshot();
        QCOMPARE(timeline.chunks.size(), 6U);
        std::uint64_t count = 0;
        for (const Timeline::ChunkRun& chunk : timeline.chunks)
            count += chunk.count;
        QCOMPARE(count, 6U);

        std::stop_source stop;
        const MatchSink cancel = [&](const Match&) { return stop.request_stop(); };
        QVERIFY_THROWS_EXCEPTION(Halted, (void)matcher.scan(input, {.stop = stop.get_token()}, cancel));
    }
};

AUTOMATA_TEST(SpansTest)
#include "spans_test.moc"
