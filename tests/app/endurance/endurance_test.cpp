#include "app/explorer/document_session.h"
#include "app/explorer/page_stack.h"
#include "tests/app/endurance/monkey.h"
#include "tests/app/endurance/staleness.h"
#include "tests/app/window/window_driver.h"
#include "tests/support/program.h"
#include "tests/support/registry.h"
#include "widgets/match/match_page.h"

#include <QApplication>
#include <QDialog>
#include <QPixmapCache>
#include <QThreadPool>
#include <QTimer>

#include <dlfcn.h>
#include <malloc.h>
#include <sys/wait.h>

#include <algorithm>
#include <cerrno>
#include <numeric>
#include <span>
#include <vector>

using namespace automata;
using namespace automata::testing;

namespace {

constexpr int kPatienceMilliseconds = 120'000;
constexpr unsigned kWindows = 17;
constexpr int kMostActions = 240;
constexpr int kRounds = 8;
constexpr int kActionsInRound = 30;
constexpr std::size_t kWarmUp = 2;
constexpr qint64 kMostRiseOverWindows = 4 * kMiB;
/// What mallinfo2() reports creeps up by some 50 KiB a round even where the sanitizer's count stays level.
constexpr qint64 kMostKeptInRound = 256 * kKiB;

/// The bytes that are allocated and not yet freed, which unlike the resident size leaves out what the
/// allocator keeps for later.
qint64 liveHeapBytes()
{
    QPixmapCache::clear();
    if (void* const sanitizer = dlsym(RTLD_DEFAULT, "__sanitizer_get_current_allocated_bytes"))
        return static_cast<qint64>(reinterpret_cast<std::size_t (*)()>(sanitizer)());
    const auto heap = mallinfo2();
    return static_cast<qint64>(heap.uordblks) + static_cast<qint64>(heap.hblkhd);
}

/// How far the lowest value of a series' second half lies above that of its first. Caches lift single values
/// by megabytes and empty again; only what is kept for good lifts the floor.
qint64 riseOfFloor(std::span<const qint64> series)
{
    const std::size_t half = series.size() / 2;
    return std::ranges::min(series.subspan(half)) - std::ranges::min(series.first(half));
}

/// When the same work is repeated, a leak adds to every step of the series, and a cache only to some.
qint64 smallestStep(std::span<const qint64> series)
{
    std::vector<qint64> steps(series.size());
    std::adjacent_difference(series.begin(), series.end(), steps.begin());
    return std::ranges::min(std::span(steps).subspan(1));
}

/// Running, or ended and never waited for.
bool hasChildProcess()
{
    siginfo_t child{};
    return waitid(P_ALL, 0, &child, WEXITED | WNOHANG | WNOWAIT) == 0 || errno != ECHILD;
}

void dismissDialog()
{
    if (QWidget* popup = QApplication::activePopupWidget())
        popup->close();
    else if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget()))
        dialog->reject();
}

} // namespace

class EnduranceTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        // The longer one is just long enough to be timed against the textbook DFA as well.
        m_files = {
            m_scratch.write("short", QByteArray("ab\nccab ba\n").repeated(300)),
            m_scratch.write("long", QByteArray("abcab abb and some other words\nbca\n").repeated(1900))};
    }

    void theGaugeSeesMemory()
    {
        const qint64 before = liveHeapBytes();
        const QByteArray block(8 * kMiB, 'x');
        QVERIFY(liveHeapBytes() - before > block.size() / 2);
    }

    void hurriedWorkLeavesNothingBehind_data() { addSeeds(kWindows - 1 + seedCount(1)); }
    void hurriedWorkLeavesNothingBehind()
    {
        wearOutWindow([](Monkey& monkey) { monkey.work(); });
        m_heapAfterWindows.push_back(liveHeapBytes());
    }

    void memoryLevelsOffOverWindows()
    {
        if (m_heapAfterWindows.size() < kWindows)
            QSKIP("It needs the windows of the test before it.");
        QCOMPARE_LT(riseOfFloor(std::span(m_heapAfterWindows).subspan(kWarmUp)), kMostRiseOverWindows);
    }

    void memoryLevelsOffInOneWindow()
    {
        WindowDriver user;
        watchInputsOf(user.window);
        std::vector<qint64> heap;
        for (int round = 0; round < kRounds; ++round) {
            Monkey monkey(user.window, 1, m_files);
            for (int action = 0; action < kActionsInRound; ++action)
                monkey.work();
            // Each page lets go of its last subject only when it is given the next.
            user.window.workspace()->setSource({{{"ab"}}});
            for (int page = 0; page < user.window.pages()->count(); ++page) {
                user.window.pages()->setCurrentIndex(page);
                QCOMPARE(stalenessOnceSettled(user.window), "");
            }
            QTRY_COMPARE_WITH_TIMEOUT(QThreadPool::globalInstance()->activeThreadCount(), 0,
                                      kPatienceMilliseconds);
            QTest::qWait(0);
            heap.push_back(liveHeapBytes());
        }
        QCOMPARE_LT(smallestStep(std::span(heap).subspan(kWarmUp)), kMostKeptInRound);
    }

    void anyControlMayBeUsedAtAnyTime_data()
    {
        if (!qEnvironmentVariableIsSet("AUTOMATA_EFFORT"))
            QSKIP("It takes minutes; set AUTOMATA_EFFORT to the number of windows to wear out.");
        addSeeds(seedCount(1));
    }
    void anyControlMayBeUsedAtAnyTime()
    {
        QTimer dismisser;
        connect(&dismisser, &QTimer::timeout, this, dismissDialog);
        dismisser.start(20);
        wearOutWindow([](Monkey& monkey) { monkey.below(4) == 0 ? monkey.work() : monkey.meddle(); });
    }

private:
    static void addSeeds(unsigned count)
    {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 0; seed < count; ++seed)
            QTest::addRow("%u", seed) << seed;
    }

    void watchInputsOf(const MainWindow& window)
    {
        m_lastFile.clear();
        connect(window.findChild<MatchPage*>(), &MatchPage::inputsOpened, this,
                [this](const QStringList& paths) { m_lastFile = paths.front(); });
    }

    /// A page may start work from a queued event, so only a difference that lasts is one.
    [[nodiscard]] QString stalenessOnceSettled(const MainWindow& window) const
    {
        QString found;
        const bool fresh = QTest::qWaitFor(
            [&] {
                found = window.isSettled() ? stalenessOf(window, m_lastFile) : "The window does not settle.";
                return found.isEmpty();
            },
            kPatienceMilliseconds);
        return fresh ? QString() : found;
    }

    /// Opens a window, looks at its results now and then, and closes it in the middle of whatever it does.
    void wearOutWindow(void (*act)(Monkey&))
    {
        QFETCH(const unsigned, seed);
        {
            WindowDriver user;
            MainWindow& window = user.window;
            watchInputsOf(window);
            Monkey monkey(window, seed, m_files);
            window.workspace()->setSource({{{"(a|b)*abb"}}});
            for (int left = 1 + monkey.below(kMostActions); left > 0; --left) {
                const Page* page = window.pages()->currentPage();
                if (monkey.below(12) == 0 && (page == window.explorePage() || page == user.find<MatchPage>()))
                    QCOMPARE(stalenessOnceSettled(window), "");
                act(monkey);
            }
            window.session()->finish();
            window.close();
        }
        QVERIFY2(QThreadPool::globalInstance()->waitForDone(kPatienceMilliseconds), "A job goes on.");
        QVERIFY2(!hasChildProcess(), "A layout process is left.");
        QTest::qWait(0);
    }

    Scratch m_scratch;
    QStringList m_files;
    QString m_lastFile;
    std::vector<qint64> m_heapAfterWindows;
};

AUTOMATA_TEST(EnduranceTest)
#include "endurance_test.moc"
