#include "app/explorer/main_window.h"
#include "app/explorer/page_stack.h"
#include "app/explorer/workspace.h"
#include "tests/support/program.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"
#include "widgets/explore/explore_page.h"

#include <QAbstractButton>
#include <QAbstractSlider>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QTabBar>
#include <QTimer>

using namespace automata;
using namespace automata::testing;

namespace {

/// Does what a hurried user might, without waiting for anything to finish.
class Monkey {
public:
    Monkey(MainWindow& window, unsigned seed, QString file)
        : m_window(window), m_cases(seed), m_file(std::move(file))
    {
    }

    void act()
    {
        switch (m_cases.below(20)) {
        case 0: changePatterns(); break;
        case 1: m_window.pages()->setCurrentIndex(below(m_window.pages()->count())); break;
        case 2:
            m_window.explorePage()->setStage(static_cast<Stage>(m_cases.below(allOf<Stage>().size())));
            break;
        case 3:
            if (m_cases.below(5) == 0)
                m_window.pages()->openInputs({m_file});
            break;
        case 4:
            withAny<QComboBox>(
                [&](QComboBox* box) { QTest::keyClick(box, below(2) == 0 ? Qt::Key_Up : Qt::Key_Down); });
            break;
        case 5: withAny<QTabBar>([&](QTabBar* bar) { bar->setCurrentIndex(below(bar->count())); }); break;
        case 6:
            withAny<QAbstractSlider>(
                [&](QAbstractSlider* slider) { slider->setValue(below(slider->maximum() + 1)); });
            break;
        case 7:
            withAny<QLineEdit>([&](QLineEdit* edit) {
                QTest::keyClicks(edit, std::array{"ab", "a|b", "ba", "(", "1"}[m_cases.below(5)]);
            });
            break;
        case 8:
        case 9:
        case 10: withAny<QAbstractButton>([](QAbstractButton* button) { button->click(); }); break;
        case 11:
        case 12:
            withAny<QWidget>([&](QWidget* widget) {
                constexpr std::array kKeys{Qt::Key_Return, Qt::Key_Delete, Qt::Key_Right, Qt::Key_Down,
                                           Qt::Key_Escape, Qt::Key_N,      Qt::Key_Space, Qt::Key_Backspace};
                QTest::keyClick(widget, kKeys[m_cases.below(kKeys.size())]);
            });
            break;
        case 13:
        case 14:
        case 15: click(); break;
        default: QTest::qWait(below(60));
        }
    }

private:
    int below(int limit)
    {
        return static_cast<int>(m_cases.below(static_cast<std::size_t>(std::max(limit, 1))));
    }

    template <class Widget, class Use>
    void withAny(Use use)
    {
        QList<Widget*> widgets = m_window.centralWidget()->findChildren<Widget*>();
        widgets.removeIf([&](const Widget* widget) {
            return !widget->isVisible() || !widget->isEnabled() || widget->window() != &m_window;
        });
        if (!widgets.empty())
            use(widgets[below(static_cast<int>(widgets.size()))]);
    }

    void click()
    {
        const QPoint place(below(m_window.width()), 40 + below(m_window.height() - 40));
        if (below(4) == 0)
            QTest::mouseDClick(m_window.windowHandle(), Qt::LeftButton, {}, place);
        else
            QTest::mouseClick(m_window.windowHandle(), Qt::LeftButton, {}, place);
    }

    void changePatterns()
    {
        Source source;
        for (const std::string& pattern : m_cases.patterns(2))
            source.rules.push_back({below(12) == 0 ? "[ab]*a[ab]{24}" : pattern});
        m_window.workspace()->setSource(source);
    }

    MainWindow& m_window;
    RandomCases m_cases;
    QString m_file;
};

} // namespace

class EnduranceTest : public QObject {
    Q_OBJECT

private slots:
    void theWindowSurvivesRandomUse()
    {
        if (!qEnvironmentVariableIsSet("AUTOMATA_EFFORT"))
            QSKIP("It takes minutes; set AUTOMATA_EFFORT to the number of windows to wear out.");
        const Scratch scratch;
        const QString file = scratch.write("text", QByteArray("abcab abb\nbca\n").repeated(30'000));
        QTimer dismisser;
        connect(&dismisser, &QTimer::timeout, this, [] {
            if (QWidget* popup = QApplication::activePopupWidget())
                popup->close();
            else if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget()))
                dialog->reject();
        });
        dismisser.start(20);
        for (unsigned seed = 0; seed < seedCount(1); ++seed) {
            MainWindow window;
            window.workspace()->setBudget({.maxStates = 3000});
            window.workspace()->setSource({{{"(a|b)*abb"}}});
            window.show();
            Monkey monkey(window, seed, file);
            for (int step = 0; step < 300; ++step)
                monkey.act();
            if (seed % 2 == 1)
                continue; // This window goes while its jobs run.
            window.pages()->setCurrentWidget(window.explorePage());
            window.workspace()->setSource({{{"(ab)*"}}});
            QTRY_VERIFY_WITH_TIMEOUT(window.isSettled() && window.explorePage()->analysis().language, 60'000);
            QCOMPARE(window.explorePage()->analysis().language->patterns.front().text, "(ab)*");
        }
    }
};

AUTOMATA_TEST(EnduranceTest)
#include "endurance_test.moc"
