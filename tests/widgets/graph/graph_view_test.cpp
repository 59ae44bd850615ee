#include "core/formats/source.h"
#include "core/view/stage_view.h"
#include "tests/support/registry.h"
#include "widgets/graph/graph_view.h"

#include <QTest>

using namespace automata;

namespace {

Diagram minimalDiagramOf(const std::string& pattern, const DiagramOptions& options = {})
{
    Analysis analysis{std::make_shared<const Language>(load(Source{{{pattern}}}))};
    analysis.build(Stage::MinDfa);
    return viewOf(analysis, Stage::MinDfa)->diagram(options, {});
}

int widthOfFirstEdge(const GraphView& view)
{
    return view.positionOf(StateId{1})->x() - view.positionOf(kStart)->x();
}

} // namespace

class GraphViewTest : public QObject {
    Q_OBJECT

private slots:
    void explainsTheGapThatAHiddenDeadStateLeaves()
    {
        GraphView view;
        view.setFigure(figureOf(minimalDiagramOf("abc")));
        QVERIFY(!view.positionOf(StateId{2}) && view.positionOf(StateId{3}));
        QVERIFY(view.footnote().contains("dead state 2"));
        view.setFigure(figureOf(minimalDiagramOf("abc", {.showDead = true})));
        QCOMPARE(view.footnote(), "");
    }

    void keepsItsZoomOnlyIfAsked()
    {
        GraphView view;
        const Diagram diagram = minimalDiagramOf("abc");
        view.setFigure(figureOf(diagram));
        const int fitted = widthOfFirstEdge(view);
        view.zoomBy(2);
        view.setFigure(figureOf(diagram), GraphView::Zoom::Keep);
        QVERIFY(std::abs(widthOfFirstEdge(view) - 2 * fitted) <= 2);
        view.setFigure(figureOf(diagram));
        QCOMPARE(widthOfFirstEdge(view), fitted);
    }

    void growsWithItsType()
    {
        GraphView view;
        view.resize(1200, 800);
        view.setFigure(figureOf(minimalDiagramOf("a")));
        const int usual = widthOfFirstEdge(view);
        QFont large = view.font();
        large.setPixelSize(2 * std::max(12, view.fontInfo().pixelSize()));
        view.setFont(large);
        QVERIFY(widthOfFirstEdge(view) > 1.8 * usual);
    }

    void saysWhatIsSelected()
    {
        GraphView view;
        view.setFigure(figureOf(minimalDiagramOf("ab")));
        QVERIFY(view.accessibleDescription().startsWith("States drawn: 3. Edges: 2."));
        QTest::keyClick(&view, Qt::Key_Right);
        QVERIFY(view.accessibleDescription().startsWith("0 is selected. It is initial. From 0 on a to 1."));
        view.setMessage("Nothing.");
        QCOMPARE(view.accessibleDescription(), "Nothing.");
    }
};

AUTOMATA_TEST(GraphViewTest)
#include "graph_view_test.moc"

#include <algorithm>
#include <cstdlib>
