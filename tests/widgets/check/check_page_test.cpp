#include "core/check/word_list.h"
#include "tests/support/registry.h"
#include "widgets/check/check_page.h"
#include "widgets/check/compare_pane.h"
#include "widgets/check/grade_pane.h"
#include "widgets/check/monoid_pane.h"
#include "widgets/check/operand_bar.h"
#include "widgets/check/operation_pane.h"
#include "widgets/check/shortest_pane.h"
#include "widgets/check/test_words_pane.h"
#include "widgets/common/banner.h"
#include "widgets/common/table_view.h"
#include "widgets/graph/graph_view.h"
#include "widgets/pattern/pattern_edit.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QScopeGuard>
#include <QSignalSpy>
#include <QTableView>
#include <QTemporaryDir>
#include <QTimer>
#include <QUndoStack>

using namespace automata;

namespace {

Subject checkedSubject(const std::string& pattern, std::optional<std::string> alphabet = {},
                       std::size_t maxStates = 500)
{
    const Source source{.rules = {{pattern}}, .alphabet = std::move(alphabet)};
    return {std::make_shared<const Source>(source),
            std::make_shared<const Language>(load(source)),
            {},
            {maxStates}};
}

/// A visible page, and what it asked of the window.
struct CheckBench {
    Source source;
    QString word;
    CheckPage page;

    explicit CheckBench(const Subject& subject, const std::string& second = {})
    {
        QObject::connect(&page, &Page::sourceRequested, &page,
                         [this](const Source& asked) { source = asked; });
        QObject::connect(&page, &CheckPage::stepRequested, &page,
                         [this](const Source& asked, const QString& typed) {
                             source = asked;
                             word = typed;
                         });
        page.restore({.comparedWith = second});
        page.setSubject(subject);
        page.resize(1260, 600);
        page.show();
    }

    template <class Widget>
    [[nodiscard]] Widget& the(const QString& name = {}) const
    {
        for (Widget* widget : page.findChildren<Widget*>())
            if (name.isEmpty() || widget->accessibleName() == name)
                return *widget;
        qFatal("No widget is named %s", qPrintable(name));
    }

    void settle() const { QTRY_VERIFY_WITH_TIMEOUT(page.isSettled(), 30000); }

    template <class Pane>
    [[nodiscard]] QString says() const
    {
        settle();
        return the<Pane>().template findChild<Banner*>()->text();
    }

    void press(const QString& title) const
    {
        for (QPushButton* button : page.findChildren<QPushButton*>())
            if (button->text() == title && button->isVisible() && button->isEnabled()) {
                button->click();
                return;
            }
        QFAIL(qPrintable("No button " + title));
    }

    /// Also saves the picture, if AUTOMATA_SCREENSHOTS names a folder.
    void paint(const QString& name)
    {
        settle();
        QCoreApplication::processEvents();
        const QPixmap picture = page.grab();
        QCOMPARE(page.width(), 1260);
        if (const QString folder = qEnvironmentVariable("AUTOMATA_SCREENSHOTS"); !folder.isEmpty())
            QVERIFY(picture.save(folder + "/" + name + ".png"));
    }
};

void clickCheckCell(const QAbstractItemView& view, int row, int column)
{
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {},
                      view.visualRect(view.model()->index(row, column)).center());
}

/// Types a path into the next file dialog that the page opens, and accepts it.
void answerFileDialog(QWidget& page, const QString& path)
{
    auto* timer = new QTimer(&page);
    QObject::connect(timer, &QTimer::timeout, &page, [timer, path] {
        if (auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget())) {
            timer->stop();
            dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
            static_cast<QDialog*>(dialog)->accept();
        }
    });
    timer->start(10);
}

void writeAnswer(const QString& path, const QByteArray& text)
{
    QFile file(path);
    QVERIFY(file.open(QIODevice::WriteOnly));
    file.write(text);
}

} // namespace

class CheckPageTest : public QObject {
    Q_OBJECT

private slots:
    void readsListsOfWords()
    {
        const std::vector<TestWord> expected{{"a|b", {}},
                                             {"", Expectation::Accept},
                                             {"a b", Expectation::Reject},
                                             {"accept", {}},
                                             {"x,", Expectation::Accept},
                                             {"ε", {}},
                                             {"\n\\", Expectation::Reject}};
        QVERIFY(readTestWords("a|b\r\nε Accept\n\na b, rejected \naccept\nx,\taccept\n\\ε\n\\n\\\\,reject",
                              {}, Unit::Character) == expected);
        for (const Unit unit : {Unit::Character, Unit::Byte})
            for (const std::string word : {"", "ε", "\\ε", "a||b\\|", "é\t\x01"})
                QCOMPARE(readTestWord(typedTestWord(word, unit), unit), word);
    }

    void checksWordsAsEverythingChanges()
    {
        CheckBench bench(checkedSubject("(ab)*"), "(a|b)*b");
        const QAbstractItemModelTester tester(bench.page.findChild<TestWordModel*>());
        const QSignalSpy edits(&bench.page, &Page::documentEdited);
        auto& entry = bench.the<QLineEdit>("New test word");
        auto& table = bench.the<QTableView>("Test words");
        QTest::keyClick(&entry, Qt::Key_Return);
        QGuiApplication::clipboard()->setText("ab\naba\nba reject\na|b reject");
        QTest::keySequence(&entry, QKeySequence::Paste);
        QCOMPARE(bench.says<TestWordsPane>(), "4 of 5 as expected");
        QCOMPARE(table.model()->index(2, TestWordModel::MarkColumn).data().toString(), "✕");
        QCOMPARE(edits.size(), 2);
        bench.paint("words");

        clickCheckCell(table, 2, TestWordModel::ExpectedColumn);
        QCOMPARE(bench.says<TestWordsPane>(), "5 of 5 as expected");
        clickCheckCell(table, 4, TestWordModel::StepColumn);
        QCOMPARE(bench.word, "a\\|b");
        QTest::keyClick(&table, Qt::Key_Delete);
        QCOMPARE(bench.says<TestWordsPane>(), "4 of 4 as expected");
        table.model()->setData(table.model()->index(3, 0), "bab");
        Subject searching = checkedSubject("ab");
        searching.options.search = true;
        bench.page.setSubject(searching);
        QCOMPARE(bench.says<TestWordsPane>(), "2 of 4 as expected");
        QCOMPARE(table.model()->index(3, TestWordModel::ActualColumn).data().toString(), "accepted");
    }

    void undoesEditsOfTheWords()
    {
        CheckBench bench(checkedSubject("a+"));
        const std::vector<TestWord> words{{"a", Expectation::Accept}, {"b", Expectation::Reject}, {"c", {}}};
        bench.page.restore({.tests = words});
        bench.page.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&bench.page, 30000));
        const QSignalSpy edits(&bench.page, &Page::documentEdited);
        auto& table = bench.the<QTableView>("Test words");
        const auto& model = bench.the<TestWordsPane>();
        table.setFocus();
        table.selectAll();
        QTest::keyClick(&table, Qt::Key_Space);
        QCOMPARE(bench.says<TestWordsPane>(), "2 of 3 as expected");
        QTest::keyClick(&table, Qt::Key_Delete);
        QVERIFY(model.words().empty());
        QTest::keyClick(&table, Qt::Key_Z, Qt::ControlModifier);
        QTest::keyClick(&table, Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(model.words() == words);
        QCOMPARE(bench.says<TestWordsPane>(), "2 of 2 as expected");
        QTest::keyClick(&table, Qt::Key_Y, Qt::ControlModifier);
        QCOMPARE(bench.says<TestWordsPane>(), "2 of 3 as expected");
        QCOMPARE(edits.size(), 5);

        bench.page.restore({});
        QCOMPARE(bench.page.findChild<QUndoStack*>()->count(), 0);
        QCOMPARE(edits.size(), 5);
    }

    void columnsFollowTheFont()
    {
        const CheckBench bench(checkedSubject("a+"));
        const auto& table = bench.the<QTableView>("Test words");
        const int usual = table.columnWidth(TestWordModel::ActualColumn);
        QFont font = QApplication::font();
        const auto restore = qScopeGuard([font] { QApplication::setFont(font); });
        font.setPointSizeF(1.5 * QFontInfo(font).pointSizeF());
        QApplication::setFont(font);
        QTRY_VERIFY_WITH_TIMEOUT(table.columnWidth(TestWordModel::ActualColumn) > usual, 30000);
    }

    void addsShortestWordsAndKeepsThemInTheDocument()
    {
        CheckBench bench(checkedSubject("(ab)*", "ab"), "b+");
        bench.settle();
        clickCheckCell(bench.the<QListWidget>("Shortest accepted"), 1, 0);
        clickCheckCell(bench.the<QListWidget>("Shortest rejected"), 0, 0);
        Document document;
        bench.page.store(document);
        QVERIFY((document.tests ==
                 std::vector<TestWord>{{"ab", Expectation::Accept}, {"a", Expectation::Reject}}));
        QCOMPARE(document.comparedWith, "b+");

        const QSignalSpy edits(&bench.page, &Page::documentEdited);
        document.tests.pop_back();
        document.comparedWith = "(ab)*+ab";
        document.comparedNotation = Notation::Textbook;
        bench.page.restore(document);
        QCOMPARE(bench.says<TestWordsPane>(), "1 of 1 as expected");
        QVERIFY(bench.says<ComparePane>().startsWith("A = B"));
        QVERIFY(edits.isEmpty());
    }

    void computesOnlyWhileVisible()
    {
        CheckBench bench(checkedSubject("a"), "b");
        bench.page.hide();
        QVERIFY(bench.page.isSettled());
        bench.page.setSubject(checkedSubject("b"));
        QVERIFY(bench.page.isSettled());
        bench.page.show();
        QVERIFY(bench.says<ComparePane>().startsWith("A = B"));
        QVERIFY(bench.says<MonoidPane>().isEmpty());
    }

    void compares_data()
    {
        QTest::addColumn<QString>("second");
        QTest::addColumn<QString>("relation");
        QTest::addColumn<QString>("word");
        QTest::newRow("subset") << "a*b*" << "A ⊂ B" << "b";
        QTest::newRow("superset") << "a+" << "B ⊂ A" << "";
        QTest::newRow("neither") << "a?|b" << "A ≠ B" << "aa";
    }

    void compares()
    {
        QFETCH(const QString, second);
        QFETCH(const QString, relation);
        QFETCH(const QString, word);
        CheckBench bench(checkedSubject("a*"));
        QTest::keyClicks(&bench.the<PatternEdit>(), second);
        QVERIFY(bench.says<ComparePane>().startsWith(relation));
        bench.press("Step through B");
        QCOMPARE(bench.word, word);
        QCOMPARE(bench.source.rules.at(0).text, second.toStdString());
        bench.press("Step through A");
        QCOMPARE(bench.source.rules.at(0).text, "a*");
    }

    void pointsAtErrorsAndReadsFiles()
    {
        const QTemporaryDir folder;
        CheckBench bench(checkedSubject("a+"), "a(b");
        QVERIFY(!bench.says<OperandBar>().isEmpty());
        QCOMPARE(bench.the<PatternEdit>().extraSelections().size(), 1);
        bench.the<OperandBar>().openFile(folder.filePath("b.txt"));
        QVERIFY(bench.says<OperandBar>().contains("b.txt"));
        writeAnswer(folder.filePath("b.grail"), "(START) |- 0\n0 a 1\n1 a 1\n1 -| (FINAL)\n");
        answerFileDialog(bench.page, folder.filePath("b.grail"));
        bench.press("Open file…");
        QVERIFY(bench.says<ComparePane>().startsWith("A = B"));
    }

    void combines_data()
    {
        QTest::addColumn<int>("choice");
        QTest::addColumn<QString>("same");
        QTest::newRow("union") << 0 << "ab*|b?b|aa";
        QTest::newRow("intersection") << 1 << "a|ab";
        QTest::newRow("difference") << 2 << "abbb*";
        QTest::newRow("other difference") << 3 << "b|bb|aa";
        QTest::newRow("complement") << 4 << "(b.*|ab*a.*)?";
        QTest::newRow("reversal") << 5 << "b*a";
    }

    void combines()
    {
        QFETCH(const int, choice);
        QFETCH(const QString, same);
        CheckBench bench(checkedSubject("ab*", "ab"), "a|b|aa|ab|bb");
        bench.page.showTool(CheckPage::Tool::Combine);
        bench.the<QComboBox>("Operation").setCurrentIndex(choice);
        QCOMPARE(bench.says<OperationPane>().contains("over the alphabet “ab”"), choice == 4);
        QVERIFY(bench.the<GraphView>().figure());
        bench.paint(QTest::currentDataTag());
        bench.press("Use the result as A");
        const auto expected = checkedSubject(same.toStdString(), "ab").language;
        QVERIFY(bench.source.rules.at(0).drawing);
        QVERIFY(compare(load(bench.source), *expected).isEqual());
        const QString shown = bench.the<QLineEdit>("The result as a pattern").text();
        QVERIFY(compare(*checkedSubject(shown.toStdString(), "ab").language, *expected).isEqual());
    }

    void showsTheMonoid()
    {
        CheckBench bench(checkedSubject("(ab)*", "ab"));
        bench.page.showTool(CheckPage::Tool::Monoid);
        QVERIFY(bench.says<MonoidPane>().startsWith("Star-free"));
        const auto table = bench.the<MonoidPane>().findChild<TableView*>()->table();
        QCOMPARE(table->rows(), 6U);
        QCOMPARE(table->cell(1, 2), "f₄ ab");
        QCOMPARE(table->rowTitle(4), "◆ f₄ ab");
        QCOMPARE(table->rowTitle(1), "f₁ a");
        clickCheckCell(bench.the<QTableView>("Multiplication table"), 1, 2);
        bench.paint("monoid");
        bench.page.setSubject(checkedSubject("(aaa)*"));
        QVERIFY(bench.says<MonoidPane>().contains("“a” counts modulo 3"));
    }

    void saysWhatIsOverBudget()
    {
        CheckBench bench(checkedSubject("[ab]*a[ab]{20}"), "[ab]*a[ab]{19}[ba]");
        bench.page.restore(
            {.tests = {{std::string(21, 'a'), Expectation::Accept}}, .comparedWith = "[ab]*a[ba]{20}"});
        QCOMPARE(bench.says<TestWordsPane>(), "1 of 1 as expected");
        QVERIFY(bench.says<ShortestPane>().contains("budget"));
        QVERIFY(bench.says<ComparePane>().contains("budget"));
        bench.page.showTool(CheckPage::Tool::Monoid);
        QVERIFY(bench.says<MonoidPane>().contains("budget"));
        bench.page.showTool(CheckPage::Tool::Combine);
        QVERIFY(bench.says<OperationPane>().contains("budget"));
        bench.paint("explosive");
        bench.the<QComboBox>("Operation").setCurrentIndex(5);
        QVERIFY(bench.says<OperationPane>().contains("22 states"));

        bench.page.setSubject(checkedSubject("[ab]{7}a[ab]*"));
        QVERIFY(bench.says<OperationPane>().contains("nearest the start"));
        QVERIFY(bench.the<QLineEdit>("The result as a pattern").text().isEmpty());
        bench.paint("large");
    }

    void gradesAFolder()
    {
        const QTemporaryDir folder;
        const QTemporaryDir output;
        writeAnswer(folder.filePath("1.txt"), "aa*\n");
        writeAnswer(folder.filePath("2.txt"), "a*\n");
        writeAnswer(folder.filePath("3.txt"), "a(\n");
        CheckBench bench(checkedSubject("a+"));
        bench.page.showTool(CheckPage::Tool::Grade);
        auto& pane = bench.the<GradePane>();
        pane.grade(output.path());
        QVERIFY(bench.says<GradePane>().contains("holds no answers"));
        answerFileDialog(bench.page, folder.path());
        bench.press("Grade a folder…");
        QVERIFY(bench.says<GradePane>().startsWith("1 of 3 correct"));
        QCOMPARE(pane.findChild<TableView*>()->table()->cell(1, 1), "accepts ε");
        bench.paint("grades");
        answerFileDialog(bench.page, output.filePath("grades"));
        bench.press("Save CSV…");
        QFile saved(output.filePath("grades.csv"));
        QVERIFY(saved.open(QIODevice::ReadOnly));
        QVERIFY(saved.readAll().contains("2.txt,wrong,ε,answer"));
    }
};

AUTOMATA_TEST(CheckPageTest)
#include "check_page_test.moc"
