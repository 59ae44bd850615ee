#include "tests/app/window/window_driver.h"
#include "tests/support/registry.h"
#include "widgets/common/table_view.h"
#include "widgets/explore/budget_banner.h"
#include "widgets/explore/pieces_pane.h"
#include "widgets/explore/state_card.h"
#include "widgets/explore/word_bar.h"
#include "widgets/explore/word_tape.h"

#include <QAbstractItemModelTester>
#include <QTableView>
#include <QThreadPool>

using namespace automata;
using automata::testing::WindowDriver;

class ExploreWindowTest : public QObject {
    Q_OBJECT

private slots:
    void typingShowsSizesAndPicture()
    {
        const WindowDriver user;
        const QAbstractItemModelTester tester(user.display()->table()->grid()->model());
        QVERIFY(user.type("([0-4]{5}[5-9]{5})*"));
        QCOMPARE(user.sizeOf(Stage::MinDfa), "10 + dead");
        QTRY_COMPARE_WITH_TIMEOUT(user.sizeOf(Stage::Sfa), "109 + dead", 30000);
        QCOMPARE(user.graph()->figure()->diagram.nodes.size(), 10U);
        QVERIFY(user.click("Dead state"));
        QCOMPARE(user.graph()->figure()->diagram.nodes.size(), 11U);
        QVERIFY(user.click("SFA"));
        QCOMPARE(user.display()->table()->table()->rows(), 110U);
    }

    void anErrorKeepsTheLastPictureDimmed()
    {
        const WindowDriver user;
        QVERIFY(user.type("bc"));
        const auto good = user.graph()->figure();
        auto* edit = user.find<PatternEdit>();
        QTest::keyClicks(edit, "(");
        QVERIFY(user.settle());
        QVERIFY(user.graph()->isDimmed());
        QCOMPARE(user.graph()->figure(), good);
        QCOMPARE(edit->extraSelections().size(), 1);
        QCOMPARE(edit->extraSelections().front().cursor.selectedText(), "(");
        QVERIFY(user.find<QLabel>("patternMessage")->text().contains(user.window.workspace()->error()));
        QTest::keyClicks(edit, "d)");
        QVERIFY(user.settle());
        QVERIFY(!user.graph()->isDimmed());
        QCOMPARE(user.sizeOf(Stage::MinDfa), "4 + dead");
    }

    void selectionIsLinked()
    {
        const WindowDriver user;
        auto* edit = user.find<PatternEdit>();
        edit->insertPlainText("é[xy]z");
        QVERIFY(user.click("Glushkov"));
        QTest::mouseClick(user.graph(), Qt::LeftButton, {}, *user.graph()->positionOf(StateId{2}));
        QVERIFY(user.settle());
        QCOMPARE(user.display()->table()->selectedRow(), 2U);
        QCOMPARE(edit->extraSelections().size(), 1);
        QCOMPARE(edit->extraSelections().front().cursor.selectedText(), "[xy]");
        QVERIFY(user.find<StateCard>()->text().contains("[xy]"));

        QTest::keyClick(user.display()->table()->grid(), Qt::Key_Down);
        QCOMPARE(user.graph()->marks().selected, StateId{3});
        QTest::keyClick(edit, Qt::Key_Home);
        QTest::keyClick(edit, Qt::Key_Right);
        QVERIFY(user.settle());
        QCOMPARE(user.graph()->marks().highlighted.states, std::set{StateId{2}});

        QVERIFY(user.click("DFA"));
        user.display()->select(StateId{2});
        QVERIFY(user.settle());
        const std::vector<StateId> sources = user.display()->view()->madeFrom(StateId{2});
        QVERIFY(user.click("Show in the Glushkov"));
        QCOMPARE(user.window.explorePage()->stage(), Stage::Glushkov);
        QCOMPARE(user.graph()->marks().highlighted.states, std::set(sources.begin(), sources.end()));
    }

    void stepsThroughAWord()
    {
        const WindowDriver user;
        QVERIFY(user.type("(ab)*"));
        WordBar* word = user.display()->wordBar();
        word->setText("abab");
        QVERIFY(user.settle());
        QCOMPARE(word->verdict(), WordVerdict::Accepted);
        QCOMPARE(user.graph()->marks().highlighted.states, std::set{kStart});
        QVERIFY(user.click("One symbol back"));
        QCOMPARE(word->position(), 3U);
        QCOMPARE(user.graph()->marks().highlighted.edges, (std::set{Link{kStart, StateId{1}}}));
        word->setText("aba");
        QVERIFY(user.settle());
        QCOMPARE(word->verdict(), WordVerdict::Rejected);
    }

    void cutsAWordByBarOrClick()
    {
        const WindowDriver user;
        user.window.workspace()->setSource({{{"(ab)*"}}, "ab"});
        QVERIFY(user.click("SFA"));
        user.display()->wordBar()->setText("aba|baba|bababab");
        QVERIFY(user.settle());
        auto* tape = user.find<WordTape>();
        QTest::mouseClick(tape, Qt::LeftButton, {}, tape->gapAt(10));
        QVERIFY(user.settle());
        QCOMPARE(user.display()->wordBar()->text(), "aba|baba|bab|abab");
        QVERIFY(user.find<PiecesPane>()->isVisible());
        QVERIFY(user.find<PiecesPane>()->sentence().startsWith("f₁ • f₅ • f₂ • f₄ = f₄"));
        QVERIFY(user.click("DFA"));
        QVERIFY(!user.find<PiecesPane>()->isVisible());
    }

    void offersALargerBudget()
    {
        const WindowDriver user;
        user.window.workspace()->setBudget({.maxStates = 100});
        QVERIFY(user.type("[ab]*a[ab]{7}"));
        QVERIFY(user.find<BudgetBanner>()->text().contains("DFA stopped at the budget of 100 states"));
        QVERIFY(user.click("Show the DFA"));
        QCOMPARE(user.sizeOf(Stage::Dfa), "≥ 100");
        QCOMPARE(user.display()->table()->table()->rows(), 100U);
        QVERIFY(user.graph()->figure());
        QVERIFY(user.click("Allow 400 states"));
        QVERIFY(!user.find<BudgetBanner>()->isVisible());
        QTRY_COMPARE_WITH_TIMEOUT(user.sizeOf(Stage::MinDfa), "256 + dead", 30000);

        QVERIFY(!user.graph()->positionOf(StateId{200}));
        user.display()->select(StateId{200});
        QVERIFY(user.settle());
        QVERIFY(user.graph()->positionOf(StateId{200}));
    }

    void offersToReadPlusAsUnion()
    {
        const WindowDriver user;
        QVERIFY(user.type("(0+1)*1"));
        QVERIFY(user.click("Read + as union"));
        QCOMPARE(user.sizeOf(Stage::MinDfa), "2 + dead");
        QTest::keyClicks(user.find<PatternEdit>(), "+");
        QVERIFY(user.click("Insert the empty word"));
        QCOMPARE(user.find<PatternEdit>()->pattern(), "(0+1)*1+ε");
        QCOMPARE(user.display()->wordBar()->verdict(), WordVerdict::Accepted);
    }

    void closesInTheMiddleOfWork()
    {
        auto user = std::make_unique<WindowDriver>();
        user->window.workspace()->setSource({{{"[ab]*a[ab]{24}"}}});
        QTRY_VERIFY_WITH_TIMEOUT(user->window.explorePage()->analysis().glushkov, 30000);
        user.reset();
        QVERIFY(QThreadPool::globalInstance()->waitForDone(30000));
    }
};

AUTOMATA_TEST(ExploreWindowTest)
#include "explore_window_test.moc"
