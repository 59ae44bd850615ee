#include "app/explorer/edit_menu.h"

#include "app/explorer/main_window.h"
#include "widgets/draw/draw_page.h"
#include "widgets/draw/drawing_canvas.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QKeyEvent>
#include <QMenu>
#include <QPointer>

#include <tuple>

namespace automata {
namespace {

class EditMenu : public QObject {
    Q_DECLARE_TR_FUNCTIONS(EditMenu)

public:
    EditMenu(MainWindow& window, QMenu& menu) : QObject(&menu), m_menu(&menu), m_draw(window.drawPage())
    {
        // The menu bar takes the focus when it is opened by keyboard.
        connect(qApp, &QApplication::focusChanged, this,
                [this, content = QPointer(window.centralWidget())](QWidget*, QWidget* now) {
                    if (content && content->isAncestorOf(now))
                        m_focused = now;
                });
        add(tr("&Undo"), Qt::CTRL | Qt::Key_Z, m_draw->undoAction());
        add(tr("&Redo"), Qt::CTRL | Qt::SHIFT | Qt::Key_Z, m_draw->redoAction());
        menu.addSeparator();
        add(tr("Cu&t"), Qt::CTRL | Qt::Key_X);
        add(tr("&Copy"), Qt::CTRL | Qt::Key_C);
        add(tr("&Paste"), Qt::CTRL | Qt::Key_V);
        add(tr("Select &All"), Qt::CTRL | Qt::Key_A);
    }

private:
    /// `ofDrawing` does it on the Draw page, unless a field there has the focus.
    void add(const QString& title, QKeyCombination key, QAction* ofDrawing = nullptr)
    {
        const auto drawingHasIt = [this, key, ofDrawing] {
            return ofDrawing != nullptr && m_draw->isVisible() &&
                   (m_focused == m_draw->canvas() || !send(QEvent::ShortcutOverride, key));
        };
        QAction* action =
            m_menu->addAction(title + '\t' + QKeySequence(key).toString(QKeySequence::NativeText));
        connect(action, &QAction::triggered, this, [this, key, ofDrawing, drawingHasIt] {
            if (drawingHasIt())
                ofDrawing->trigger();
            else
                std::ignore = send(QEvent::KeyPress, key);
        });
        connect(m_menu, &QMenu::aboutToShow, this, [this, action, key, ofDrawing, drawingHasIt] {
            action->setEnabled(drawingHasIt() ? ofDrawing->isEnabled() : hasUseFor(key));
        });
    }

    [[nodiscard]] bool hasUseFor(QKeyCombination key) const
    {
        if (!m_focused)
            return false;
        if (qobject_cast<QAbstractItemView*>(m_focused) != nullptr && key.key() == Qt::Key_C)
            return true;
        if (m_focused == m_draw->canvas())
            return key.key() == Qt::Key_A;
        if (key.key() == Qt::Key_X || key.key() == Qt::Key_C)
            if (m_focused->inputMethodQuery(Qt::ImCurrentSelection).toString().isEmpty())
                return false;
        return send(QEvent::ShortcutOverride, key);
    }

    /// Whether the widget took it.
    [[nodiscard]] bool send(QEvent::Type type, QKeyCombination key) const
    {
        if (!m_focused || !m_focused->isVisible())
            return false;
        QKeyEvent event(type, key.key(), key.keyboardModifiers());
        QApplication::sendEvent(m_focused, &event);
        return event.isAccepted();
    }

    QMenu* m_menu;
    DrawPage* m_draw;
    QPointer<QWidget> m_focused;
};

} // namespace

void addEditingActions(MainWindow& window, QMenu& menu)
{
    new EditMenu(window, menu);
}

} // namespace automata
