#include "core/view/cdfa_conflicts.h"
#include "tests/support/oracle.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"

using namespace automata;
using namespace automata::testing;

namespace {

CdfaScene cdfaSceneOf(const std::vector<std::string>& patterns, bool search = true)
{
    Analysis analysis{languageOf(patterns), {.search = search}};
    analysis.build(Stage::Cdfa);
    return CdfaScene::of(analysis);
}

} // namespace

class CdfaViewTest : public QObject {
    Q_OBJECT

private slots:
    void diagramClustersByCdfaAndDashesGlobalTransitions()
    {
        const Diagram diagram = cdfaView(cdfaSceneOf({"[ac][ab]{2}"}), {})->diagram({}, {});
        QCOMPARE(diagram.clusters.size(), 3U);
        QVERIFY(!diagram.nodes.front().cluster);
        for (const Diagram::Edge& edge : diagram.edges)
            QCOMPARE(edge.style == EdgeStyle::Dashed, edge.from != kStart);
    }

    void inheritedTransitionsAreDrawnOnRequest()
    {
        const CdfaScene scene = cdfaSceneOf({"she", "hers"});
        const auto joinsSheToHer = [&](bool inherited) {
            return std::ranges::any_of(
                cdfaView(scene, {inherited})->diagram({}, {}).edges, [](const auto& edge) {
                    return edge.from == StateId{3} && edge.to == StateId{6} && edge.label == "r";
                });
        };
        QVERIFY(!joinsSheToHer(false));
        QVERIFY(joinsSheToHer(true));
    }

    void everyPositionHasConsistentTablesAndVerdicts()
    {
        for (unsigned seed = 0; seed < seedCount(30); ++seed) {
            RandomCases cases(seed, RandomCases::Features::Textbook);
            CdfaScene scene = cdfaSceneOf(cases.patterns(3), false);
            const std::string text = cases.text(4);
            const std::u32string word(text.begin(), text.end());
            for (std::size_t count = scene.set->cdfas.size(); count > 0; --count) {
                scene.set = combineCdfas(*scene.partition, count);
                const auto view = cdfaView(scene, {});
                QCOMPARE(view->trace(word, {}).verdict == WordVerdict::Accepted,
                         oracleAccepts(*scene.language, text));
                QCOMPARE(mergeTable(scene, word)->rows(), count);
                const auto table = view->table();
                for (std::size_t row = 0; row < table->rows(); ++row) {
                    QVERIFY(!table->cell(row, table->columns() - 1).empty());
                    if (const auto state = table->stateAt(row))
                        QCOMPARE(table->rowOf(*state), row);
                }
            }
        }
    }

    void traceHasOneStateForEachCdfa()
    {
        const CdfaScene scene = cdfaSceneOf({"[ac][ab]{2}"});
        const Trace trace = cdfaView(scene, {})->trace(U"aaa", {});
        QVERIFY(trace.steps.back().active == std::vector({StateId{1}, StateId{2}, StateId{3}}));
        QVERIFY(!cdfaTable(scene, {})->rowOf(kStart));
        const auto merge = mergeTable(scene, U"aaa");
        QCOMPARE(merge->cell(1, 1), std::string("2 from c-DFA 1"));
    }

    void matrixCellHasWitnesses()
    {
        const CdfaScene scene = cdfaSceneOf({"[ac][ab]{2}"});
        QCOMPARE(relationMatrix(scene, kStart)->cell(1, 2), std::string("⋈"));
        QCOMPARE(relationMatrix(scene, kStart)->cell(1, 0), std::string("▷"));
        const PairStory story = explainPair(scene, StateId{1}, StateId{2});
        QCOMPARE(story.witnesses.size(), 3U);
        QVERIFY(story.witnesses.front().word == U"aa");
    }

    void largeConflictGraphGivesANeighbourhood()
    {
        const ConflictPicture picture = conflictPicture(cdfaSceneOf({"[ac][ab]{59}"}), StateId{50});
        QVERIFY(picture.diagram.find(StateId{50}));
        QVERIFY(picture.diagram.omitted > 40);
        QCOMPARE(picture.diagram.nodes.size() + picture.diagram.omitted, 60U);
    }
};

AUTOMATA_TEST(CdfaViewTest)
#include "cdfa_view_test.moc"
