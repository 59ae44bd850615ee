#include "tests/support/matching.h"
#include "tests/support/oracle.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"

using namespace automata;
using namespace automata::testing;

class CdfaEngineTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithTheOracle_data()
    {
        QTest::addColumn<unsigned>("constituents");
        QTest::addColumn<unsigned>("stages");
        for (unsigned constituents = 0; constituents <= 4; ++constituents)
            QTest::addRow("%u c-DFAs", constituents) << constituents << 0U;
        QTest::newRow("2 stages") << 0U << 2U;
        QTest::newRow("3 stages of 2 c-DFAs") << 2U << 3U;
    }

    void agreesWithTheOracle()
    {
        QFETCH(unsigned, constituents);
        QFETCH(unsigned, stages);
        const MatchOptions options{
            .engine = Engine::Cdfa, .constituents = constituents, .pipelineStages = stages};
        for (unsigned seed = 0; seed < seedCount(6); ++seed)
            QCOMPARE(differenceFromOracle(options, 7 * seed + constituents + stages), std::string());
    }

    void pipelineOverManySlicesAgreesWithTheNfa()
    {
        const auto language = languageOf({"a[ab]{3}c", "\\bb+a", "c.*aa$", "(ab)+c"});
        RandomCases random(1);
        std::string text;
        while (text.size() < 30'000)
            text += "aaabbbc \n"[random.below(9)];
        for (const Mode mode : {Mode::Ends, Mode::Lines, Mode::Spans}) {
            const Outcome expected = matchText(language, {.mode = mode, .engine = Engine::Nfa}, text);
            const Outcome piped =
                matchText(language, {.mode = mode, .engine = Engine::Cdfa, .pipelineStages = 3}, text, 2);
            QVERIFY(expected.result.count > 100);
            QCOMPARE(piped.engine, std::string("cdfa"));
            QCOMPARE(piped.result.count, expected.result.count);
            QVERIFY(piped.matches == expected.matches);
        }
    }
};

AUTOMATA_TEST(CdfaEngineTest)
#include "cdfa_engine_test.moc"
