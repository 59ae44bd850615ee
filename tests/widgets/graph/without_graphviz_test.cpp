#include "core/formats/source.h"
#include "tests/support/registry.h"
#include "widgets/common/banner.h"
#include "widgets/common/table_view.h"
#include "widgets/draw/draw_page.h"
#include "widgets/explore/explore_page.h"
#include "widgets/explore/stage_display.h"
#include "widgets/explore/stage_graph.h"
#include "widgets/explore/word_bar.h"
#include "widgets/graph/graph_view.h"
#include "widgets/watch/watch_page.h"

#include <QTest>

#include <algorithm>

using namespace automata;

namespace {

constexpr auto kHowToInstall = "sudo apt install graphviz";

bool settles(const Page& page)
{
    return QTest::qWaitFor([&] { return page.isSettled(); }, 30000);
}

bool settlesOnExample(Page& page)
{
    const auto source = std::make_shared<const Source>(Source{{{"(a|b)*abb"}}});
    page.show();
    page.setSubject({source, std::make_shared<const Language>(load(*source))});
    return settles(page);
}

bool drawsAndAdvises(const GraphView* view)
{
    if (!view->figure() || !view->footnote().contains(kHowToInstall))
        return false;
    const std::vector<Box>& nodes = view->figure()->layout.nodes;
    return std::ranges::all_of(nodes, [&](const Box& box) {
        return std::ranges::count_if(
                   nodes, [&](const Box& other) { return rectOf(box).intersects(rectOf(other)); }) == 1;
    });
}

} // namespace

class WithoutGraphvizTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { qputenv("PATH", "/nonexistent"); }
    void cleanupTestCase() { qputenv("PATH", m_path); }

    void exploreShowsEveryStageAndSteps()
    {
        ExplorePage page;
        QVERIFY(settlesOnExample(page));
        page.display()->wordBar()->setText("babb");
        for (const Stage stage : allOf<Stage>()) {
            page.setStage(stage);
            QVERIFY(settles(page));
            QVERIFY2(drawsAndAdvises(page.display()->stageGraph()->graph()), titleOf(stage).data());
            QVERIFY(page.display()->table()->table()->rows() > 0);
            QCOMPARE(page.display()->wordBar()->verdict(), WordVerdict::Accepted);
        }
    }

    void watchHasItsLesson()
    {
        WatchPage page;
        QVERIFY(settlesOnExample(page));
        QVERIFY(std::ranges::any_of(page.findChildren<GraphView*>(), drawsAndAdvises));
    }

    void aDiagramIsDrawn()
    {
        GraphView view;
        view.setDiagram(
            {.nodes = {{kStart, "p", true}, {StateId{1}, "q"}}, .edges = {{kStart, StateId{1}, "a"}}});
        QTRY_VERIFY_WITH_TIMEOUT(drawsAndAdvises(&view), 30000);
    }

    void drawCopiesAStageButCannotTidyIt()
    {
        DrawPage page;
        QVERIFY(settlesOnExample(page));
        page.copyStage(Stage::MinDfa);
        QVERIFY(settles(page));
        QCOMPARE(page.figure()->diagram.nodes.size(), 4U);
        page.tidy();
        QVERIFY(settles(page));
        QVERIFY(page.findChild<Banner*>()->text().contains(kHowToInstall));
    }

private:
    QByteArray m_path = qgetenv("PATH");
};

AUTOMATA_TEST(WithoutGraphvizTest)
#include "without_graphviz_test.moc"
