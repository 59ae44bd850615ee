#include "core/formats/source.h"
#include "core/match/matcher.h"
#include "core/match/spans/span_dfa.h"
#include "core/support/wording.h"
#include "tests/support/growing_matches.h"
#include "tests/support/matching.h"
#include "tests/support/oracle.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"
#include "tests/support/span_oracle.h"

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
    IdVector<PatternId, std::uint64_t> perPattern(language->patterns.size(), 0);
    for (const Match& match : expected)
        ++perPattern[match.pattern];
    options.perPattern = true;
    if (Matcher(language, options, input).scan(input, control).perPattern != perPattern)
        return "the counts of the patterns differ";
    options.lists = true;
    const Matcher matcher(language, options, input);
    std::vector<Match> listed;
    (void)matcher.scan(input, control, [&](const Match& match) {
        listed.push_back(match);
        return true;
    });
    if (listed != expected)
        return fmt::format("listed {} for {}", printable(shown(listed)), printable(shown(expected)));
    std::size_t told = 0;
    const MatchResult result = matcher.scan(input, control, [&](const Match&) { return ++told < 2; });
    if (result.perPattern != perPattern || told != std::min<std::size_t>(2, expected.size()))
        return "a sink that refuses changes the result";
    return {};
}

std::string spansAtEveryChunkSize(const std::shared_ptr<const Language>& language, const std::string& text)
{
    std::string whole = shown(matchText(language, {.mode = Mode::Spans}, text).matches);
    for (Offset size = 1; size < text.size(); ++size)
        if (shown(matchText(language, {.mode = Mode::Spans, .chunkSize = size}, text, 3).matches) != whole)
            return fmt::format("chunks of {} differ", size);
    return whole;
}

/// What a plain walk of the span DFA accepts; nothing if the run is lost.
std::optional<std::vector<Hit>> hitsOfDfa(const SpanDfa& spans, const Input& input)
{
    const Dfa& dfa = spans.dfa;
    std::vector<Hit> hits;
    StateId state = kStart;
    const std::string text = input.text->copy(0, input.text->size());
    for (Offset at = 0; at < text.size(); ++at) {
        const ClassId symbol = dfa.alphabet->classOf(asBytes(text)[at]).value();
        appendHits(dfa.accepts[state], dfa.alphabet->kind(symbol), at, hits);
        state = dfa.next(state, symbol);
    }
    if (state == spans.lost || std::ranges::count(dfa.accepts[state], SpanDfa::kLost, &Accept::pattern) > 0)
        return std::nullopt;
    if (input.records.empty())
        appendHits(dfa.accepts[state], After::End, text.size(), hits);
    return hits;
}

std::optional<std::vector<std::uint64_t>> countedByDfa(const SpanDfa& spans, std::size_t patterns,
                                                       const Input& input)
{
    const auto hits = hitsOfDfa(spans, input);
    if (!hits)
        return std::nullopt;
    std::vector<std::uint64_t> counts(patterns);
    for (const Hit& hit : *hits)
        ++counts[raw(hit.pattern) % patterns];
    return counts;
}

std::optional<std::vector<Match>> listedByDfa(const SpanDfa& spans, const Input& input)
{
    const auto hits = hitsOfDfa(spans, input);
    if (!hits)
        return std::nullopt;
    std::vector<Match> matches;
    Offset announced = 0;
    for (const Hit& hit : *hits) {
        for (const SpanEvent& event : spans.events[hit.pattern]) {
            const Offset start = event.start == SpanEvent::kAnnounced ? announced : hit.end - event.start;
            if (event.pattern == SpanEvent::kNone)
                announced = start;
            else
                matches.push_back({event.pattern, start, hit.end - event.end});
        }
    }
    return matches;
}

std::string repeatedTo(std::size_t size, const std::string& piece)
{
    std::string text;
    while (text.size() < size)
        text += piece;
    return text;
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
        const SpanDfa counting =
            buildSpanDfa({*language, Framing::Text, {}}, SpanDfa::Use::Count, 2, 1e9, {}).value();
        QVERIFY(countedByDfa(counting, 2, typedInput("aabcabcdb")) == (std::vector<std::uint64_t>{3, 2}));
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
                                               ? oracleInRecords(*language, Mode::Spans, text)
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

    /// Span DFAs, lanes, dense blocks and hits that find no room, against one walk of the DFA.
    void shortcutsChangeNothing()
    {
        for (unsigned seed = 0; seed < seedCount(8); ++seed) {
            RandomCases cases(seed);
            const std::vector<std::string> patterns = cases.patterns(2, 4);
            const auto language = languageOf(patterns);
            std::string text;
            while (text.size() < 80 * kKiB)
                text += cases.text(30) + std::string(seed % 2 == 0 ? cases.below(16 * kKiB) : 0, '-');
            const auto expected =
                matchText(language, {.mode = Mode::Spans, .engine = Engine::Dfa}, text).matches;
            const MatchOptions options{.engine = seed % 4 < 2 ? Engine::Auto : Engine::LazySfa,
                                       .chunkSize = seed % 5 < 2 ? 0U : 9000U};
            const Control control{.budget = {.maxBytes = seed % 3 == 0 ? 1 : 64 * kMiB}, .threads = 2};
            const std::string difference =
                spanDifference(language, options, typedInput(text), control, expected);
            QVERIFY2(difference.empty(), fmt::format("seed {}: {}", seed, difference).c_str());
        }
    }

    void theSpanDfaAgreesWithBacktracking()
    {
        unsigned compared = 0;
        unsigned listed = 0;
        for (unsigned seed = 0; seed < seedCount(120); ++seed) {
            RandomCases cases(seed);
            const std::vector<std::string> patterns =
                seed % 3 == 0 ? boundedPatterns(cases) : cases.patterns(2);
            const auto language = languageOf(patterns);
            if (loopsOverEmptyWord(*language))
                continue;
            const bool records = seed % 4 == 0;
            const OrderedNfa ordered(*language, records ? Framing::Records : Framing::Text, {});
            const auto counting = buildSpanDfa(ordered, SpanDfa::Use::Count, patterns.size(), 3e6, {});
            const auto listing = buildSpanDfa(ordered, SpanDfa::Use::List, patterns.size(), 3e6, {});
            const bool endsAreSpans = matchesNeverOverlap(ordered, {});
            for (int round = 0; counting && round < 4; ++round) {
                const std::string text = cases.text(20);
                const auto [input, expected] =
                    records ? oracleInRecords(*language, Mode::Spans, text)
                            : std::pair(typedInput(text), oracleSpans(*language, text));
                std::vector<std::uint64_t> counts(patterns.size());
                for (const Match& match : expected)
                    ++counts[raw(match.pattern)];
                const auto counted = countedByDfa(*counting, patterns.size(), input);
                compared += counted ? 1 : 0;
                const std::string what =
                    fmt::format("seed {}, {} on {}", seed, fmt::join(patterns, "  "), printable(text));
                QVERIFY2(!counted || counted == counts, what.c_str());
                const auto spans = listing ? listedByDfa(*listing, input) : std::nullopt;
                listed += spans ? 1 : 0;
                QVERIFY2(!spans || shown(*spans) == shown(expected), what.c_str());
                QVERIFY2(!endsAreSpans || records || oracleEnds(*language, text).size() == expected.size(),
                         what.c_str());
            }
        }
        QVERIFY(compared > 200 && listed > 100);
    }

    /// The oracle is quick on these, so the texts can be longer than a tile.
    void boundedAndFixedLengthsAgreeWithBacktracking()
    {
        for (unsigned seed = 0; seed < seedCount(24); ++seed) {
            RandomCases cases(seed);
            std::vector<std::string> patterns =
                seed % 2 == 0 ? boundedPatterns(cases) : equallyLongPatterns(cases);
            if (seed % 4 == 1)
                patterns.push_back(equallyLongPatterns(cases).front());
            const auto language =
                languageOf(patterns, {.unit = seed % 8 == 0 ? Unit::Character : Unit::Byte});
            std::string text;
            while (text.size() < (seed % 6 == 0 ? 40 * kKiB : 300))
                text += cases.text(200) + std::string(cases.below(200), '-');
            const MatchOptions options{.chunkSize = 1 + cases.below(text.size())};
            const std::string difference = spanDifference(language, options, typedInput(text), {.threads = 2},
                                                          oracleSpans(*language, text));
            QVERIFY2(difference.empty(),
                     fmt::format("seed {}, {}: {}", seed, fmt::join(patterns, "  "), difference).c_str());
        }
    }

    void autoCountsByTheCheapestWay_data()
    {
        QTest::addColumn<QString>("pattern");
        QTest::addColumn<QString>("piece");
        QTest::addColumn<QString>("way");
        const auto row = [](const char* pattern, const std::string& piece, const char* way) {
            QTest::newRow(pattern) << pattern << QString::fromStdString(piece) << way;
        };
        row("Holmes", "Holmes and Watson ", "ends");
        row("\\w+", "Holmes and Watson ", "span DFA");
        row("Hol\\w+", "Holmes" + std::string(3000, '-'), "span DFA behind a prefilter");
        row("/\\*.*?\\*/|\\w", "a /* bcdefghijklmnopq */ ", "span DFA");
        row("a.*b|.", "aaaaaaaaaaaaaaaaaaaaaaaa\n", "picked");
        row(".*a.{30}", "abbabaaabbbabbaababaabbbbaababbbab", "picked");
    }

    void autoCountsByTheCheapestWay()
    {
        QFETCH(const QString, pattern);
        QFETCH(const QString, piece);
        QFETCH(const QString, way);
        const auto language = languageOf({pattern.toStdString()}, {.unit = Unit::Byte});
        const Matcher matcher(language, {Mode::Spans},
                              typedInput(repeatedTo(16 * kMiB, piece.toStdString())));
        QCOMPARE(matcher.runsSpanDfa(), way.startsWith("span DFA"));
        QCOMPARE(matcher.picksSpans(), way == "picked");
        QVERIFY(!way.endsWith("prefilter") || matcher.engine() == "prefilter" || !isSupported(Isa::Avx2));
        const std::string text = repeatedTo(20 * kKiB, piece.toStdString());
        const MatchResult result = matcher.scan(typedInput(text), {.threads = 2});
        QCOMPARE(result.count, matchText(language, {Mode::Spans}, text).matches.size());
        QVERIFY(!result.redoneBy);
    }

    /// A comment that is never closed leaves more matches open than the span DFA holds.
    void aLostCountIsMadeGood()
    {
        const auto language = languageOf({"/\\*.*?\\*/|\\w"}, {.unit = Unit::Byte});
        const Matcher matcher(language, {Mode::Spans}, typedInput(repeatedTo(16 * kMiB, "a /* b */ ")));
        QVERIFY(matcher.runsSpanDfa());
        for (const std::string ending : {"", "\nab"}) {
            const MatchResult result = matcher.scan(typedInput("a /* " + std::string(40, 'b') + ending));
            QCOMPARE(result.count, ending.empty() ? 41U : 43U);
            QVERIFY(result.redoneBy && result.redoneBy->picksSpans());
        }
    }

    /// Starts that lie far back, and a run that is lost after some spans were listed.
    void aSpanDfaLists()
    {
        const std::string word = repeatedTo(10 * kKiB, "0123456789");
        const auto language = languageOf({"([0-4]{5}[5-9]{5})*"});
        const Matcher matcher(language, {.mode = Mode::Spans, .lists = true},
                              typedInput(repeatedTo(4 * kMiB, word)));
        QVERIFY(matcher.runsSpanDfa());
        for (const std::string ending : {"", "-01", "-012345678-"}) {
            const std::string text = fmt::format("{0}-{0}{1}", word, ending);
            std::vector<Match> listed;
            const MatchResult result =
                matcher.scan(typedInput(text), {.threads = 2}, [&](const Match& match) {
                    listed.push_back(match);
                    return true;
                });
            QCOMPARE(shown(listed), shown(matchText(language, {Mode::Spans, Engine::Dfa}, text).matches));
            QCOMPARE(result.count, listed.size());
            QCOMPARE(result.redoneBy != nullptr, ending.size() > 8);
        }
    }

    /// Without a barrier, a match at the very end decides about the text many tiles before it.
    void aLateEndReachesBack()
    {
        const auto language = languageOf({"(?s)<.*>", "[^<]{3}x", "y[^\\n]*"}, {.unit = Unit::Byte});
        const std::string middle = repeatedTo(150 * kKiB, "---x-y--\n" + std::string(5000, '-'));
        for (const std::size_t memory : {std::size_t{1}, 2 * kKiB, 64 * kMiB}) {
            const Control control{{.maxBytes = memory}, 2};
            const std::string closed = "<" + middle + ">y";
            QCOMPARE(spanDifference(language, {}, typedInput(closed), control,
                                    {{PatternId{0}, 0, closed.size() - 1},
                                     {PatternId{2}, closed.size() - 1, closed.size()}}),
                     "");
            std::vector<Match> expected;
            for (Offset at = 1; at < middle.size(); at += 5009)
                expected.insert(expected.end(), {{PatternId{1}, at, at + 4}, {PatternId{2}, at + 5, at + 8}});
            QCOMPARE(spanDifference(language, {}, typedInput("<" + middle), control, expected), "");
        }
    }

    /// Loops that are passed by words of the streams, against short chunks.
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

    /// Every match stays open to the end of the line, far more of them than a span DFA can hold.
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
        // The chunks count the ends of all matches, but for the one at the end of the text.
        std::uint64_t count = 0;
        for (const Timeline::ChunkRun& chunk : timeline.chunks)
            count += chunk.count;
        QCOMPARE(count, 11U);

        std::stop_source stop;
        const MatchSink cancel = [&](const Match&) { return stop.request_stop(); };
        QVERIFY_THROWS_EXCEPTION(Halted, (void)matcher.scan(input, {.stop = stop.get_token()}, cancel));
    }
};

AUTOMATA_TEST(SpansTest)
#include "spans_test.moc"
