#include "core/formats/source.h"
#include "tests/support/matching.h"
#include "tests/support/oracle.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"

using namespace automata;
using namespace automata::testing;

class CsdfaEnginesTest : public QObject {
    Q_OBJECT

private slots:
    void csdfaAgreesWithTheOracle_data()
    {
        QTest::addColumn<int>("depth");
        QTest::newRow("best") << -1;
        for (const int depth : {0, 1, 2, 3, 4, 100})
            QTest::addRow("depth %d", depth) << depth;
    }

    void csdfaAgreesWithTheOracle()
    {
        QFETCH(int, depth);
        MatchOptions options{.engine = Engine::Csdfa};
        if (depth >= 0)
            options.depth = depth;
        for (unsigned seed = 0; seed < seedCount(12); ++seed)
            QCOMPARE(differenceFromOracle(options, 1000 * static_cast<unsigned>(depth + 1) + seed), "");
    }

    void deltaAgreesWithTheOracle()
    {
        for (unsigned seed = 0; seed < seedCount(25); ++seed)
            QCOMPARE(differenceFromOracle({.engine = Engine::Delta}, seed), "");
    }

    void matchesADrawnAutomaton()
    {
        const auto drawing = std::make_shared<const Drawing>(Drawing{
            {{"p", true, false}, {"q", false, true}},
            {{StateId{0}, StateId{1}, {SymbolSet('a'), SymbolSet(U'é')}}, {StateId{1}, StateId{0}, {}}}});
        const auto language =
            std::make_shared<const Language>(load({{Rule{.drawing = drawing}, Rule{"b{3}"}}}));
        for (const Engine engine : {Engine::Csdfa, Engine::Delta}) {
            QCOMPARE(matchText(language, {.mode = Mode::Ends, .engine = engine}, "aéaébbbba").result.count,
                     4U);
            QCOMPARE(matchText(language, {.mode = Mode::Whole, .engine = engine}, "aéaé").result.count, 1U);
        }
    }
};

AUTOMATA_TEST(CsdfaEnginesTest)
#include "csdfa_engines_test.moc"
