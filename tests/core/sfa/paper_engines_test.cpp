#include "tests/support/matching.h"
#include "tests/support/oracle.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"

#include <algorithm>

using namespace automata;
using namespace automata::testing;

namespace {

using StateNumbers = std::vector<std::uint32_t>;

StateNumbers numbersOfStates(const Config& states)
{
    StateNumbers numbers(states.size());
    std::ranges::transform(states, numbers.begin(), raw<StateId>);
    return numbers;
}

struct ExplainedRun {
    Outcome outcome;
    std::vector<Timeline::ChunkRun> chunks;
};

ExplainedRun explainedRun(const std::string& pattern, const MatchOptions& options, const std::string& text)
{
    Journal journal;
    ExplainedRun run{matchText(languageOf({pattern}), options, text, 4, &journal), journal.snapshot().chunks};
    std::ranges::sort(run.chunks, {}, &Timeline::ChunkRun::index);
    return run;
}

std::vector<StateNumbers> startsOfChunks(const ExplainedRun& run)
{
    std::vector<StateNumbers> starts(run.chunks.size());
    std::ranges::transform(run.chunks, starts.begin(),
                           [](const auto& chunk) { return numbersOfStates(chunk.picture.starts.value()); });
    return starts;
}

constexpr const char* kParemText = "plaraparallelapareparapl";

} // namespace

class PaperEnginesTest : public QObject {
    Q_OBJECT

private slots:
    void agreeWithTheOracle()
    {
        for (const Engine engine : {Engine::Enumerate, Engine::Parem, Engine::Nsfa}) {
            for (unsigned seed = 0; seed < seedCount(10); ++seed) {
                const std::string difference = differenceFromOracle({.engine = engine}, seed);
                QVERIFY2(difference.empty(), difference.c_str());
            }
        }
    }

    void paremsExample_data()
    {
        QTest::addColumn<Mode>("mode");
        QTest::addColumn<bool>("plain");
        QTest::newRow("ends") << Mode::Ends << false;
        QTest::newRow("spans") << Mode::Spans << false;
        QTest::newRow("plain ends") << Mode::Ends << true;
        QTest::newRow("plain spans") << Mode::Spans << true;
    }

    void paremsExample()
    {
        QFETCH(const Mode, mode);
        QFETCH(const bool, plain);
        const ExplainedRun run = explainedRun(
            "parallel", {.mode = mode, .engine = Engine::Parem, .chunkSize = 6, .plain = plain}, kParemText);

        QCOMPARE(run.outcome.result.count, 1U);
        QCOMPARE(run.outcome.matches.at(0).end, 13U);
        QCOMPARE(startsOfChunks(run), (std::vector<StateNumbers>{{0}, {1}, {0, 7}, {0, 7}}));
        const auto& sets = run.chunks[2].picture.sets;
        QCOMPARE(sets.at(0).first + sets.at(1).first + sets.at(2).first, "SLR");
        QCOMPARE(sets[0].second.size(), 9U);
        QCOMPARE(numbersOfStates(sets[1].second), (StateNumbers{0, 7}));
        QCOMPARE(numbersOfStates(run.chunks[2].route->from), StateNumbers{7});
    }

    void enumerationTakes28Runs()
    {
        const ExplainedRun run = explainedRun(
            "parallel", {.mode = Mode::Ends, .engine = Engine::Enumerate, .chunkSize = 6}, kParemText);
        const StateNumbers all{0, 1, 2, 3, 4, 5, 6, 7, 8};
        QCOMPARE(run.outcome.result.count, 1U);
        QCOMPARE(startsOfChunks(run), (std::vector<StateNumbers>{{0}, all, all, all}));
    }

    void paremLeavesOutStatesThatDieAtOnce()
    {
        const ExplainedRun run =
            explainedRun("aab", {.mode = Mode::Whole, .engine = Engine::Parem, .chunkSize = 2}, "aab");
        QCOMPARE(run.outcome.result.count, 1U);
        QCOMPARE(run.chunks.at(1).picture.sets.at(1).second.size(), 2U);
        QCOMPARE(run.chunks[1].picture.starts->size(), 1U);
    }

    void aRunThatDiesKeepsItsMatches()
    {
        for (const Engine engine : {Engine::Enumerate, Engine::Parem, Engine::Nsfa}) {
            for (const Offset size : {1, 2, 3}) {
                const ExplainedRun run =
                    explainedRun("^a+", {.mode = Mode::Ends, .engine = engine, .chunkSize = size}, "aaaabaa");
                QCOMPARE(run.outcome.result.count, 4U);
                QVERIFY(std::ranges::none_of(run.chunks, &Timeline::ChunkRun::wasRepaired));
            }
        }
    }

    void longChunksAreCountedExactly()
    {
        RandomCases cases(3, RandomCases::Features::Textbook);
        std::string text;
        while (text.size() < 40'000)
            text += cases.text(40) + "\n";
        for (const char* pattern : {"ab+c", "(?s)cccc.*a", "(?s)^(..)*a"}) {
            for (const Mode mode : {Mode::Ends, Mode::Lines}) {
                const auto count = [&](Engine engine) {
                    return explainedRun(pattern, {.mode = mode, .engine = engine, .chunkSize = 17'001}, text)
                        .outcome.result.count;
                };
                const std::uint64_t expected = count(Engine::Dfa);
                for (const Engine engine : {Engine::Enumerate, Engine::Parem, Engine::Nsfa})
                    QCOMPARE(count(engine), expected);
            }
        }
    }

    void budgetsHold()
    {
        const Input input = typedInput(std::string(400, 'a'));
        const auto language = languageOf({"a[ab]{7}"});
        for (const Engine engine : {Engine::Enumerate, Engine::Parem, Engine::Nsfa}) {
            const MatchOptions options{.mode = Mode::Ends, .engine = engine, .chunkSize = 1};
            QVERIFY_THROWS_EXCEPTION(Halted,
                                     Matcher(language, options, input, {.budget = {.maxStates = 100}}));
        }
        const Matcher matcher(language, {.mode = Mode::Ends, .engine = Engine::Enumerate, .chunkSize = 1},
                              input);
        // The routes of 400 chunks would pass the budget, so fewer wait for the reduction at once.
        Journal journal;
        QCOMPARE(matcher.scan(input, {.budget = {.maxBytes = kMiB}}, {}, &journal).count, 393U);
        for (const Timeline::Join& join : journal.snapshot().joins)
            QVERIFY(join.last - join.middle <= 16);
        QCOMPARE(matcher.scan(typedInput("aaaaaaaa"), {.budget = {.maxBytes = kMiB}}).count, 1U);
    }
};

AUTOMATA_TEST(PaperEnginesTest)
#include "paper_engines_test.moc"
