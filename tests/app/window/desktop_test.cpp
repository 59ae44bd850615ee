#include "app/explorer/document_session.h"
#include "app/explorer/examples.h"
#include "app/explorer/file_opener.h"
#include "app/explorer/page_stack.h"
#include "app/explorer/presentation.h"
#include "app/explorer/remembered.h"
#include "app/explorer/translation.h"
#include "app/options/source_options.h"
#include "core/support/translation.h"
#include "core/support/wording.h"
#include "tests/app/window/window_driver.h"
#include "tests/support/program.h"
#include "tests/support/registry.h"
#include "widgets/common/editable_list.h"
#include "widgets/draw/draw_page.h"
#include "widgets/draw/drawing_canvas.h"
#include "widgets/help/manual_view.h"
#include "widgets/help/manual_window.h"
#include "widgets/pattern/notes_panel.h"

#include <QApplication>
#include <QComboBox>
#include <QDataStream>
#include <QDir>
#include <QLineEdit>
#include <QMenuBar>
#include <QSettings>
#include <QSplitter>
#include <QStandardPaths>
#include <QTextBlock>

#include <algorithm>
#include <vector>

using namespace automata;
using automata::testing::WindowDriver;

namespace {

/// Opens the menus on a path of titles, and chooses the last. False if it is missing or disabled.
bool chooseFromMenu(const WindowDriver& user, const QStringList& path)
{
    QList<QAction*> actions = user.window.menuBar()->actions();
    for (const QString& title : path) {
        const auto found = std::ranges::find_if(
            actions, [&](const QAction* each) { return each->text().remove('&').startsWith(title); });
        if (found == actions.end() || !(*found)->isEnabled())
            return false;
        QAction* action = *found;
        if (action->menu() == nullptr) {
            action->trigger();
            return user.settle();
        }
        emit action->menu()->aboutToShow();
        actions = action->menu()->actions();
    }
    return false;
}

bool activate(WindowDriver& user)
{
    user.window.activateWindow();
    return QTest::qWaitForWindowActive(&user.window, 30000);
}

/// A .qm file with one message, as lrelease would write it.
QByteArray compiledTranslation(const QByteArray& source, const QString& translation)
{
    quint32 hash = 0;
    for (const char byte : source) {
        hash = (hash << 4) + static_cast<quint8>(byte);
        hash = (hash ^ ((hash & 0xF0000000U) >> 24)) & 0x0FFFFFFFU;
    }
    QByteArray message;
    QDataStream(&message, QIODevice::WriteOnly)
        << quint8{3} << translation << quint8{6} << source << quint8{1};
    QByteArray blocks;
    QDataStream(&blocks, QIODevice::WriteOnly)
        << quint8{0x42} << quint32{8} << hash << quint32{0} << quint8{0x69} << message;
    return QByteArray::fromHex("3CB86418CAEF9C95CD211CBF60A1BDDD") + blocks;
}

bool storeGerman(const QByteArray& source, const QString& translation)
{
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
                      "/automata-explorer/translations");
    QFile file(folder.filePath("automata-explorer_de.qm"));
    return folder.mkpath(".") && file.open(QIODevice::WriteOnly) &&
           file.write(compiledTranslation(source, translation)) > 0;
}

} // namespace

class DesktopTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { QSettings().clear(); }

    void aPresentationEnlargesTheTypeWithinTheWindow()
    {
        const QFont usual = QApplication::font();
        {
            WindowDriver user;
            QVERIFY(activate(user));
            user.window.session()->begin(welcomeExample());
            auto* edit = user.find<PatternEdit>();
            const int height = edit->height();
            const auto* box = user.find<QComboBox>();
            const int least = box->minimumSizeHint().width();
            QTest::keyClick(edit, Qt::Key_F5);
            QVERIFY(user.window.presentation()->isOn() && !user.window.notesPanel()->isVisible());
            QTRY_VERIFY_WITH_TIMEOUT(edit->height() > height * 1.2, 30000);
            QTRY_VERIFY_WITH_TIMEOUT(box->minimumSizeHint().width() > least, 30000);
            for (int page = user.window.pages()->count() - 1; page >= 0; --page) {
                user.window.pages()->setCurrentIndex(page);
                QVERIFY(user.settle());
                QCOMPARE(user.window.size(), QSize(1280, 720));
            }
            QTest::keyClick(edit, Qt::Key_Escape);
            QVERIFY(!user.window.presentation()->isOn() && user.window.notesPanel()->isVisible());
            QTRY_COMPARE_WITH_TIMEOUT(edit->height(), height, 30000);
            QVERIFY(chooseFromMenu(user, {"View", "Presentation"}));
            QVERIFY(QApplication::font() != usual);
        }
        QCOMPARE(QApplication::font(), usual);
    }

    void theEditMenuActsWhereTheFocusIs()
    {
        WindowDriver user;
        QVERIFY(activate(user));
        DrawPage* draw = user.window.drawPage();
        user.window.pages()->setCurrentWidget(draw);
        draw->canvas()->setFocus();
        QTest::keyClicks(draw->canvas(), "nn");
        QVERIFY(chooseFromMenu(user, {"Edit", "Undo"}));
        QCOMPARE(user.window.document().drawing.states.size(), 1U);

        user.window.pages()->setCurrentIndex(0);
        user.graph()->setFocus();
        QTest::keyClick(user.graph(), Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.window.document().drawing.states.size(), 1U);
        QVERIFY(!chooseFromMenu(user, {"Edit", "Undo"}));

        QVERIFY(chooseFromMenu(user, {"Edit", "Type a Pattern"}));
        QVERIFY(user.type("ab"));
        QVERIFY(!chooseFromMenu(user, {"Edit", "Cut"}));
        for (const char* command : {"Select All", "Cut", "Paste", "Paste"})
            QVERIFY2(chooseFromMenu(user, {"Edit", command}), command);
        QCOMPARE(user.find<PatternEdit>()->pattern(), "abab");
        QVERIFY(chooseFromMenu(user, {"Edit", "Undo"}));
        QVERIFY(user.find<PatternEdit>()->pattern() != "abab");

        user.window.session()->begin({.source = {{{"a"}}}, .tests = {{"a"}}, .page = "check"});
        auto* words = user.window.pages()->currentPage()->findChild<EditableListView*>();
        words->setFocus();
        QVERIFY(chooseFromMenu(user, {"Edit", "Select All"}));
        QTest::keyClick(words, Qt::Key_Delete);
        QCOMPARE(user.window.document().tests.size(), 0U);
        QVERIFY(chooseFromMenu(user, {"Edit", "Undo"}));
        QCOMPARE(user.window.document().tests.size(), 1U);
    }

    void remembersTheLayoutAndRecentFiles()
    {
        const testing::Scratch scratch;
        QMap<QString, QByteArray> dividers;
        {
            WindowDriver user;
            user.window.opener()->open({scratch.write("a&b.re", "x+\ny\n")});
            QVERIFY(user.settle());
            for (QSplitter* splitter : user.window.findChildren<QSplitter*>()) {
                const QString name = splitter->objectName();
                if (name.isEmpty())
                    continue;
                QVERIFY2(!dividers.contains(name), qPrintable(name));
                splitter->setSizes({4321, 5678});
                dividers[name] = splitter->saveState();
            }
            user.window.resize(700, 500);
            QVERIFY(user.window.close());
        }
        {
            const MainWindow next;
            QCOMPARE(next.size(), QSize(700, 500));
            QVERIFY(dividers.contains("graphAndTable"));
            for (const QString& name : dividers.keys())
                QCOMPARE(next.findChild<QSplitter*>(name)->saveState(), dividers[name]);
        }
        const WindowDriver user;
        QVERIFY(chooseFromMenu(user, {"File", "Open Recent", "1"}));
        QCOMPARE(user.window.workspace()->source()->rules.size(), 2U);
        QCOMPARE(user.window.focusWidget()->accessibleName(), "Loaded patterns");
        QVERIFY(chooseFromMenu(user, {"File", "Open Recent", "Clear"}));
        QCOMPARE(recentDocuments(), QStringList());
    }

    void eachPageHasItsHelp()
    {
        const WindowDriver user;
        QSet<QString> pages;
        for (int page = 0; page < user.window.pages()->count(); ++page) {
            user.window.pages()->setCurrentIndex(page);
            QVERIFY(chooseFromMenu(user, {"Help", "Help on This Page"}));
            pages << user.find<ManualView>()->page();
        }
        QCOMPARE(pages.size(), user.window.pages()->count());
        QVERIFY(chooseFromMenu(user, {"Help", "Keyboard"}));
        QCOMPARE(user.find<ManualView>()->textCursor().block().text(), "Keys");
    }

    void theManualFollowsLinksAndSearches()
    {
        QWidget window;
        ManualWindow::present(&window, "window.md");
        auto* view = window.findChild<ManualView*>();
        emit view->anchorClicked(QUrl("documents.md#recovery"));
        QTRY_COMPARE_WITH_TIMEOUT(view->textCursor().block().text(), "Recovery", 30000);
        window.findChild<ManualWindow*>()->findChild<QAbstractButton*>()->click();
        QCOMPARE(view->page(), "window.md");
        QTest::keyClicks(window.findChild<QLineEdit*>(), "idempotent\r");
        QCOMPARE(view->page(), "glossary.md");
        QCOMPARE(view->textCursor().selectedText(), "idempotent");
        QVERIFY(!view->showPlace("missing.md") && !view->showPlace("window.md#missing"));
    }

    void anOptionOnTheCommandLineOverridesADocument()
    {
        const AnalysisOptions saved{
            .search = true, .nfa = NfaKind::Thompson, .construction = Construction::Hash};
        const auto given = [&](std::vector<const char*> arguments) {
            SourceOptions options;
            CommandLine line("automata-explorer", "");
            options.declare(line);
            arguments.insert(arguments.begin(), "automata-explorer");
            return line.parse(static_cast<int>(arguments.size()), arguments.data()) ? options.analysis(saved)
                                                                                    : AnalysisOptions();
        };
        QVERIFY(given({}) == saved);
        QVERIFY(given({"--nfa", "glushkov", "--construction", "auto"}) == AnalysisOptions{.search = true});
    }

    void translatesTheEngineToo_data()
    {
        QTest::addColumn<QByteArray>("source");
        QTest::addColumn<QString>("translation");
        QTest::addColumn<QString>("expected");
        QTest::newRow("a title") << QByteArray("Minimal DFA") << "Minimaler DEA"
                                 << "Minimaler DEA has 2 states";
        QTest::newRow("a noun") << QByteArray("state") << "Zustände" << "Minimal DFA has 2 Zustände";
        QTest::newRow("another order") << QByteArray("{} has {}") << "{1}: {0}" << "2 states: Minimal DFA";
        QTest::newRow("a wrong placeholder")
            << QByteArray("{} has {}") << "{2}" << "Minimal DFA has 2 states";
    }

    void translatesTheEngineToo()
    {
        QFETCH(const QByteArray, source);
        QFETCH(const QString, translation);
        QVERIFY(storeGerman(source, translation));
        const auto sentence = [] {
            return QString::fromStdString(phrase("{} has {}", titleOf(Stage::MinDfa), counted(2, "state")));
        };
        {
            QObject translations;
            installTranslations(QLocale("de_DE"), &translations);
            QTEST(sentence(), "expected");
        }
        QCOMPARE(sentence(), "Minimal DFA has 2 states");
    }

    void loadsTheTranslationOfTheLocale()
    {
        QVERIFY(storeGerman("&File", "&Datei"));
        for (const auto& [locale, title] : {std::pair("de_AT", "&Datei"), std::pair("fr_FR", "&File")}) {
            QObject translations;
            installTranslations(QLocale(locale), &translations);
            QCOMPARE(MainWindow().menuBar()->actions().front()->text(), title);
        }
    }
};

AUTOMATA_TEST(DesktopTest)
#include "desktop_test.moc"
