#include "core/analysis/analysis.h"
#include "core/cdfa/combine.h"
#include "core/document/read_source.h"
#include "core/formats/source.h"
#include "tests/support/corpus.h"
#include "tests/support/registry.h"

using namespace automata;
using namespace automata::testing;

namespace {

Analysis searchAnalysisOf(const char* file)
{
    return {std::make_shared<const Language>(load(readSource(corpusFile(file)))), {.search = true}};
}

} // namespace

class CdfaRulesTest : public QObject {
    Q_OBJECT

private slots:
    void init() { REQUIRE_CORPUS(); }

    void twelveRulesNeedFourCdfas()
    {
        Analysis analysis = searchAnalysisOf("../twelve-rules.txt");
        QCOMPARE(analysis.build(Stage::Cdfa).states, 301U);
        QCOMPARE(analysis.cdfa->relation.conflictCount, 680U);
        QCOMPARE(analysis.cdfa->colouring.colours, 4U);
        QCOMPARE(analysis.cdfa->colouring.clique.size(), 4U);
        QCOMPARE(analysis.build(Stage::Dfa).states, 1335U);
        QCOMPARE(tradeOffs(*analysis.cdfa).back().cost.states, analysis.build(Stage::MinDfa).states);
    }

    void bro217NeedsAtMostFour()
    {
        Analysis analysis = searchAnalysisOf("rules/bro217.re");
        QVERIFY(!analysis.build(Stage::Cdfa, {.threads = 2}).halt);
        QVERIFY(analysis.cdfa->colouring.colours <= 4);
    }

    void tcp730IsPartitioned()
    {
        Analysis analysis = searchAnalysisOf("rules/tcp730.re");
        const StageSize size = analysis.build(Stage::Cdfa, {.threads = 2});
        QVERIFY(!size.halt);
        QCOMPARE(size.states, analysis.glushkov->size());
        QVERIFY(analysis.cdfa->relation.undecided.empty());
    }

    void tcp730CanBeCancelledOnTheWay()
    {
        Analysis analysis = searchAnalysisOf("rules/tcp730.re");
        analysis.build(Stage::Glushkov);
        std::stop_source stop;
        const ConflictGraph graph = relate(*analysis.glushkov, {.threads = 2}).conflicts;
        std::size_t steps = 0;
        const auto stopEarly = [&](const ColouringStep&) {
            if (++steps == 100)
                stop.request_stop();
        };
        QVERIFY_THROWS_EXCEPTION(Halted, (void)colourConflicts(graph, {.stop = stop.get_token()}, stopEarly));
        QCOMPARE(steps, 100U);
        QCOMPARE(analysis.build(Stage::Cdfa, {.stop = stop.get_token()}).halt, Halt::Cancelled);
    }
};

AUTOMATA_TEST(CdfaRulesTest)
#include "cdfa_rules_test.moc"
