#include "tests/support/matching.h"
#include "tests/support/oracle.h"
#include "tests/support/registry.h"

using namespace automata;
using namespace automata::testing;

class MatcherTest : public QObject {
    Q_OBJECT

private slots:
    void theReductionTreeHoldsTheRealMappings()
    {
        Journal journal;
        const auto outcome =
            matchText(languageOf({"(ab)*"}), {.mode = Mode::Whole, .engine = Engine::Sfa, .chunkSize = 3},
                      "abababababab", 1, &journal);
        QCOMPARE(outcome.result.count, 1U);
        const Timeline timeline = journal.snapshot();
        std::string titles;
        for (const auto& run : timeline.chunks)
            titles += run.picture.title;
        for (const auto& join : timeline.joins)
            titles += " " + join.picture.title;
        QCOMPARE(titles, "f1f2f1f2 f4 f4 f4");
        QCOMPARE(timeline.joins.back().middle, 2U);
        QCOMPARE(timeline.chunks[1].route->from, Config{StateId{1}});
    }

    void aRejectedTextSaysWhereItDied()
    {
        const auto language = languageOf({"(ab)*"});
        for (const Engine engine : {Engine::Auto, Engine::Dfa, Engine::Sfa, Engine::Nfa}) {
            for (const Offset chunkSize : {1, 2, 100}) {
                const auto run = [&](const char* text, bool trim = false) {
                    return matchText(
                               language,
                               {.mode = Mode::Whole, .engine = engine, .chunkSize = chunkSize, .trim = trim},
                               text, 2)
                        .result;
                };
                QCOMPARE(run("abbab\n").diedAt, 2U);
                QVERIFY(!run("abbab\n").onlyLineBreakToBlame);
                QCOMPARE(run("aba").diedAt, std::nullopt);
                QVERIFY(run("abab\r\n").onlyLineBreakToBlame);
                QVERIFY(run("\n").onlyLineBreakToBlame);
                QCOMPARE(run("abab\r\n", true).count, 1U);
                QCOMPARE(run("abab\n\n", true).count, 0U);
                QCOMPARE(run("").count, 1U);
            }
        }
    }

    void aLargeTextThatDiesAtOnceIsNotReadOn()
    {
        Progress progress;
        const Input input = typedInput(std::string(4 * kMiB, 'a'));
        const MatchResult result = Matcher(languageOf({"(ab)*"}), {Mode::Whole}, input)
                                       .scan(input, {.threads = 2, .progress = &progress});
        QCOMPARE(result.diedAt, 1U);
        QVERIFY(progress.done() < kMiB);
    }

    void anAnchoredSearchStopsWhenNothingCanMatch()
    {
        const auto language = languageOf({"^a+", "(?:\\Aab|^b)c?"});
        const Input input = typedInput("aab" + std::string(2 * kMiB, 'a'));
        for (const Engine engine : allOf<Engine>()) {
            for (const Mode mode : {Mode::Ends, Mode::Spans}) {
                Progress progress;
                QCOMPARE(Matcher(language, {mode, engine}, input)
                             .scan(input, {.threads = 2, .progress = &progress})
                             .count,
                         mode == Mode::Ends ? 2U : 1U);
                QVERIFY2(progress.done() < kKiB, nameOf(engine).data());
            }
        }
    }

    /// Lines cross blocks and chunks, and with no room for hits, every block is listed a second time.
    void linesAreNumberedInAnyMemory()
    {
        std::string text;
        std::vector<Match> expected;
        for (std::uint64_t line = 1; text.size() < 300 * kKiB; ++line) {
            const Offset start = text.size();
            text += std::string(line % 50 == 0 ? 70'000 : line * 37 % 90, '-') + (line % 3 == 0 ? "" : "x");
            if (line % 3 != 0)
                expected.push_back({{}, start, text.size(), line});
            text += line % 2 == 0 ? "\r\n" : "\n";
        }
        const Input input = typedInput(text);
        for (const Engine engine : {Engine::Auto, Engine::Dfa, Engine::Sfa}) {
            // With the last size, a chunk ends between a CR and its LF.
            for (const Offset chunkSize : {Offset{0}, Offset{5000}, expected[1].end + 1}) {
                for (const std::size_t memory : {std::size_t{1}, 64 * kMiB}) {
                    std::vector<Match> listed;
                    std::ignore =
                        Matcher(languageOf({"x"}), {.engine = engine, .chunkSize = chunkSize}, input)
                            .scan(input, {{.maxBytes = memory}, 2}, [&](const Match& match) {
                                listed.push_back(match);
                                return true;
                            });
                    QVERIFY(listed == expected);
                }
            }
        }
    }

    void linesComeWithTheirRangeAndPatterns()
    {
        const auto outcome =
            matchText(languageOf({"x$", "b"}), {.chunkSize = 2, .perPattern = true}, "ab\r\n\nbx\r\nno\nx");
        const std::vector<Match> expected{
            {PatternId{1}, 0, 2, 1}, {PatternId{0}, 5, 7, 3}, {PatternId{0}, 12, 13, 5}};
        QVERIFY(outcome.matches == expected);
        QCOMPARE(outcome.result.perPattern[PatternId{0}], 2U);
        QCOMPARE(outcome.result.perPattern[PatternId{1}], 2U);
    }

    void countingGoesOnWhenTheSinkHasEnough()
    {
        const Input input = typedInput("abababab");
        int calls = 0;
        const auto result =
            Matcher(languageOf({"a", "ab|b"}), {.mode = Mode::Ends, .perPattern = true}, input)
                .scan(input, {}, [&](const Match&) { return ++calls < 3; });
        QCOMPARE(calls, 3);
        QCOMPARE(result.count, 8U);
        QCOMPARE(result.perPattern[PatternId{1}], 4U);
    }

    void progressAddsUpToTheTextAndCancellingThrows()
    {
        const Input input = typedInput(std::string(10'000, 'a'));
        const Matcher matcher(languageOf({"^(aa)*"}), {.mode = Mode::Ends, .chunkSize = 999}, input);
        Progress progress;
        QCOMPARE(matcher.scan(input, {.threads = 3, .progress = &progress}).count, 5001U);
        QCOMPARE(progress.done(), 10'000U);
        std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Halted,
                                 std::ignore = matcher.scan(input, {.threads = 3, .stop = stop.get_token()}));
    }

    void onlyANamedEngineFailsForSize()
    {
        const auto language = languageOf({"[ab]*a[ab]{24}"});
        const Input input = typedInput(std::string(40'000, 'a'));
        const Control tight{.budget = {.maxStates = 10, .maxBytes = kMiB}};
        QVERIFY_THROWS_EXCEPTION(Halted, Matcher(language, {Mode::Whole, Engine::Sfa}, input, tight));
        QCOMPARE(Matcher(language, {Mode::Whole}, input, tight).scan(input).count, 1U);
    }
};

AUTOMATA_TEST(MatcherTest)
#include "matcher_test.moc"
