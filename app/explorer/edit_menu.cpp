#include "app/explorer/edit_menu.h"

#include "app/explorer/main_window.h"
#include "widgets/common/editable_list.h"
#include "widgets/draw/draw_page.h"
#include "widgets/draw/drawing_canvas.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QKeyEvent>
#include <QMenu>
#include <QPointer>
#include <QUndoStack>

#include <tuple>

namespace automata {
namespace {

class EditMenu : public QObject {
    Q_DECLARE_TR_FUNCTIONS(EditMenu)

    enum class History { None, Undo, Redo };

public:
    EditMenu(MainWindow& window, QMenu& menu) : QObject(&menu), m_menu(&menu), m_draw(window.drawPage())
    {
        // The menu bar takes the focus when it is opened by keyboard.
        connect(qApp, &QApplication::focusChanged, this,
                [this, content = QPointer(window.centralWidget())](QWidget*, QWidget* now) {
                    if (content && content->isAncestorOf(now))
                        m_focused = now;
                });
        add(tr("&Undo"), Qt::CTRL | Qt::Key_Z, History::Undo);
        add(tr("&Redo"), Qt::CTRL | Qt::SHIFT | Qt::Key_Z, History::Redo);
        menu.addSeparator();
        add(tr("Cu&t"), Qt::CTRL | Qt::Key_X);
        add(tr("&Copy"), Qt::CTRL | Qt::Key_C);
        add(tr("&Paste"), Qt::CTRL | Qt::Key_V);
        add(tr("Select &All"), Qt::CTRL | Qt::Key_A);
    }

private:
    void add(const QString& title, QKeyCombination key, History way = History::None)
    {
        QAction* action =
            m_menu->addAction(title + '\t' + QKeySequence(key).toString(QKeySequence::NativeText));
        connect(action, &QAction::triggered, this, [this, key, way] {
            QUndoStack* history = way != History::None ? historyOfPage(key) : nullptr;
            if (history == nullptr)
                std::ignore = send(QEvent::KeyPress, key);
            else if (way == History::Undo)
                history->undo();
            else
                history->redo();
        });
        connect(m_menu, &QMenu::aboutToShow, this, [this, action, key, way] {
            const QUndoStack* history = way != History::None ? historyOfPage(key) : nullptr;
            if (history == nullptr)
                action->setEnabled(hasUseFor(key));
            else
                action->setEnabled(way == History::Undo ? history->canUndo() : history->canRedo());
        });
    }

    /// That of the drawing or the list on show; null if there is none, or a field takes the key for itself.
    [[nodiscard]] QUndoStack* historyOfPage(QKeyCombination key) const
    {
        if (m_focused != m_draw->canvas() && send(QEvent::ShortcutOverride, key))
            return nullptr;
        if (m_draw->isVisible())
            return m_draw->canvas()->editor()->history();
        for (const EditableListView* list : m_draw->window()->findChildren<EditableListView*>())
            if (list->isVisible())
                return qobject_cast<EditableListModel*>(list->model())->history();
        return nullptr;
    }

    [[nodiscard]] bool hasUseFor(QKeyCombination key) const
    {
        if (!m_focused)
            return false;
        if (const auto* view = qobject_cast<QAbstractItemView*>(m_focused))
            return key.key() == Qt::Key_C ||
                   (key.key() == Qt::Key_A &&
                    view->selectionMode() == QAbstractItemView::ExtendedSelection) ||
                   send(QEvent::ShortcutOverride, key);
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
