#include "app/explorer/main_window.h"
#include "app/explorer/page_stack.h"
#include "app/explorer/workspace.h"
#include "tests/support/registry.h"
#include "widgets/match/match_page.h"

#include <QApplication>
#include <QDropEvent>
#include <QLabel>
#include <QMimeData>
#include <QTemporaryDir>

class MatchDropTest : public QObject {
    Q_OBJECT

private slots:
    void droppedFileIsMatchedAndFollowsThePattern()
    {
        const QTemporaryDir folder;
        QFile file(folder.filePath("digits.bin"));
        QVERIFY(file.open(QFile::WriteOnly));
        file.write(QByteArray("0123456789").repeated(20'000));
        file.close();

        automata::MainWindow window;
        window.workspace()->setSource({{{"([0-4]{5}[5-9]{5})*"}}});
        window.show();
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(file.fileName())});
        QDragEnterEvent enter({20, 20}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&window, &enter);
        QDropEvent drop({20, 20}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&window, &drop);

        const auto* verdict = window.findChild<automata::MatchPage*>()->findChild<QLabel*>("verdict");
        QTRY_COMPARE_WITH_TIMEOUT(verdict->text(), "1 match", 30000);
        window.matchPage()->chooseMode(automata::Mode::Whole);
        QTRY_COMPARE_WITH_TIMEOUT(verdict->text(), "✓ Accepted", 30000);
        QCOMPARE(window.pages()->currentPage()->title(), "Match");
        window.workspace()->setSource({{{"[0-8]*"}}});
        QTRY_COMPARE_WITH_TIMEOUT(verdict->text(), "✕ Rejected", 30000);
    }
};

AUTOMATA_TEST(MatchDropTest)
#include "match_drop_test.moc"
