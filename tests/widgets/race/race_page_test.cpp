#include "widgets/race/race_page.h"

#include "tests/support/program.h"
#include "tests/support/registry.h"
#include "widgets/common/banner.h"
#include "widgets/generate/generate_dialog.h"
#include "widgets/race/race_charts.h"
#include "widgets/race/race_setup.h"

#include <QApplication>
#include <QDoubleSpinBox>
#include <QFileInfo>
#include <QMenu>
#include <QPointer>
#include <QPushButton>
#include <QRegularExpression>
#include <QScopeGuard>
#include <QSignalSpy>
#include <QTest>

namespace automata::testing {
namespace {

Subject racedSubject(const std::string& pattern)
{
    const auto source = std::make_shared<const Source>(Source{.rules = {{.text = pattern}}});
    return {source, std::make_shared<const Language>(load(*source)), {.search = true}, {}, 2};
}

void readyRace(RacePage& page, const std::string& pattern, const QString& path)
{
    page.resize(1260, 600);
    page.setSubject(racedSubject(pattern));
    page.openInputs({path});
    page.findChild<QDoubleSpinBox*>()->setValue(3600);
}

/// Sets the size, in bytes, and the file.
void fillInRecipe(GenerateDialog& dialog, int size, const QString& path)
{
    for (QWidget* field : dialog.findChildren<QWidget*>()) {
        if (field->accessibleName() == "Size")
            field->setProperty("value", size);
        else if (field->accessibleName() == "Unit of the size")
            field->setProperty("currentIndex", 0);
        else if (field->accessibleName() == "File")
            field->setProperty("text", path);
    }
}

} // namespace

class RacePageTest : public QObject {
    Q_OBJECT

private slots:
    void everySweepRunsOnOneClick()
    {
        const Scratch scratch;
        RacePage page;
        readyRace(page, "ab", scratch.write("text", QByteArray("xaby\nxy\n").repeated(300)));
        page.show();
        for (const Sweep sweep : allOf<Sweep>()) {
            page.setSweep(sweep);
            page.findChild<RaceSetup*>()->setEngines({Engine::Dfa, Engine::Sfa});
            QVERIFY(page.results().empty());
            page.findChild<QPushButton*>("startRace")->click();
            QTRY_VERIFY_WITH_TIMEOUT(page.isSettled(), 30000);
            QVERIFY(
                page.findChild<Banner*>()->text().contains(sweep == Sweep::Construction ? "built" : "agree"));
            if (sweep != Sweep::Construction)
                QCOMPARE(page.results().laps.back().count, 300U);
            QVERIFY(!page.grab().isNull());
            const auto* save = page.findChild<QPushButton*>("saveRaceChart");
            QVERIFY(save->isEnabled());
            QCOMPARE(save->menu()->actions().size(), sweep == Sweep::Engines ? 3 : 2);
        }
        QCOMPARE(page.findChildren<Chart*>().size(), 9);
        for (const Chart* chart : page.findChildren<Chart*>())
            QVERIFY(chart->accessibleDescription().contains(QRegularExpression("sfa|baseline")));
        page.setSubject(racedSubject("b"));
        QVERIFY(page.results().empty());
    }

    void failureAndStopLeaveThePageReady()
    {
        const Scratch scratch;
        RacePage page;
        readyRace(page, "ab", scratch.path("missing"));
        page.start();
        QTRY_VERIFY_WITH_TIMEOUT(page.isSettled(), 30000);
        QVERIFY(page.findChild<Banner*>()->text().contains("missing"));

        page.openInputs({scratch.write("text", "ab")});
        page.start();
        page.stop();
        QVERIFY(page.isSettled() && page.results().empty());
        page.setStale(true);
        QVERIFY(!page.findChild<QPushButton*>("startRace")->isEnabled());
    }

    void setupFollowsTheFont()
    {
        const RaceSetup setup;
        const int before = setup.maximumWidth();
        const QFont usual = QApplication::font();
        const auto restore = qScopeGuard([usual] { QApplication::setFont(usual); });
        QApplication::setFont(QFont(usual.family(), 2 * QFontInfo(usual).pointSize()));
        QTRY_VERIFY_WITH_TIMEOUT(setup.maximumWidth() > before * 3 / 2, 30000);
    }

    void chartsMarkWhatDidNotFinish()
    {
        RaceResults results{Sweep::Engines, 2};
        results.laps = {
            {.engine = Engine::Nfa, .size = 100, .scanned = 10, .scanSeconds = 2, .end = LapEnd::CutOff},
            {.engine = Engine::Sfa, .end = LapEnd::Refused}};
        const std::vector<ChartBar> bars = raceBars(results).front().bars;
        QVERIFY(bars.at(0).value == 5 && bars.at(0).note.contains("cut off"));
        QCOMPARE(bars.at(1).note, "cannot run");
        results.sweep = Sweep::Threads;
        QCOMPARE(raceLines(results).front().x.text(2), "2");
        QCOMPARE(raceLines(results).front().x.text(3), "3*");
    }

    void theDialogWritesAFile()
    {
        const Scratch scratch;
        QWidget owner;
        const QPointer dialog = new GenerateDialog(racedSubject("(abc)+"), Mode::Whole, &owner);
        const QSignalSpy made(dialog.data(), &GenerateDialog::generated);
        dialog->open();

        fillInRecipe(*dialog, 7, scratch.write("precious", "kept"));
        dialog->accept();
        QVERIFY(dialog->findChild<Banner*>()->text().contains("already exists"));

        fillInRecipe(*dialog, 2, scratch.path("word"));
        dialog->accept();
        QTRY_VERIFY_WITH_TIMEOUT(dialog->findChild<Banner*>()->text().contains("no word of 2 bytes"), 30000);

        fillInRecipe(*dialog, 7, scratch.path("word"));
        dialog->accept();
        QTRY_COMPARE_WITH_TIMEOUT(made.size(), 1, 30000);
        QCOMPARE(made.front().at(0).toString(), scratch.path("word"));
        QVERIFY(made.front().at(1).toString().contains("has 6"));
        QCOMPARE(QFileInfo(scratch.path("word")).size(), 6);
        QCOMPARE(QFileInfo(scratch.path("precious")).size(), 4);
    }
};

AUTOMATA_TEST(RacePageTest)

} // namespace automata::testing

#include "race_page_test.moc"
