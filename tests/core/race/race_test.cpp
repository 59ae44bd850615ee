#include "core/race/race.h"

#include "core/input/beginning.h"
#include "core/race/race_input.h"
#include "core/race/race_report.h"
#include "core/race/standings.h"
#include "tests/support/oracle.h"
#include "tests/support/registry.h"

#include <QTest>

namespace automata::testing {
namespace {

constexpr double kAmpleSeconds = 1e6;

/// More a's than any engine reads while a test waits.
class EndlessText final : public Text {
public:
    [[nodiscard]] Offset size() const override { return Offset{1} << 44; }
    [[nodiscard]] bool inMemory() const override { return true; }
    [[nodiscard]] Bytes read(Offset, std::size_t length, std::vector<std::uint8_t>& buffer) const override
    {
        buffer.assign(length, 'a');
        return buffer;
    }
};

/// The laps of an engine with this build time and speed, on 1,000, 10,000 and 100,000 bytes.
void addIdealLaps(RaceResults& results, Engine engine, double build, double speed)
{
    for (const Offset size : {1'000, 10'000, 100'000})
        results.laps.push_back({.engine = engine,
                                .size = size,
                                .scanned = size,
                                .buildSeconds = build,
                                .scanSeconds = static_cast<double>(size) / speed,
                                .count = size});
}

} // namespace

class RaceTest : public QObject {
    Q_OBJECT

private slots:
    void everyEngineGivesTheOraclesAnswer()
    {
        const auto language = languageOf({"par[a-e]l+"});
        const Input input = madeUpInput(*language, Mode::Ends, 2000);
        const std::uint64_t expected = oracleCount(*language, Mode::Ends, input.text->copy(0, 2000));
        QVERIFY(expected > 0);
        std::size_t steps = 0;
        const RaceResults results = runRace(
            language, input, {.match = {Mode::Ends}, .limit = kAmpleSeconds}, {.threads = 2},
            [&](const RaceResults& soFar, const RaceStep& step) { steps += step.done == soFar.laps.size(); });
        QCOMPARE(results.engines(), allOf<Engine>());
        QCOMPARE(steps, 1 + 2 * results.laps.size());
        for (const Lap& lap : results.laps) {
            QCOMPARE(lap.count, expected);
            QVERIFY(lap.scanned == 2000 && lap.memory > 0);
        }
        QVERIFY(answersAgree(results));
        QCOMPARE(raceRows(results).size(), 1 + results.laps.size());
    }

    void anEngineThatCannotRunSaysWhy()
    {
        const RaceResults results =
            runRace(languageOf({"a[ab]{9}"}), typedInput("abababababab"),
                    {.engines = {Engine::Dfa, Engine::Nfa}, .match = {Mode::Ends}, .limit = kAmpleSeconds},
                    {{.maxStates = 100}});
        QCOMPARE(results.laps.at(0).end, LapEnd::Refused);
        QCOMPARE(results.laps.at(0).reason, "It needs more than the budget of 100 states.");
        QCOMPARE(results.laps.at(1).count, 2U);
        QVERIFY(raceCsv(results).find("\ndfa,dfa,cannot-run,1,,") != std::string::npos);
    }

    void aSlowScanIsCutOff()
    {
        const Input input{"endless", std::make_shared<EndlessText>()};
        RaceOptions options{.engines = {Engine::Dfa}, .match = {Mode::Ends}, .limit = 0.01};
        Lap lap;
        // On a loaded machine, a short limit may pass before the first byte.
        for (; lap.scanned == 0 && options.limit < 100; options.limit *= 2)
            lap = runRace(languageOf({"ab"}), input, options).laps.at(0);
        QCOMPARE(lap.end, LapEnd::CutOff);
        QVERIFY(!lap.count && lap.scanned < lap.size && lap.speed() > 0);
    }

    void cancellingIsNoCutOff()
    {
        std::stop_source stop;
        const RaceObserver cancel = [&](const RaceResults&, const RaceStep& step) {
            if (step.title.starts_with("dfa") && step.counts == RaceStep::Counts::Bytes)
                stop.request_stop();
        };
        const RaceOptions options{.engines = {Engine::Dfa}, .limit = kAmpleSeconds};
        const Control control{.stop = stop.get_token()};
        QVERIFY_THROWS_EXCEPTION(Halted,
                                 (void)runRace(languageOf({"a"}), typedInput("a"), options, control, cancel));
    }

    void sweepsTakeTheirSteps()
    {
        QCOMPARE(threadSteps(1, 1), (std::vector{1, 2}));
        QCOMPARE(threadSteps(5, 1), (std::vector{1, 2, 3, 4, 5, 6, 8, 10}));
        QCOMPARE(threadSteps(2, 7), (std::vector{1, 2, 3, 4, 6, 7}));
        QCOMPARE(sizeSteps(0), std::vector<Offset>{0});
        QCOMPARE(sizeSteps(17'000), (std::vector<Offset>{1024, 4096, 17'000}));

        const RaceResults results =
            runRace(languageOf({"a"}), typedInput("banana"),
                    {Sweep::Threads, {Engine::Sfa}, {Mode::Ends}, false, kAmpleSeconds});
        QCOMPARE(results.laps.size(), threadSteps(coreCount(), 1).size());
        QCOMPARE(raceRows(results).back().back().find("Beyond the") != std::string::npos,
                 coreCount() < kMaxThreads);
    }

    void fastaStaysFasta()
    {
        Input input = typedInput(std::string(1000, 'A') + "\n" + std::string(3000, 'A') + "\nAA\n");
        input.records = {{"one", 0}, {"two", 1001}, {"three", 4002}};
        const Input beginning = beginningOf(input, 1024);
        QCOMPARE(beginning.records.size(), 2U);
        QCOMPARE(beginning.text->copy(1021, 3), "AA\n");
        const RaceResults results = runRace(languageOf({"^A+$"}), input,
                                            {Sweep::Size, {Engine::Sfa}, {Mode::Ends}, false, kAmpleSeconds});
        QCOMPARE(results.engines(), (std::vector{Engine::Dfa, Engine::Sfa}));
        for (const Lap& lap : results.laps)
            QCOMPARE(lap.count, lap.size == 1024 ? 2U : 3U);
    }

    void aRejectedTextCountsOnlyWhatWasRead()
    {
        const RaceResults results =
            runRace(languageOf({"a*"}), typedInput("aaab" + std::string(100, 'a')),
                    {.engines = {Engine::Dfa, Engine::Sfa}, .match = {Mode::Whole}, .limit = kAmpleSeconds});
        QCOMPARE(results.laps.at(1).scanned, 4U);
        QVERIFY(conclusions(results).back().starts_with("The input is rejected at byte 3"));
    }

    void breakEvenIncludesTheBuild()
    {
        RaceResults results{Sweep::Size};
        addIdealLaps(results, Engine::Dfa, 1, 1000);
        addIdealLaps(results, Engine::Auto, 0.5, 2000);
        addIdealLaps(results, Engine::Sfa, 21, 2000);
        addIdealLaps(results, Engine::Nsfa, 501, 2000);
        addIdealLaps(results, Engine::Nfa, 0, 900);
        QVERIFY(!breakEven(results, Engine::Dfa) && !breakEven(results, Engine::Parem));
        QCOMPARE(breakEven(results, Engine::Auto)->kind, BreakEven::Kind::Always);
        QCOMPARE(breakEven(results, Engine::Sfa)->kind, BreakEven::Kind::Measured);
        QCOMPARE((breakEven(results, Engine::Sfa)->size + 5) / 10, 4'000U);
        QCOMPARE(breakEven(results, Engine::Nsfa)->kind, BreakEven::Kind::Projected);
        QCOMPARE((breakEven(results, Engine::Nsfa)->size + 5) / 10, 100'000U);
        QCOMPARE(breakEven(results, Engine::Nfa)->kind, BreakEven::Kind::Never);
    }

    void aWrongAnswerIsSingledOut()
    {
        RaceResults results{Sweep::Size};
        for (const Engine engine : {Engine::Nfa, Engine::Dfa, Engine::Sfa})
            addIdealLaps(results, engine, 1, 1);
        QVERIFY(answersAgree(results));
        results.laps[4].count = 7;
        QVERIFY(!answersAgree(results) && disagrees(results, results.laps[4]) &&
                !disagrees(results, results.laps[1]));
        QVERIFY(conclusions(results).front().starts_with("The answers differ: dfa counts 7"));
    }

    void noSpeedUpIsCreditedToIdleThreads()
    {
        RaceResults results{Sweep::Threads, 4};
        results.laps = {{.threads = 1, .size = 100, .scanned = 100, .scanSeconds = 2},
                        {.threads = 4, .size = 100, .scanned = 100, .scanSeconds = 1}};
        QCOMPARE(conclusions(results).back(), "The fastest is auto, at 100 B/s.");
        results.laps.back().threadsUsed = 2;
        QVERIFY(conclusions(results).back().ends_with("on 2 threads: 2.0 times its speed on one."));
    }

    void theLadderBuildsOneSfa()
    {
        const RaceResults results =
            runRace(languageOf({"([0-4]{5}[5-9]{5})*"}), {},
                    {.sweep = Sweep::Construction, .limit = kAmpleSeconds}, {.threads = 2});
        QCOMPARE(results.rungs.size(), kLadder.size());
        QCOMPARE(conclusions(results).front(), "Each construction that finished built 110 states.");
        QVERIFY(raceCsv(results).find("\nbaseline,finished,1,") != std::string::npos);
    }
};

AUTOMATA_TEST(RaceTest)

} // namespace automata::testing

#include "race_test.moc"
