// Measures the window as it is typed in: from a key to the painted picture, and the longest time for which
// the UI thread does not answer. Exits with 1 if a target is missed.

#include "app/explorer/main_window.h"
#include "app/explorer/workspace.h"
#include "core/support/stopwatch.h"
#include "tests/bench/window/match_bench.h"
#include "widgets/common/theme.h"
#include "widgets/explore/explore_page.h"
#include "widgets/explore/stage_display.h"
#include "widgets/explore/stage_graph.h"
#include "widgets/pattern/pattern_edit.h"

#include <QApplication>
#include <QClipboard>
#include <QKeyEvent>
#include <QTemporaryDir>
#include <QTimer>

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace automata {
namespace {

constexpr double kPictureTargetMs = 150;
constexpr double kStallTargetMs = 100;

class Typist {
public:
    Typist() : m_edit(m_window.findChild<PatternEdit*>())
    {
        m_window.resize(1280, 720);
        m_window.show();
        m_pulse.setTimerType(Qt::PreciseTimer);
        QObject::connect(&m_pulse, &QTimer::timeout, &m_window, [this] {
            m_longestGap = std::max(m_longestGap, std::exchange(m_sincePulse, {}).seconds() * 1000);
        });
        m_pulse.start(2);
    }

    /// The times, ascending, from typing the pattern's last character until its picture is painted.
    std::vector<double> keyToPicture(const QString& pattern, Stage stage)
    {
        GraphView* graph = m_window.explorePage()->display()->stageGraph()->graph();
        std::vector<double> times;
        for (int run = 0; run < 5; ++run) {
            begin(stage);
            m_edit->setPattern(pattern.chopped(1).toStdString());
            const Stopwatch clock;
            press(pattern.back());
            QEventLoop loop;
            QObject::connect(graph, &GraphView::figureChanged, &loop, [&] {
                if (graph->figure())
                    loop.quit();
            });
            QTimer::singleShot(10'000, &loop, &QEventLoop::quit);
            loop.exec();
            graph->repaint();
            times.push_back(clock.seconds() * 1000);
        }
        std::ranges::sort(times);
        return times;
    }

    /// The longest stall while pasting one text, typing another, waiting, and typing over the result.
    double longestStall(const QString& pasted, const QString& typed, Stage stage)
    {
        begin(stage);
        m_edit->setPattern("");
        QGuiApplication::clipboard()->setText(pasted);
        m_sincePulse = {};
        m_longestGap = 0;
        if (!pasted.isEmpty())
            m_edit->paste();
        for (const QChar key : typed) {
            press(key);
            pause(40);
        }
        for (const Stopwatch clock; !m_window.isSettled() && clock.seconds() < 2.5;)
            pause(20);
        begin(stage);
        return m_longestGap;
    }

private:
    void begin(Stage stage)
    {
        m_window.workspace()->setSource({{{"x"}}});
        m_window.explorePage()->setStage(stage);
        do
            pause(20);
        while (!m_window.isSettled());
    }

    void press(QChar key)
    {
        QKeyEvent event(QEvent::KeyPress, Qt::Key_unknown, {}, key);
        QApplication::sendEvent(m_edit, &event);
    }

    static void pause(int milliseconds)
    {
        QEventLoop loop;
        QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
        loop.exec();
    }

    MainWindow m_window;
    PatternEdit* m_edit;
    QTimer m_pulse;
    Stopwatch m_sincePulse;
    double m_longestGap = 0;
};

QString numberedWords(int count, QChar separator)
{
    QStringList words;
    for (int i = 0; i < count; ++i)
        words << "w" + QString::number(i * 7919, 36);
    return words.join(separator);
}

bool measureWindow()
{
    struct Case {
        const char* name;
        Stage stage;
        QString typed;
        QString pasted;
    };
    Typist typist;
    bool met = true;
    fmt::print("Key to picture, ms (target {})      median  worst\n", kPictureTargetMs);
    for (const Case& each : {Case{"4 states", Stage::MinDfa, "(a|b)*abb"},
                             Case{"10 states", Stage::MinDfa, "([0-4]{5}[5-9]{5})*"},
                             Case{"16 states, dense", Stage::MinDfa, "[ab]*a[ab]{3}"},
                             Case{"30 states, a ring", Stage::MinDfa, "([0-4]{15}[5-9]{15})*"},
                             Case{"27 states, dense SFA", Stage::Sfa, "(m|(t|c([mt]*c){1})[cmt])*"},
                             Case{"Thompson NFA", Stage::Thompson, "(ab|cd)*(e|f+)?gh"}}) {
        const std::vector<double> times = typist.keyToPicture(each.typed, each.stage);
        fmt::print("  {:<34} {:5.0f}  {:5.0f}\n", each.name, times[times.size() / 2], times.back());
        met = met && times[times.size() / 2] < kPictureTargetMs;
    }
    fmt::print("Longest stall, ms (target {})\n", kStallTargetMs);
    for (const Case& each :
         {Case{"exponential DFA", Stage::Dfa, "[ab]*a[ab]{24}"},
          Case{"SFA of a million states", Stage::Sfa, "([0-4]{500}[5-9]{500})*"},
          Case{"NFA of 200,000 states", Stage::Glushkov, "(a{500}){400}"},
          Case{"dense graph of 128 states", Stage::MinDfa, "[ab]*a[ab]{6}"},
          Case{"Unicode classes", Stage::Dfa, "\\pL\\p{Greek}\\pN*"},
          Case{"typing after 3,500 characters", Stage::Dfa, "|abc", numberedWords(600, '|')},
          Case{"pasting a 700 KB pattern", Stage::Tree, {}, numberedWords(90'000, '|')},
          Case{"pasting 50,000 patterns", Stage::Glushkov, {}, numberedWords(50'000, '\n')}}) {
        const double stall = typist.longestStall(each.pasted, each.typed, each.stage);
        fmt::print("  {:<34} {:5.0f}\n", each.name, stall);
        met = met && stall < kStallTargetMs;
    }
    return met;
}

} // namespace
} // namespace automata

int main(int argc, char** argv)
{
    const QTemporaryDir settings;
    qputenv("XDG_CONFIG_HOME", settings.path().toLocal8Bit());
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    automata::applyScheme(automata::Scheme::Light);
    const bool responsive = automata::measureWindow();
    return automata::measureMatchPage() && responsive ? 0 : 1;
}
