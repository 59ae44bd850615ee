#include "core/support/error.h"
#include "tests/support/registry.h"
#include "widgets/common/job.h"
#include "widgets/common/table_view.h"
#include "widgets/common/theme.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QScopeGuard>
#include <QScrollBar>
#include <QSemaphore>
#include <QSignalSpy>
#include <QTableView>
#include <QThreadPool>

#include <cmath>

using namespace automata;

namespace {

double luminanceOf(const QColor& colour)
{
    const auto linear = [](double value) {
        return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
    };
    return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) +
           0.0722 * linear(colour.blueF());
}

double contrastOf(const QColor& a, const QColor& b)
{
    const auto [low, high] = std::minmax({luminanceOf(a), luminanceOf(b)});
    return (high + 0.05) / (low + 0.05);
}

std::shared_ptr<const Table> numberTable(std::size_t rows)
{
    const auto number = [](StateId state) { return std::to_string(raw(state)); };
    return stateTable(rows, number, {oneColumn("n", number)});
}

} // namespace

class SharedPartsTest : public QObject {
    Q_OBJECT

private slots:
    void newestRequestWinsAndBlockedOnesHoldUpNothing()
    {
        const auto gate = std::make_shared<QSemaphore>();
        std::vector<int> results;
        Job job;
        auto open = qScopeGuard([gate] { gate->release(8); });
        for (int i = 0; i < 8; ++i)
            job.start(
                [gate, i](const Control&) {
                    gate->acquire();
                    return i;
                },
                [&](int result) { results.push_back(result); });
        job.start([](const Control&) { return 99; }, [&](int result) { results.push_back(result); });
        QTRY_VERIFY_WITH_TIMEOUT(!job.isBusy(), 30000);
        gate->release(8);
        QThreadPool::globalInstance()->waitForDone();
        QCoreApplication::processEvents();
        QCOMPARE(results, std::vector{99});
    }

    void aDestroyedJobCallsNothing()
    {
        bool called = false;
        for (const bool finished : {false, true}) {
            auto job = std::make_unique<Job>();
            job->start([](const Control&) { return 1; }, [&](int) { called = true; });
            if (finished)
                QThreadPool::globalInstance()->waitForDone();
        }
        QThreadPool::globalInstance()->waitForDone();
        QCoreApplication::processEvents();
        QVERIFY(!called);
    }

    void streamsItemsAndThenTheError()
    {
        std::vector<int> items;
        Job job;
        const QSignalSpy failures(&job, &Job::failed);
        job.stream<int>(
            [](const Control&, const auto& publish) {
                publish(1);
                publish(2);
                throw Error("No more.");
            },
            [&](int item) { items.push_back(item); });
        QTRY_COMPARE_WITH_TIMEOUT(failures.size(), 1, 30000);
        QCOMPARE(failures.front().front().toString(), "No more.");
        QCOMPARE(items, (std::vector{1, 2}));
    }

    void scrollsThroughSixteenMillionRows()
    {
        constexpr std::size_t kRows = 16'777'216;
        TableView view;
        const QAbstractItemModelTester tester(view.grid()->model());
        view.resize(300, 300);
        view.show();
        view.setTable(numberTable(kRows));
        std::vector<std::size_t> chosen;
        connect(&view, &TableView::stateChosen, &view, [&](StateId state) { chosen.push_back(raw(state)); });

        view.findChild<QScrollBar*>(QString(), Qt::FindDirectChildrenOnly)->setValue(9'000'000);
        QCOMPARE(view.grid()->indexAt({5, 5}).data().toString(), "9000000");
        view.selectRow(12'345'678);
        QCOMPARE(view.grid()->currentIndex().data().toString(), "12345678");
        QVERIFY(chosen.empty());
        // Far enough for the model's window to slide under the selection.
        for (int i = 0; i < 700; ++i) {
            QTest::keyClick(view.grid(), Qt::Key_Down);
            if (i % 50 == 0)
                QCoreApplication::processEvents();
        }
        QCOMPARE(chosen.size(), 700U);
        QCOMPARE(chosen.back(), 12'346'378U);
        QCOMPARE(view.grid()->currentIndex().data().toString(), "12346378");
        QTest::keyClick(view.grid(), Qt::Key_End);
        QCOMPARE(chosen.back(), kRows - 1);
        QVERIFY(view.grid()->viewport()->rect().contains(
            view.grid()->visualRect(view.grid()->currentIndex()).center()));

        view.setTable(numberTable(3));
        QCOMPARE(view.grid()->indexAt({5, 5}).data().toString(), "0");
        view.setTable(nullptr);
        QCOMPARE(view.grid()->model()->rowCount(), 0);
    }

    void rowsFollowTheApplicationsFont()
    {
        TableView view;
        view.setTable(numberTable(3));
        view.show();
        const QFont usual = QApplication::font();
        const auto restore = qScopeGuard([&] { QApplication::setFont(usual); });
        const int height = view.grid()->rowHeight(0);
        QApplication::setFont(QFont(usual.family(), 30));
        QTRY_VERIFY_WITH_TIMEOUT(view.grid()->rowHeight(0) > height + 10, 30000);
        QApplication::setFont(usual);
        QTRY_COMPARE_WITH_TIMEOUT(view.grid()->rowHeight(0), height, 30000);
    }

    void themesHaveContrast()
    {
        for (const Theme& t : {lightTheme(), darkTheme()}) {
            for (const QColor& ink : {t.text, t.muted, t.accent, t.error, t.warning, t.success})
                for (const QColor& ground : {t.window, t.surface, t.accentSoft, t.warningSoft})
                    QVERIFY2(contrastOf(ink, ground) >= 4.5, qPrintable(ink.name()));
            for (const auto& [ink, soft] :
                 {std::pair(t.accent, t.accentSoft), std::pair(t.error, t.errorSoft),
                  std::pair(t.warning, t.warningSoft), std::pair(t.success, t.successSoft)})
                QVERIFY2(std::min(contrastOf(ink, soft), contrastOf(t.text, soft)) >= 4.5,
                         qPrintable(soft.name()));
            QVERIFY(contrastOf(t.onAccent, t.accent) >= 4.5);
            for (std::size_t i = 0; i < 8; ++i)
                QVERIFY(contrastOf(t.text, t.groupFill(i)) >= 4.5);
        }
    }
};

AUTOMATA_TEST(SharedPartsTest)
#include "shared_parts_test.moc"
