#include "core/view/csdfa_views.h"
#include "tests/support/oracle.h"
#include "tests/support/registry.h"
#include "widgets/common/table_view.h"
#include "widgets/explore/csdfa/csdfa_panes.h"

#include <QComboBox>
#include <QTextBrowser>

using namespace automata;
using namespace automata::testing;

class CsdfaPanesTest : public QObject {
    Q_OBJECT

private slots:
    void depthRebuildsTheView()
    {
        Analysis analysis{languageOf({"(AB){100}"})};
        analysis.build(Stage::Csdfa);
        std::shared_ptr<const StageView> view;
        QWidget page;
        const std::vector<StagePane*> panes = makeCsdfaPanes(&page);
        for (StagePane* pane : panes)
            pane->present({}, analysis, Stage::Csdfa);
        connect(panes.front(), &StagePane::viewReplaced, &page,
                [&](std::shared_ptr<const StageView> other) { view = std::move(other); });
        QVERIFY(page.findChild<QTextBrowser*>()->toPlainText().contains("×100"));

        page.findChild<QComboBox*>()->setCurrentText("No segmentation");
        QTRY_VERIFY_WITH_TIMEOUT(view != nullptr, 30000);
        QCOMPARE(view->table()->rows(), 201U);
        panes.back()->showState(StateId{199});
        const auto ranges = page.findChild<TableView*>()->table();
        QCOMPARE(ranges->rowTitle(0), "B");
        QCOMPARE(ranges->cell(0, 0), "200");
        QVERIFY(!panes.back()->grab().isNull());
    }

    void viewsFollowAWord()
    {
        Analysis analysis{languageOf({"aé.*b", "\\bc{3}"})};
        for (const Stage stage : {Stage::Delta, Stage::Csdfa}) {
            analysis.build(stage);
            const auto view = viewOf(analysis, stage);
            const Trace trace = view->trace(U"xaé€b", {});
            QCOMPARE(trace.steps.size(), 6U);
            QVERIFY(trace.verdict == WordVerdict::Accepted);
            QVERIFY(view->trace(U" ccc", {}).verdict == WordVerdict::Accepted);
            QVERIFY(view->trace(U"cccc", {}).verdict == WordVerdict::Rejected);
            for (const Diagram::Node& node : view->diagram({}, {}).nodes) {
                QVERIFY(!node.frontier);
                QVERIFY(!view->explain(node.state, {}).lines.empty());
            }
        }
    }
};

AUTOMATA_TEST(CsdfaPanesTest)
#include "csdfa_panes_test.moc"
