#include "tests/support/oracle.h"
#include "tests/support/registry.h"
#include "widgets/common/banner.h"
#include "widgets/common/table_view.h"
#include "widgets/explore/cdfa/cdfa_panes.h"
#include "widgets/explore/cdfa/combine_pane.h"
#include "widgets/explore/cdfa/conflict_pane.h"
#include "widgets/explore/cdfa/merge_pane.h"
#include "widgets/explore/cdfa/relation_pane.h"
#include "widgets/explore/cdfa/trade_off_pane.h"
#include "widgets/graph/graph_view.h"

#include <QLabel>
#include <QPushButton>
#include <QTableView>

using namespace automata;
using namespace automata::testing;

namespace {

struct CdfaPaneHost : QWidget {
    explicit CdfaPaneHost(const std::string& pattern, Budget budget = {}) : panes(makeCdfaPanes(this))
    {
        Analysis analysis{languageOf({pattern}), {.search = true}};
        analysis.build(Stage::Cdfa);
        for (StagePane* pane : panes)
            pane->present({.language = analysis.language, .budget = budget}, analysis, Stage::Cdfa);
    }

    [[nodiscard]] bool settles() const
    {
        return QTest::qWaitFor([this] { return !Job::anyBusyUnder(*this); }, 30000);
    }

    [[nodiscard]] bool says(const QString& text) const
    {
        return std::ranges::any_of(findChildren<QLabel*>(),
                                   [&](QLabel* label) { return label->text().contains(text); });
    }

    std::vector<StagePane*> panes;
};

} // namespace

class CdfaPanesTest : public QObject {
    Q_OBJECT

private slots:
    void sliderCombinesAndTheMergeFollows()
    {
        std::shared_ptr<const StageView> view;
        CdfaPaneHost host("[ac][ab]{3}");
        auto* combine = host.findChild<CombinePane*>();
        connect(combine, &StagePane::viewReplaced, &host,
                [&](std::shared_ptr<const StageView> next) { view = std::move(next); });
        QVERIFY(host.settles());
        QVERIFY(host.says("4 c-DFAs · 5 states"));
        combine->setPosition(3);
        QVERIFY(host.settles());
        QVERIFY(host.says("1 c-DFA · 16 states"));
        QCOMPARE(view->table()->rows(), 16U);
        QCOMPARE(host.findChild<MergePane*>()->findChild<TableView*>()->table()->rows(), 1U);
    }

    void positionOverBudgetSaysSo()
    {
        CdfaPaneHost host("[ac][ab]{9}", {.maxStates = 100});
        host.findChild<CombinePane*>()->setPosition(9);
        QVERIFY(host.settles());
        QVERIFY(host.says("budget of states"));
    }

    void tradeOffsAreMeasuredOnceVisible()
    {
        CdfaPaneHost host("[ac][ab]{3}");
        const auto* table = host.findChild<TradeOffPane*>()->findChild<TableView*>();
        QVERIFY(host.settles());
        QVERIFY(!table->table());
        host.show();
        QVERIFY(host.settles());
        QCOMPARE(table->table()->cell(3, 0), std::string("16"));
    }

    void cellOffersItsWitnesses()
    {
        std::u32string offered;
        CdfaPaneHost host("[ac][ab]{2}");
        auto* pane = host.findChild<RelationPane*>();
        connect(pane, &StagePane::wordOffered, &host, [&](const std::u32string& word) { offered = word; });
        QTableView* grid = pane->findChild<TableView*>()->grid();
        grid->setCurrentIndex(grid->model()->index(1, 2));
        QVERIFY(host.settles());
        QVERIFY(pane->findChild<Banner*>()->text().contains("conflict"));
        pane->findChild<Banner*>()->findChild<QPushButton*>()->click();
        QTRY_VERIFY_WITH_TIMEOUT(offered == U"aa", 30000);
    }

    void conflictGraphFollowsTheSelectionUntilDismissed()
    {
        CdfaPaneHost host("[ac][ab]{39}");
        auto* pane = host.findChild<ConflictPane*>();
        pane->showState(StateId{35});
        QVERIFY(host.settles());
        QVERIFY(pane->findChild<GraphView*>()->figure()->diagram.find(StateId{35}));
        host.findChild<CombinePane*>()->setPosition(39);
        for (StagePane* each : host.panes)
            each->dismiss();
        QVERIFY(!Job::anyBusyUnder(host));
        QVERIFY(!pane->findChild<GraphView*>()->figure());
    }
};

AUTOMATA_TEST(CdfaPanesTest)
#include "cdfa_panes_test.moc"
