#include "tests/app/endurance/monkey.h"

#include "app/explorer/main_window.h"
#include "app/explorer/page_stack.h"
#include "app/explorer/workspace.h"
#include "widgets/explore/explore_page.h"
#include "widgets/explore/stage_display.h"
#include "widgets/explore/word_bar.h"
#include "widgets/match/match_controls.h"
#include "widgets/match/match_page.h"
#include "widgets/pattern/pattern_bar.h"
#include "widgets/pattern/pattern_edit.h"

#include <QAbstractButton>
#include <QAbstractSlider>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QTabBar>
#include <QTest>

#include <algorithm>
#include <array>
#include <utility>

namespace automata::testing {
namespace {

constexpr Budget kMonkeyBudget{.maxStates = 200};
constexpr const char* kOverBudget = "[ab]*a[ab]{9}";

void collectEntries(const QWidget& menu, QList<QAction*>& entries)
{
    for (QAction* action : menu.actions()) {
        if (const QMenu* inner = action->menu())
            collectEntries(*inner, entries);
        else if (action->isEnabled() && !action->isSeparator())
            entries << action;
    }
}

} // namespace

Monkey::Monkey(MainWindow& window, unsigned seed, QStringList files)
    : m_window(window), m_match(*window.findChild<MatchPage*>()),
      m_typed(seed, RandomCases::Features::Textbook), m_cases(seed), m_files(std::move(files))
{
    keepBudgetSmall();
}

int Monkey::below(qsizetype limit)
{
    return static_cast<int>(m_cases.below(static_cast<std::size_t>(std::max<qsizetype>(limit, 1))));
}

template <class Enum>
Enum Monkey::any()
{
    return static_cast<Enum>(m_cases.below(Names<Enum>::list.size()));
}

template <class Widget, class Use>
void Monkey::withAny(Use use)
{
    QList<Widget*> widgets = m_window.centralWidget()->findChildren<Widget*>();
    widgets.removeIf([&](const Widget* widget) {
        return !widget->isVisible() || !widget->isEnabled() || widget->window() != &m_window;
    });
    if (!widgets.empty())
        use(widgets[below(widgets.size())]);
}

void Monkey::work()
{
    constexpr std::array kDeeds{&Monkey::typePattern,  &Monkey::typePattern,   &Monkey::pressKey,
                                &Monkey::loadPatterns, &Monkey::changeOptions, &Monkey::showStage,
                                &Monkey::showStage,    &Monkey::showStage,     &Monkey::startMatch,
                                &Monkey::steerMatch,   &Monkey::steerMatch};
    if (below(10) == 0)
        m_window.pages()->setCurrentIndex(below(m_window.pages()->count()));
    else
        (this->*kDeeds[m_cases.below(kDeeds.size())])();
    // The next action meets results that are on their way, that wait in the queue, or that have arrived.
    if (const int pause = below(6); pause == 0)
        QTest::qWait(below(60));
    else if (pause < 3)
        QTest::qWait(0);
}

void Monkey::typePattern()
{
    m_window.patternBar()->startTyping();
    QTest::keyClicks(m_window.patternBar()->findChild<PatternEdit*>(),
                     QString::fromStdString(m_typed.pattern(2)));
}

void Monkey::pressKey()
{
    auto* edit = m_window.patternBar()->findChild<PatternEdit*>();
    const char key = "ab|*(\b\b"[below(7)];
    if (edit->isVisible())
        QTest::keyClick(edit, key);
}

void Monkey::loadPatterns()
{
    Source source;
    for (const std::string& pattern : m_cases.patterns(2))
        source.rules.push_back({below(6) == 0 ? kOverBudget : pattern});
    m_window.workspace()->setSource(source);
}

void Monkey::changeOptions()
{
    m_window.workspace()->setOptions({.search = below(2) == 0, .nfa = any<NfaKind>()});
    m_window.workspace()->setThreads(1 + below(3));
}

void Monkey::showStage()
{
    ExplorePage* explore = m_window.explorePage();
    if (below(2) == 0)
        m_window.pages()->setCurrentWidget(explore);
    explore->setStage(any<Stage>());
    if (below(4) == 0)
        explore->display()->wordBar()->setText(QString::fromStdString(m_cases.text(6)));
}

void Monkey::startMatch()
{
    m_window.pages()->setCurrentWidget(&m_match);
    if (below(2) == 0)
        m_match.matchText(QString::fromStdString(m_cases.text(40)));
    else
        m_window.pages()->openInputs({m_files[below(m_files.size())]});
}

void Monkey::steerMatch()
{
    auto* controls = m_match.findChild<MatchControls*>();
    switch (below(5)) {
    case 0: controls->chooseMode(any<Mode>()); break;
    case 1: controls->chooseEngine(any<Engine>()); break;
    case 2: emit controls->runRequested(); break;
    default: emit controls->cancelRequested();
    }
}

void Monkey::meddle()
{
    constexpr std::array kKeys{Qt::Key_Return, Qt::Key_Delete, Qt::Key_Right, Qt::Key_Down,
                               Qt::Key_Escape, Qt::Key_N,      Qt::Key_Space, Qt::Key_Backspace};
    constexpr std::array kTexts{"ab", "a|b", "ba", "(", "1"};
    switch (below(16)) {
    case 0: m_window.pages()->setCurrentIndex(below(m_window.pages()->count())); break;
    case 1: chooseFromMenu(); break;
    case 2:
        withAny<QComboBox>(
            [&](QComboBox* box) { QTest::keyClick(box, below(2) == 0 ? Qt::Key_Up : Qt::Key_Down); });
        break;
    case 3: withAny<QTabBar>([&](QTabBar* bar) { bar->setCurrentIndex(below(bar->count())); }); break;
    case 4:
        withAny<QAbstractSlider>(
            [&](QAbstractSlider* slider) { slider->setValue(below(slider->maximum() + qsizetype{1})); });
        break;
    case 5:
        withAny<QLineEdit>(
            [&](QLineEdit* edit) { QTest::keyClicks(edit, kTexts[m_cases.below(kTexts.size())]); });
        break;
    case 6:
    case 7:
    case 8: withAny<QAbstractButton>([](QAbstractButton* button) { button->click(); }); break;
    case 9:
    case 10:
        withAny<QWidget>(
            [&](QWidget* widget) { QTest::keyClick(widget, kKeys[m_cases.below(kKeys.size())]); });
        break;
    case 11:
    case 12:
    case 13: click(); break;
    default: QTest::qWait(below(60));
    }
    keepBudgetSmall();
}

void Monkey::click()
{
    const QRect area = m_window.centralWidget()->geometry();
    const QPoint place = area.topLeft() + QPoint{below(area.width()), below(area.height())};
    if (m_window.isHidden())
        return;
    if (below(4) == 0)
        QTest::mouseDClick(m_window.windowHandle(), Qt::LeftButton, {}, place);
    else
        QTest::mouseClick(m_window.windowHandle(), Qt::LeftButton, {}, place);
}

void Monkey::chooseFromMenu()
{
    QList<QAction*> entries;
    collectEntries(*m_window.menuBar(), entries);
    entries[below(entries.size())]->trigger();
    m_window.show(); // The entry may have been Quit.
}

void Monkey::keepBudgetSmall()
{
    if (m_window.workspace()->subject().budget.maxStates > 4 * kMonkeyBudget.maxStates)
        m_window.workspace()->setBudget(kMonkeyBudget);
}

} // namespace automata::testing
