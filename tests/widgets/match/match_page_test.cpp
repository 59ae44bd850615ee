#include "core/document/document_file.h"
#include "tests/support/registry.h"
#include "widgets/common/banner.h"
#include "widgets/common/table_view.h"
#include "widgets/generate/generate_dialog.h"
#include "widgets/match/density_strip.h"
#include "widgets/match/file_view.h"
#include "widgets/match/match_browser.h"
#include "widgets/match/match_controls.h"
#include "widgets/match/match_page.h"
#include "widgets/match/reduction_view.h"
#include "widgets/match/thread_lanes.h"
#include "widgets/match/typed_text_edit.h"

#include <QAbstractButton>
#include <QAbstractItemModelTester>
#include <QApplication>
#include <QCheckBox>
#include <QListView>
#include <QPushButton>
#include <QScopeGuard>
#include <QSignalSpy>
#include <QTemporaryDir>

#include <array>

#define SETTLE(fixture) QTRY_VERIFY_WITH_TIMEOUT((fixture).page.isSettled(), 30000)

namespace automata {
namespace {

struct MatchFixture {
    QTemporaryDir folder;
    MatchPage page;

    MatchFixture(std::vector<Rule> rules, bool search, Budget budget = {})
    {
        const auto source = std::make_shared<const Source>(Source{std::move(rules)});
        page.resize(1260, 600);
        page.show();
        page.setSubject(
            {source, std::make_shared<const Language>(load(*source)), {.search = search}, budget, 2});
    }

    [[nodiscard]] QString write(const QString& name, const QByteArray& bytes) const
    {
        QFile file(folder.filePath(name));
        return file.open(QFile::WriteOnly) && file.write(bytes) == bytes.size() ? file.fileName() : QString();
    }

    template <class Widget>
    [[nodiscard]] Widget& part(const QString& name = {}) const
    {
        return *page.findChild<Widget*>(name);
    }

    [[nodiscard]] QString label(const char* name) const { return part<QLabel>(name).text(); }
    [[nodiscard]] QString banner() const { return part<Banner>().text(); }

    [[nodiscard]] bool press(const QString& title) const
    {
        for (QAbstractButton* button : page.findChildren<QAbstractButton*>()) {
            if (button->text() == title && button->isVisible() && button->isEnabled()) {
                button->click();
                return true;
            }
        }
        return false;
    }

    [[nodiscard]] std::array<double, 4> typeSizes() const
    {
        return {part<QLabel>("verdict").font().pointSizeF(), part<FileView>().font().pointSizeF(),
                part<TypedTextEdit>().font().pointSizeF(), part<ReductionView>().boxOf(0).height()};
    }

    void setChunkSize(const QString& text) const
    {
        auto& box = part<QComboBox>("matchChunkSize");
        box.setEditText(text);
        QTest::keyClick(&box, Qt::Key_Return);
    }
};

} // namespace

class MatchPageTest : public QObject {
    Q_OBJECT

private slots:
    void showsTheRunOfAFile()
    {
        MatchFixture f({{"([0-4]{5}[5-9]{5})*"}}, false);
        const QSignalSpy announced(&f.page, &MatchPage::inputsOpened);
        f.part<MatchControls>().chooseEngine(Engine::Sfa);
        f.page.chooseMode(Mode::Whole);
        f.setChunkSize("40 KiB");
        f.page.openInputs({f.write("digits", QByteArray("0123456789").repeated(130'000))});
        SETTLE(f);
        QCOMPARE(announced.size(), 1);
        QCOMPARE(f.label("verdict"), "✓ Accepted");
        QVERIFY(f.label("speedUp").contains("× the speed of the textbook DFA"));
        QVERIFY(f.label("planText").contains("109"));
        QCOMPARE(f.part<ReductionView>().tree().nodes.size(), 63U);
        Offset bytes = 0;
        for (const ThreadWork& work : f.part<ThreadLanes>().frame().work)
            bytes += work.bytes;
        QCOMPARE(bytes, 1'300'000U);
        QVERIFY(!f.part<ThreadLanes>().frame().states.empty());

        auto& tree = f.part<ReductionView>();
        QTest::mouseClick(tree.viewport(), Qt::LeftButton, {}, tree.boxOf(2).center().toPoint());
        QVERIFY(f.label("storyHeading").startsWith("Chunk 3, bytes 81,920–122,880"));
        QTest::keyClick(&tree, Qt::Key_Down);
        QVERIFY(f.label("storyHeading").startsWith("Chunks 3–4"));

        QVERIFY(f.press("Slow replay"));
        QVERIFY(f.label("runNote").startsWith("Replay of the recorded run"));
        QVERIFY(f.press("Stop replay"));
        QVERIFY(!f.label("runNote").contains("Replay"));
    }

    void searchesAFileAndSwitchesToTheSfa()
    {
        MatchFixture f({{"Failed \\w+"}}, false);
        const QByteArray quiet = QByteArray("nothing to be seen here\n").repeated(45'000);
        f.page.openInputs({f.write("log", quiet + QByteArray("a Failed login\n").repeated(3))});
        SETTLE(f);
        QCOMPARE(f.label("verdict"), "3 matches");
        QVERIFY(f.part<ReductionView>().tree().levels > 2);
        QVERIFY(
            f.part<QListView>("matchList").model()->index(1, 0).data().toString().startsWith("line 45002"));
        QCOMPARE(std::ranges::count(f.part<FileView>().shown().rows, "45,001", &TextWindow::Row::label), 1);
        QCOMPARE(f.part<DensityStrip>().density()->counts.back(), 3U);

        auto& fastest = f.part<QPushButton>("fastestMethod");
        auto& paper = f.part<QPushButton>("paperMethod");
        const QString fastestText = fastest.text();
        QVERIFY(fastest.isChecked() && fastestText.endsWith("B/s") && paper.text().endsWith("on a sample"));
        paper.click();
        SETTLE(f);
        QCOMPARE(f.label("verdict"), "3 matches");
        QCOMPARE(f.page.runs()[0]->matcher->engine(), "sfa");
        QVERIFY(paper.isChecked() && !fastest.isChecked() && paper.text().endsWith("B/s"));
        QCOMPARE(fastest.text(), fastestText);
        QVERIFY(f.part<QPushButton>("mappingLink").isVisible());

        f.part<QCheckBox>("matchPlain").click();
        SETTLE(f);
        QVERIFY(f.label("runFigures").startsWith("plain sfa") && !paper.isChecked());

        f.page.openInputs({f.write("small", "Failed once")});
        SETTLE(f);
        for (const QString& text : {f.label("runFigures"), f.label("speedUp"), fastest.text(), paper.text(),
                                    f.part<ThreadLanes>().accessibleDescription()})
            QVERIFY2(!text.contains("B/s"), qPrintable(text));
    }

    void theStripLeadsToTheMatchesThere()
    {
        MatchFixture f({{"ab"}}, true);
        f.page.openInputs({f.write("many", QByteArray("xab\n").repeated(9000))});
        SETTLE(f);
        auto& strip = f.part<DensityStrip>();
        QTest::mouseClick(&strip, Qt::LeftButton, {}, {strip.width() - 4, 4});
        SETTLE(f);
        QVERIFY(f.part<MatchBrowser>().current() > 8900U);
        QVERIFY(f.part<FileView>().shown().rows.front().begin > 35'000);
    }

    void explainsAnAnchorThatFindsNothing()
    {
        MatchFixture f({{"^The"}}, false);
        f.page.openInputs({f.write("book", "A title\n" + QByteArray("The end\n").repeated(200'000))});
        SETTLE(f);
        QCOMPARE(f.label("verdict"), "0 matches");
        QVERIFY(f.banner().contains("(?m)"));
        QVERIFY(std::ranges::none_of(f.part<ReductionView>().tree().nodes, &ReductionTree::Node::wrongGuess));
        QVERIFY(f.press("Match each line"));
        SETTLE(f);
        QCOMPARE(f.label("verdict"), "200,000 matching lines");
        QCOMPARE(f.banner(), "");
    }

    void aSearchInExploreKeepsTheRun()
    {
        MatchFixture f({{"ab"}}, false);
        const auto source = std::make_shared<const Source>(Source{{{"b+"}}});
        Subject subject{source, std::make_shared<const Language>(load(*source)), {}, {}, 2};
        f.page.setSubject(subject);
        f.page.openInputs({f.write("text", "abba")});
        SETTLE(f);
        const FileRunPtr run = f.page.runs().front();
        subject.options.search = true;
        f.page.setSubject(subject);
        SETTLE(f);
        QCOMPARE(f.page.runs().front(), run);
    }

    void aDocumentKeepsItsMode()
    {
        MatchFixture f({{"(ab)+"}}, false);
        const QString path = f.write("word", "abab");
        for (const auto& [document, verdict] : {std::pair{Document{}, "1 match"},
                                                {Document{.matchMode = Mode::Ends}, "2 match ends"},
                                                {Document{.page = "match"}, "✓ Accepted"}}) {
            f.page.restore(document);
            f.page.openInputs({path});
            SETTLE(f);
            QCOMPARE(f.label("verdict"), verdict);
        }

        Document saved;
        f.page.store(saved);
        QCOMPARE(readDocumentText(documentText(saved)).matchMode, Mode::Whole);
    }

    void cancelsARun()
    {
        MatchFixture f({{"needle"}}, true);
        const QString path = f.write("sparse", {});
        QVERIFY(QFile::resize(path, qint64{200} << 30));
        f.part<MatchControls>().chooseMode(Mode::Ends);
        f.part<MatchControls>().chooseEngine(Engine::Dfa);
        f.page.openInputs({path});
        QTRY_VERIFY_WITH_TIMEOUT(!f.page.runs().empty() && f.page.runs()[0]->scanning &&
                                     f.page.runs()[0]->scanning->done() > 0,
                                 30000);
        QVERIFY(f.press("Cancel"));
        QCOMPARE(f.label("verdict"), "Cancelled");
        SETTLE(f);
        f.page.openInputs({f.write("small", "a needle")});
        SETTLE(f);
        QCOMPARE(f.label("verdict"), "1 match end");
    }

    void namesWhatIsWrongWithAFile()
    {
        MatchFixture f({{"a*"}}, false);
        f.page.chooseMode(Mode::Whole);
        f.page.openInputs({f.folder.filePath("missing")});
        SETTLE(f);
        QVERIFY(f.banner().contains("No such file"));
        QCOMPARE(f.label("verdict"), "No result");
        f.page.openInputs({f.folder.path()});
        SETTLE(f);
        QVERIFY(f.banner().contains("it is a folder"));
        f.page.openInputs({f.write("empty", {})});
        SETTLE(f);
        QCOMPARE(f.label("verdict"), "✓ Accepted");
        QCOMPARE(f.banner(), "");
    }

    void offersAWayOutOfARejection()
    {
        MatchFixture f({{"(ab)+"}}, false);
        f.page.chooseMode(Mode::Whole);
        f.page.openInputs({f.write("line", "abab\n")});
        SETTLE(f);
        QCOMPARE(f.label("verdict"), "✕ Rejected");
        QVERIFY(f.press("Ignore it"));
        SETTLE(f);
        QCOMPARE(f.label("verdict"), "✓ Accepted");
        f.page.openInputs({f.write("prose", "a cab, a lab")});
        SETTLE(f);
        QVERIFY(!f.press("Ignore it"));
        QVERIFY(f.press("Search for matches instead"));
        SETTLE(f);
        QCOMPARE(f.label("verdict"), "2 matches");
    }

    void offersAutoOverBudget()
    {
        MatchFixture f({{"[ab]*a[ab]{24}"}}, false, {.maxStates = 300});
        f.part<MatchControls>().chooseEngine(Engine::Sfa);
        f.page.chooseMode(Mode::Whole);
        f.page.openInputs({f.write("word", QByteArray(40, 'a'))});
        SETTLE(f);
        QVERIFY(f.banner().contains("budget of states"));
        QVERIFY(f.press("Use auto"));
        SETTLE(f);
        QCOMPARE(f.label("verdict"), "✓ Accepted");
    }

    void followsTheTypedText()
    {
        MatchFixture f({{"b+"}}, true);
        QVERIFY(f.press("Type a text"));
        auto& editor = f.part<TypedTextEdit>();
        editor.insertPlainText("😀é bb");
        QTest::keyClicks(&editor, " ab");
        SETTLE(f);
        QCOMPARE(f.label("verdict"), "2 matches");
        QCOMPARE(f.page.runs()[0]->matcher->engine(), "sfa");
        QCOMPARE(f.part<ReductionView>().tree().leaves, 4U);
        QCOMPARE(editor.extraSelections().size(), 2);
        QCOMPARE(editor.extraSelections().at(0).cursor.selectedText(), "bb");
    }

    void marksWhereATypedTextDies()
    {
        MatchFixture f({{"(ab)+"}}, false);
        QVERIFY(f.press("Type a text"));
        auto& editor = f.part<TypedTextEdit>();
        editor.insertPlainText("abéab");
        SETTLE(f);
        QCOMPARE(editor.extraSelections().size(), 1);
        QCOMPARE(editor.extraSelections().at(0).cursor.selectedText(), "é");
        QVERIFY(editor.textCursor().atEnd());
        editor.setPlainText("aba");
        SETTLE(f);
        QVERIFY(editor.extraSelections().isEmpty());
    }

    void offersTestInputThatSuitsTheMode()
    {
        for (const bool search : {false, true}) {
            const MatchFixture f({{"(ab)+"}}, search);
            QVERIFY(f.press("Make test input…"));
            QCOMPARE(f.part<GenerateDialog>().recipe().kind, search ? TextKind::Planted : TextKind::Word);
        }
    }

    void readsAChunkSize()
    {
        const MatchFixture f({{"a"}}, true);
        // What cannot be read leaves the size before it.
        for (const auto& [typed, size] :
             std::initializer_list<std::pair<const char*, Offset>>{{"6 B", 6},
                                                                   {"1,000 bytes", 1000},
                                                                   {"64 kb", 64 * kKiB},
                                                                   {" 2MiB ", 2 * kMiB},
                                                                   {"1,5 MiB", 2 * kMiB},
                                                                   {"17179869185G", 2 * kMiB},
                                                                   {"B", 2 * kMiB},
                                                                   {"auto", 0}}) {
            f.setChunkSize(typed);
            SessionRequest request;
            f.part<MatchControls>().fill(request);
            QCOMPARE(request.options.chunkSize, size);
        }
    }

    void choicesWrapWhereOneRowDoesNotFit()
    {
        QWidget owner;
        auto* controls = new MatchControls(&owner);
        owner.show();
        const int oneRow = controls->sizeHint().height();
        controls->resize(controls->minimumSizeHint());
        QTRY_VERIFY_WITH_TIMEOUT(controls->sizeHint().height() > oneRow, 30000);
        controls->resize(3 * controls->width(), oneRow);
        QTRY_COMPARE_WITH_TIMEOUT(controls->sizeHint().height(), oneRow, 30000);
    }

    void followsTheFont()
    {
        MatchFixture f({{"ab"}}, true);
        f.page.openInputs({f.write("many", QByteArray("xab\n").repeated(100))});
        SETTLE(f);
        QVERIFY(f.part<FileView>().accessibleDescription().startsWith("xab"));
        QVERIFY(f.part<ReductionView>().accessibleDescription().startsWith("Chunk 1"));
        const auto before = f.typeSizes();
        const QFont usual = QApplication::font();
        const auto restore = qScopeGuard([usual] { QApplication::setFont(usual); });
        QApplication::setFont(QFont(usual.family(), 2 * QFontInfo(usual).pointSize()));
        for (std::size_t i = 0; i < before.size(); ++i)
            QTRY_VERIFY_WITH_TIMEOUT(f.typeSizes().at(i) > 1.5 * before.at(i), 30000);
    }

    void teachesParem()
    {
        MatchFixture f({{"parallel"}}, true);
        f.part<MatchControls>().chooseEngine(Engine::Parem);
        f.setChunkSize("6");
        f.page.matchText("plaraparallelapareparapl");
        SETTLE(f);
        QCOMPARE(f.label("verdict"), "1 match");
        QTest::keyClick(&f.part<ReductionView>(), Qt::Key_Right);
        const QString story = f.label("storyText");
        for (const char* part :
             {"S = {", "L = {", "R = S ∩ L = {0, 7}", "2 routes tried", "survives the reduction: 7→"})
            QVERIFY2(story.contains(part), qPrintable(story));
    }

    void goesOnPastTheListedMatches()
    {
        MatchFixture f({{"ab"}}, true);
        const QAbstractItemModelTester tester(f.part<QListView>("matchList").model());
        f.page.openInputs({f.write("many", QByteArray("xab\n").repeated(5000))});
        SETTLE(f);
        auto& browser = f.part<MatchBrowser>();
        browser.goTo(MatchList::kMost - 1);
        QVERIFY(f.press("Next ›"));
        SETTLE(f);
        QCOMPARE(browser.current(), MatchList::kMost);
        const auto& rows = f.part<FileView>().shown().rows;
        QVERIFY(rows.front().begin <= 4 * MatchList::kMost && 4 * MatchList::kMost < rows.back().end);
        browser.goTo(4999);
        QVERIFY(f.press("Next ›"));
        SETTLE(f);
        QCOMPARE(browser.current(), 0U);
    }

    void viewSurvivesAFileThatShrinks()
    {
        MatchFixture f({{"zz"}}, true);
        const QString path = f.write("binary", QByteArray("\x00\xFF\x80q", 4).repeated(150'000));
        f.part<MatchControls>().chooseMode(Mode::Ends);
        f.page.openInputs({path});
        SETTLE(f);
        auto& view = f.part<FileView>();
        QVERIFY(view.shown().rows.at(0).cells.at(1).substitute);
        QVERIFY(QFile::resize(path, 200'000));
        QTest::keyClick(&view, Qt::Key_End);
        SETTLE(f);
        QVERIFY(view.problem().contains("became shorter"));
        QTest::keyClick(&view, Qt::Key_Home);
        SETTLE(f);
        QCOMPARE(view.problem(), "");
    }

    void countsPatternsOverSeveralFiles()
    {
        MatchFixture f({{"cat", "Cats"}, {"dog", "<b>Dogs</b>"}}, true);
        f.page.openInputs({f.write("one é.txt", "cat dog"), f.folder.filePath("missing"),
                           f.write("two.txt", "dog and dog")});
        SETTLE(f);
        QCOMPARE(f.label("verdict"), "4 matches in 2 files");
        QVERIFY(f.banner().contains("missing"));
        const auto counts = f.part<TableView>("patternCounts").table();
        QCOMPARE(counts->cell(0, 0) + counts->cell(0, 1), "3<b>Dogs</b>");
        QCOMPARE(f.part<TableView>("fileResults").table()->cell(1, 1), "failed");
        emit f.part<TableView>("fileResults").cellChosen(0, 0);
        QTRY_COMPARE_WITH_TIMEOUT(f.label("inputName"), "one é.txt", 30000);
    }

    void offersAnEncoding()
    {
        MatchFixture f({{"café"}}, true);
        f.page.openInputs({f.write("legacy.txt", "Un caf\xE9 noir, s'il vous pla\xEEt.\n")});
        SETTLE(f);
        QCOMPARE(f.label("verdict"), "0 matches");
        QVERIFY(f.press("Read as windows-1252"));
        SETTLE(f);
        QCOMPARE(f.label("verdict"), "1 match");
        QCOMPARE(f.banner(), "");
    }

    void placesFastaMatchesInTheirRecords()
    {
        MatchFixture f({{"N-{P}-[ST]", "", {.notation = Notation::Prosite}}}, true);
        f.page.openInputs({f.write("two.fasta", ">first\nAAAA\n>second\nAAN\nasA\n")});
        SETTLE(f);
        QCOMPARE(labelWidth(*f.page.runs()[0]->input, *f.page.runs()[0]->lines),
                 std::string("second 7").size());
        QVERIFY(
            f.part<QListView>("matchList").model()->index(0, 0).data().toString().startsWith("second 3-5"));
        QCOMPARE(f.part<FileView>().shown().rows.at(1).label, "second 1");
    }
};

} // namespace automata

#undef SETTLE

using automata::MatchPageTest;
AUTOMATA_TEST(MatchPageTest)
#include "match_page_test.moc"
