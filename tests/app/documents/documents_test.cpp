#include "app/explorer/document_session.h"
#include "app/explorer/page_stack.h"
#include "app/explorer/remembered.h"
#include "core/document/document_file.h"
#include "core/document/read_source.h"
#include "core/support/output_file.h"
#include "tests/app/window/window_driver.h"
#include "tests/support/registry.h"
#include "widgets/check/check_page.h"
#include "widgets/common/banner.h"
#include "widgets/draw/draw_page.h"
#include "widgets/draw/drawing_canvas.h"
#include "widgets/explore/word_bar.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QMessageBox>
#include <QTemporaryDir>

using namespace automata;
using automata::testing::WindowDriver;

class DocumentsTest : public QObject {
    Q_OBJECT

private slots:
    void aDrawingSetsThePatternAsideAndBothAreSaved()
    {
        const QString path = m_folder.filePath("work.automata");
        {
            const WindowDriver user;
            QVERIFY(user.type("xy*"));
            user.window.pages()->setCurrentWidget(user.window.drawPage());
            QTest::keyClicks(user.window.drawPage()->canvas(), "n");
            user.window.drawPage()->undoAction()->trigger();
            QCOMPARE(user.window.workspace()->source()->rules.at(0).text, "xy*");
            QTest::keyClicks(user.window.drawPage()->canvas(), "na");
            user.find<QPlainTextEdit>("notes")->setPlainText("mine");
            QTRY_VERIFY_WITH_TIMEOUT(user.window.isWindowModified(), 30000);
            QVERIFY(user.window.session()->saveTo(path));
            QVERIFY(!user.window.isWindowModified());
        }
        WindowDriver user;
        QVERIFY(user.drop(path));
        QCOMPARE(recentDocuments().value(0), path);
        QCOMPARE(user.window.pages()->currentPage(), user.window.drawPage());
        QVERIFY(user.window.drawPage()->isSource() && !user.window.session()->isModified());
        QCOMPARE(user.window.document().notes, "mine");
        QVERIFY(user.click("↩ Back to xy*"));
        QCOMPARE(user.find<PatternEdit>()->pattern(), "xy*");
        QVERIFY(user.click("Use the drawing"));
        QVERIFY(!user.window.session()->isModified());
    }

    void aJflapFileOpensInTheEditor()
    {
        const QString path = m_folder.filePath("a.jff");
        writeFile(path.toStdString(),
                  "<structure><type>fa</type><automaton><state id='4' "
                  "name='p'><x>31.0</x><y>47.5</y><initial/></state>"
                  "<note><text>hello</text><x>5</x><y>90</y></note></automaton></structure>");
        WindowDriver user;
        QVERIFY(user.drop(path));
        QCOMPARE(user.window.pages()->currentPage(), user.window.drawPage());
        const Drawing drawing = user.window.document().drawing;
        QCOMPARE(drawing.states.at(0).position, (Point{31, 47.5}));
        QCOMPARE(drawing.notes.at(0), (Drawing::Note{"hello", {5, 90}}));
        QVERIFY(!user.window.session()->isModified());

        QGuiApplication::clipboard()->clear();
        for (QAction* action : user.window.findChildren<QAction*>())
            if (action->text() == "Copy &Picture")
                action->trigger();
        QTRY_VERIFY_WITH_TIMEOUT(!QGuiApplication::clipboard()->image().isNull(), 30000);
    }

    void steppingThroughAnotherSourceChangesNothing()
    {
        const WindowDriver user;
        user.window.session()->begin({.source = {{{"a*"}}}, .page = "check"});
        auto* check = user.find<CheckPage>();
        emit check->stepRequested({{{"b+"}}}, "bb");
        QVERIFY(user.settle());
        QCOMPARE(user.window.pages()->currentPage(), user.window.explorePage());
        QCOMPARE(user.find<PatternEdit>()->pattern(), "b+");
        QCOMPARE(user.display()->wordBar()->position(), 0U);
        QVERIFY(!user.window.session()->isModified());
        user.window.pages()->setCurrentWidget(check);
        QCOMPARE(user.window.workspace()->source()->rules.at(0).text, "a*");
    }

    void asksBeforeDiscarding()
    {
        const QString path = m_folder.filePath("asked.automata");
        WindowDriver user;
        QVERIFY(user.window.session()->saveTo(path));
        QVERIFY(user.type("ab"));
        QVERIFY(!user.window.close());
        user.find<QMessageBox>()->reject();
        QVERIFY(user.window.isVisible() && user.window.session()->isModified());

        user.window.session()->openBlank();
        QVERIFY(user.click("&Save"));
        QTRY_COMPARE_WITH_TIMEOUT(user.window.session()->path(), "", 30000);
        QCOMPARE(readSource(path.toStdString()).rules.at(0).text, "ab");

        QVERIFY(user.type("c"));
        QVERIFY(!user.window.close());
        QVERIFY(user.click("&Discard"));
        QTRY_VERIFY_WITH_TIMEOUT(!user.window.isVisible(), 30000);
    }

    void aFailedSaveAndANewerVersionLoseNothing()
    {
        const QString path = m_folder.filePath("future.automata");
        writeFile(path.toStdString(), "{\"format\": \"automata-explorer\", \"version\": 9}");
        WindowDriver user;
        QVERIFY(user.type("ab"));
        QVERIFY(user.drop(path));
        QVERIFY(user.find<Banner>("windowBanner")->text().contains("version 9"));
        QVERIFY(!user.window.session()->saveTo(m_folder.filePath("no/such/folder.automata")));
        QVERIFY(user.window.session()->isModified() && user.window.session()->path().isEmpty());
        QCOMPARE(user.find<PatternEdit>()->pattern(), "ab");
    }

    void everyPartOfADocumentPassesThroughTheWindow()
    {
        Document document = readDocument("tests/core/document/version-1.automata");
        document.unknownKeys = "{\"course\":1}";
        const WindowDriver user;
        user.window.session()->begin(document);
        QVERIFY(user.settle());
        QCOMPARE(documentText(user.window.document()), documentText(document));
    }

    void recoversOnlyWhatNoRunningWindowHolds()
    {
        const QDir folder(m_folder.filePath("recovery"));
        const auto copies = [&] { return folder.entryList({"*.automata"}, QDir::Files); };
        auto crashing = std::make_unique<WindowDriver>();
        crashing->window.session()->startRecovery(folder.path());
        QVERIFY(crashing->window.session()->saveTo(m_folder.filePath("origin.automata")));
        crashing->window.workspace()->setSource({{{"unsaved"}}});
        QTRY_COMPARE_WITH_TIMEOUT(copies().size(), 1, 30000);
        QVERIFY(!Recovery(folder.path()).claimOrphan());
        crashing.reset();

        auto next = std::make_unique<WindowDriver>();
        next->window.session()->startRecovery(folder.path());
        QVERIFY(next->find<Banner>("recoveryBanner")->text().contains("origin.automata"));
        QVERIFY(!Recovery(folder.path()).claimOrphan());
        QVERIFY(next->click("Recover"));
        QCOMPARE(next->find<PatternEdit>()->pattern(), "unsaved");
        QVERIFY(next->window.isWindowModified());
        QVERIFY(next->window.session()->save());
        QCOMPARE(readSource(m_folder.filePath("origin.automata").toStdString()).rules.at(0).text, "unsaved");
        next.reset();
        QCOMPARE(folder.entryList(QDir::Files), QStringList());
    }

private:
    QTemporaryDir m_folder;
};

AUTOMATA_TEST(DocumentsTest)
#include "documents_test.moc"
