#include "tests/support/registry.h"
#include "widgets/charts/bar_chart.h"
#include "widgets/charts/line_chart.h"
#include "widgets/common/banner.h"
#include "widgets/explosion/blame_model.h"
#include "widgets/explosion/explosion_page.h"
#include "widgets/explosion/rule_list.h"

#include <QAbstractItemModelTester>
#include <QLineEdit>
#include <QPushButton>
#include <QTabBar>
#include <QTableWidget>
#include <QTemporaryFile>
#include <QUndoStack>

using namespace automata;

namespace {

constexpr int kExplosionWait = 30000;

Subject subjectWithRules(const std::vector<std::string>& patterns, std::size_t maxStates = 200)
{
    Source source;
    for (const std::string& pattern : patterns)
        source.rules.push_back({pattern});
    return {std::make_shared<const Source>(source),
            std::make_shared<const Language>(load(source)),
            {},
            {maxStates}};
}

template <class Widget>
Widget& widgetNamed(const QWidget& page, const QString& name)
{
    for (Widget* widget : page.findChildren<Widget*>())
        if (widget->accessibleName() == name)
            return *widget;
    qFatal("No widget is named %s", qPrintable(name));
}

QString dfaCell(const QWidget& page)
{
    return page.findChild<QTableWidget*>()->item(static_cast<int>(Form::Dfa), 1)->text();
}

} // namespace

class ExplosionPageTest : public QObject {
    Q_OBJECT

private slots:
    void computesOnlyWhileVisible()
    {
        ExplosionPage page;
        page.setSubject(subjectWithRules({"he", "she", "his", "hers"}));
        QVERIFY(page.isSettled());
        QCOMPARE(dfaCell(page), "…");

        page.show();
        auto& stop = widgetNamed<QPushButton>(page, "Stop or continue");
        stop.click();
        QVERIFY(page.isSettled());
        QCOMPARE(stop.text(), "Continue");
        stop.click();
        QTRY_VERIFY_WITH_TIMEOUT(page.isSettled(), kExplosionWait);
        QCOMPARE(dfaCell(page), "10");
        QCOMPARE(page.findChild<RuleModel*>()->index(1, RuleModel::DfaColumn).data().toString(), "4");
        QCOMPARE(page.findChild<BarChart*>()->chartData().bars.size(), allOf<Form>().size());
    }

    void editsRulesWithUndo()
    {
        Source requested;
        ExplosionPage page;
        connect(&page, &Page::sourceRequested, &page, [&](const Source& source) { requested = source; });
        const Subject subject = subjectWithRules({"he", "she"});
        page.setSubject(subject);
        page.show();
        RuleModel& model = page.findChild<RuleList*>()->model();
        const QAbstractItemModelTester tester(&model);

        auto& entry = widgetNamed<QLineEdit>(page, "New rule");
        QTest::keyClicks(&entry, "(his");
        QTest::keyClick(&entry, Qt::Key_Return);
        QCOMPARE(requested.rules.size(), 3U);
        page.setSubject(subject);
        QTRY_VERIFY_WITH_TIMEOUT(page.isSettled(), kExplosionWait);
        QVERIFY(model.errorOf(2).contains("never closed"));
        QCOMPARE(dfaCell(page), "6");

        model.setData(model.index(2, 0), "his", Qt::EditRole);
        auto& table = widgetNamed<QTableView>(page, "Rules");
        QTest::keyClick(&table, Qt::Key_Space);
        QVERIFY(requested.rules[2].text == "his" && !requested.rules[2].enabled);
        QTest::keyClick(&table, Qt::Key_Delete);
        QCOMPARE(requested.rules.size(), 2U);
        model.history()->undo();
        model.history()->undo();
        QTRY_VERIFY_WITH_TIMEOUT(page.isSettled(), kExplosionWait);
        QCOMPARE(dfaCell(page), "8");
        model.history()->redo();
        QVERIFY(!requested.rules[2].enabled);

        page.setSubject(subjectWithRules({"other"}));
        QVERIFY(!model.history()->canUndo() && !model.history()->canRedo());
        QCOMPARE(requested.rules.size(), 3U);
    }

    void undoesAHundredEdits()
    {
        RuleModel model;
        int edits = 0;
        connect(&model, &RuleModel::edited, &model, [&edits] { ++edits; });
        for (int i = 0; i < 103; ++i)
            model.append({{Rule{"a"}}});
        QCOMPARE(edits, 103);
        while (model.history()->canUndo())
            model.history()->undo();
        QCOMPARE(model.rowCount(), 3);
        QCOMPARE(edits, 203);
    }

    void loadsAFile()
    {
        QTemporaryFile file;
        QVERIFY(file.open());
        file.write("ab\ncd\n");
        file.flush();
        RuleList list;
        list.load(file.fileName());
        QTRY_COMPARE_WITH_TIMEOUT(list.model().rowCount(), 2, kExplosionWait);
        list.load(file.fileName() + ".missing");
        QTRY_VERIFY_WITH_TIMEOUT(!Job::anyBusyUnder(list), kExplosionWait);
        QVERIFY(list.findChildren<Banner*>().back()->text().contains(".missing"));
        QCOMPARE(list.model().rowCount(), 2);
    }

    void drawsGrowthAndBlame()
    {
        ExplosionPage page;
        page.setSubject(subjectWithRules({"[ac][ab]{n}"}));
        page.findChild<QTabBar*>()->setCurrentIndex(1);
        page.show();
        QTRY_VERIFY_WITH_TIMEOUT(page.isSettled(), kExplosionWait);
        const auto* chart = page.findChild<LineChart*>();
        const ChartLine dfa = chart->chartData().lines.at(1);
        QCOMPARE(dfa.points.at(2).y, 16.0);
        QVERIFY(dfa.points.back().lowerBound && dfa.points.back().x == 7);
        QCOMPARE(QImage::fromData(chart->picture(Chart::Format::Png)).width(), 2 * chart->width());
        QVERIFY(chart->picture(Chart::Format::Svg).contains("Minimal DFA"));

        page.findChild<QTabBar*>()->setCurrentIndex(2);
        QTRY_VERIFY_WITH_TIMEOUT(page.isSettled(), kExplosionWait);
        auto* model = qobject_cast<BlameModel*>(
            widgetNamed<QTableView>(page, "Rules by the growth they cause").model());
        const QAbstractItemModelTester tester(model);
        QVERIFY(model->tintedAt(model->index(0, 1)).contains("[ab]</span>{n}"));
        QVERIFY(!page.grab().isNull());
    }
};

AUTOMATA_TEST(ExplosionPageTest)
#include "explosion_page_test.moc"
