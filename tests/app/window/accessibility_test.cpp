#include "app/explorer/document_session.h"
#include "app/explorer/examples.h"
#include "app/explorer/page_stack.h"
#include "tests/app/window/window_driver.h"
#include "tests/support/program.h"
#include "tests/support/registry.h"
#include "widgets/help/manual_window.h"

#include <QApplication>
#include <QButtonGroup>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QPointer>
#include <QPushButton>
#include <QShortcut>
#include <QTabBar>

#include <algorithm>

using namespace automata;
using automata::testing::WindowDriver;

namespace {

QList<QWidget*> widgetsOnShow(const QWidget& window)
{
    QList<QWidget*> widgets = window.findChildren<QWidget*>();
    widgets.removeIf([&](const QWidget* widget) {
        return widget->window() != &window || !widget->isVisible() || !widget->isEnabled();
    });
    return widgets;
}

/// Whether a user works this widget itself, and not as a part of another.
bool isControl(const QWidget* widget)
{
    for (const char* whole :
         {"QComboBox", "QAbstractSpinBox", "QLineEdit", "QTabBar", "QMenuBar", "QAbstractItemView"})
        if (widget->parentWidget()->inherits(whole))
            return false;
    if (widget->inherits("QAbstractButton"))
        return true;
    const bool isSelectableText = widget->inherits("QLabel") && (widget->focusPolicy() & Qt::TabFocus) == 0;
    return widget->focusPolicy() != Qt::NoFocus && widget->focusProxy() == nullptr && !isSelectableText;
}

QString spokenName(const QWidget* widget)
{
    QString name = widget->accessibleName();
    if (name.isEmpty() && (widget->inherits("QAbstractButton") || widget->inherits("QLabel")))
        name = widget->property("text").toString();
    for (const QLabel* label : widget->window()->findChildren<QLabel*>())
        if (name.isEmpty() && label->buddy() == widget)
            name = label->text();
    return std::ranges::any_of(name, [](QChar each) { return each.isLetterOrNumber(); }) ? name : QString();
}

QString placeOf(const QWidget* widget)
{
    QString place = '"' + spokenName(widget) + '"';
    for (; !widget->isWindow(); widget = widget->parentWidget())
        place += QString(" < ") + widget->metaObject()->className();
    return place.remove("automata::").section(" < ", 0, 5);
}

/// Of buttons that exclude each other Tab stops at one, and the arrows go on from there.
bool isOneStop(const QWidget* one, const QWidget* other)
{
    const auto* left = qobject_cast<const QAbstractButton*>(one);
    const auto* right = qobject_cast<const QAbstractButton*>(other);
    if (left == nullptr || right == nullptr || left == right)
        return one == other;
    return left->group() != nullptr
               ? left->group() == right->group()
               : left->autoExclusive() && right->autoExclusive() && left->parent() == right->parent();
}

QStringList focusFaults(QWidget& window, QWidget* start)
{
    QStringList faults;
    QList<const QWidget*> reached;
    start->setFocus();
    // A text with links takes a Tab for each of them.
    for (int presses = 0; presses < 300 && (presses == 0 || window.focusWidget() != start); ++presses) {
        reached << window.focusWidget();
        QTest::keyClick(window.focusWidget(), Qt::Key_Tab);
    }
    if (window.focusWidget() != start) {
        for (const QWidget* widget : reached.mid(reached.lastIndexOf(window.focusWidget())))
            faults << "Tab goes round in " + placeOf(widget);
        return faults << "Tab does not come back";
    }
    for (int presses = 0; presses < 300 && (presses == 0 || window.focusWidget() != start); ++presses)
        QTest::keyClick(window.focusWidget(), Qt::Key_Backtab, Qt::ShiftModifier);
    if (window.focusWidget() != start)
        faults << "Shift+Tab is trapped near " + placeOf(window.focusWidget());
    for (const QWidget* widget : widgetsOnShow(window)) {
        if (!isControl(widget))
            continue;
        if (spokenName(widget).isEmpty())
            faults << "no name: " + placeOf(widget);
        if (std::ranges::none_of(reached, [&](const QWidget* stop) { return isOneStop(stop, widget); }))
            faults << "Tab does not reach " + placeOf(widget);
    }
    return faults;
}

class KeyClaims {
public:
    void claim(const QKeySequence& key, const QString& owner)
    {
        if (!key.isEmpty())
            m_owners[key.toString()] << owner;
    }

    void claimActions(const QWidget& widget)
    {
        for (const QAction* action : widget.actions()) {
            if (!action->isEnabled() || m_seen.contains(action))
                continue;
            m_seen << action;
            if (action->shortcutContext() != Qt::WidgetShortcut)
                for (const QKeySequence& key : action->shortcuts())
                    claim(key, action->text());
            if (widget.inherits("QMenuBar"))
                claim(QKeySequence::mnemonic(action->text()), action->text());
            if (action->menu() != nullptr)
                claimActions(*action->menu());
        }
    }

    [[nodiscard]] QStringList keys() const { return m_owners.keys(); }

    [[nodiscard]] QStringList clashes() const
    {
        QStringList faults;
        for (const QString& key : keys())
            if (m_owners[key].size() > 1)
                faults << key + " is claimed by " + m_owners[key].join(" and ");
        return faults;
    }

private:
    QMap<QString, QStringList> m_owners;
    QSet<const QAction*> m_seen;
};

QStringList keyFaults(const QWidget& window)
{
    KeyClaims claims;
    for (const QWidget* widget : widgetsOnShow(window)) {
        claims.claimActions(*widget);
        if (const auto* button = qobject_cast<const QAbstractButton*>(widget))
            claims.claim(button->shortcut(), placeOf(widget));
        if (const auto* label = qobject_cast<const QLabel*>(widget);
            label != nullptr && label->buddy() != nullptr)
            claims.claim(QKeySequence::mnemonic(label->text()), label->text());
        if (const auto* tabs = qobject_cast<const QTabBar*>(widget))
            for (int i = 0; i < tabs->count(); ++i)
                claims.claim(QKeySequence::mnemonic(tabs->tabText(i)), tabs->tabText(i));
        for (const QShortcut* shortcut : widget->findChildren<QShortcut*>(Qt::FindDirectChildrenOnly))
            if (shortcut->isEnabled() && shortcut->context() != Qt::WidgetShortcut)
                for (const QKeySequence& key : shortcut->keys())
                    claims.claim(key, placeOf(widget));
    }
    return claims.clashes();
}

/// Of the page in front, under each of its tabs.
QStringList pageFaults(WindowDriver& user)
{
    QStringList faults;
    const auto audit = [&] {
        if (!user.settle())
            faults << "the page does not settle";
        faults << focusFaults(user.window, user.find<PatternEdit>()) << keyFaults(user.window);
    };
    audit();
    // Tabs may be replaced as the page works.
    QList<QPointer<QTabBar>> bars;
    for (QTabBar* tabs : user.window.pages()->currentPage()->findChildren<QTabBar*>())
        bars << tabs;
    for (const QPointer<QTabBar>& tabs : bars) {
        for (int i = 0; tabs && tabs->isVisible() && i < tabs->count(); ++i) {
            if (i != tabs->currentIndex() && tabs->isTabEnabled(i) && tabs->isTabVisible(i)) {
                tabs->setCurrentIndex(i);
                audit();
            }
        }
    }
    return faults;
}

} // namespace

class AccessibilityTest : public QObject {
    Q_OBJECT

private slots:
    void everyPageWorksByKeyboardAndHasNames()
    {
        WindowDriver user;
        user.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&user.window, 30000));
        Document example = welcomeExample();
        example.tests = {{"abb"}};
        user.window.session()->begin(example);
        QStringList faults;
        for (const Stage stage : allOf<Stage>()) {
            user.window.explorePage()->setStage(stage);
            faults << pageFaults(user);
        }
        for (int page = 1; page < user.window.pages()->count(); ++page) {
            user.window.pages()->setCurrentIndex(page);
            faults << pageFaults(user);
        }
        const testing::Scratch scratch;
        user.window.pages()->setCurrentIndex(0);
        user.window.pages()->openInputs({scratch.write("input.txt", "abb\nba\nababb\n")});
        faults << pageFaults(user);
        faults.removeDuplicates();
        for (const QString& fault : faults)
            qWarning().noquote() << fault;
        QCOMPARE(faults.size(), 0);
    }

    void theAuditFindsWhatItLooksFor()
    {
        QWidget window;
        auto* nameless = new QLineEdit(&window);
        for (const Qt::FocusPolicy policy : {Qt::StrongFocus, Qt::NoFocus})
            (new QPushButton("&Go", &window))->setFocusPolicy(policy);
        window.show();
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window, 30000));
        QCOMPARE(focusFaults(window, nameless).size(), 2);
        QCOMPARE(keyFaults(window).size(), 1);
    }

    void theManualWorksByKeyboard()
    {
        QWidget window;
        ManualWindow::present(&window, "window.md");
        auto* manual = window.findChild<ManualWindow*>();
        QVERIFY(QTest::qWaitForWindowActive(manual, 30000));
        QCOMPARE(focusFaults(*manual, manual->findChild<QLineEdit*>()), QStringList());
    }

    void menusHaveDistinctLettersAndTheManualListsTheirKeys()
    {
        const WindowDriver user;
        for (const QMenu* menu : user.window.menuBar()->findChildren<QMenu*>()) {
            KeyClaims letters;
            for (const QAction* action : menu->actions())
                letters.claim(QKeySequence::mnemonic(action->text()), action->text());
            QCOMPARE(letters.clashes(), QStringList());
        }
        QFile page(":/docs/window.md");
        QVERIFY(page.open(QIODevice::ReadOnly));
        const QString manual = QString::fromUtf8(page.readAll());
        KeyClaims claims;
        for (const QAction* menu : user.window.menuBar()->actions())
            claims.claimActions(*menu->menu());
        for (const QString& key : claims.keys())
            QVERIFY2(key.back().isDigit() || manual.contains(key), qPrintable(key));
    }
};

AUTOMATA_TEST(AccessibilityTest)
#include "accessibility_test.moc"
