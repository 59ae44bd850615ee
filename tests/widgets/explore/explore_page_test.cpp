#include "core/formats/source.h"
#include "tests/support/registry.h"
#include "widgets/explore/explore_page.h"
#include "widgets/explore/word_bar.h"

#include <QLineEdit>
#include <QTest>

using namespace automata;

class ExplorePageTest : public QObject {
    Q_OBJECT

private slots:
    void tabReachesTheStagesOwnControlsInReadingOrder()
    {
        ExplorePage page;
        const auto source = std::make_shared<const Source>(Source{{{"(a|b)*a(a|b)"}}});
        page.setStage(Stage::Cdfa);
        page.show();
        page.setSubject({source, std::make_shared<const Language>(load(*source))});
        QTRY_VERIFY_WITH_TIMEOUT(page.isSettled(), 30000);
        const QStringList expected{"Graph",       "Conflict graph", "Combine c-DFAs", "Table of the stage",

                                   "Explanation", "Test word"};
        QStringList met;
        for (const QWidget* each = page.nextInFocusChain(); each != &page; each = each->nextInFocusChain())
            if ((each->focusPolicy() & Qt::TabFocus) != 0 && expected.contains(each->accessibleName()))
                met << each->accessibleName();
        met.removeDuplicates();
        QCOMPARE(met.join(", "), expected.join(", "));
    }

    void theWordLeavesMenuKeysToTheWindow()
    {
        const WordBar bar;
        for (const Qt::Key key : {Qt::Key_D, Qt::Key_E, Qt::Key_V}) {
            QKeyEvent claim(QEvent::ShortcutOverride, key, Qt::ControlModifier);
            claim.ignore();
            QCoreApplication::sendEvent(bar.findChild<QLineEdit*>(), &claim);
            QCOMPARE(claim.isAccepted(), key == Qt::Key_V);
        }
    }
};

AUTOMATA_TEST(ExplorePageTest)
#include "explore_page_test.moc"
