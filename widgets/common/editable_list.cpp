#include "widgets/common/editable_list.h"

#include "widgets/common/controls.h"
#include "widgets/common/focus_ring.h"
#include "widgets/common/table_style.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QShortcut>
#include <QToolButton>
#include <QUndoStack>

#include <algorithm>
#include <utility>

namespace automata {
namespace {

constexpr int kListUndoSteps = 100;

class ListEdit : public QUndoCommand {
public:
    ListEdit(std::function<void()> edit, std::function<void()> undo)
        : m_edit(std::move(edit)), m_undo(std::move(undo))
    {
    }

    void redo() override { m_edit(); }
    void undo() override { m_undo(); }

private:
    std::function<void()> m_edit;
    std::function<void()> m_undo;
};

} // namespace

EditableListModel::EditableListModel(QObject* parent)
    : QAbstractTableModel(parent), m_history(new QUndoStack(this))
{
    m_history->setUndoLimit(kListUndoSteps);
    // Not from within a command, which a receiver that brings a new list would delete while it runs.
    connect(m_history, &QUndoStack::indexChanged, this, [this] {
        if (!m_forgetting)
            emit edited();
    });
}

void EditableListModel::commit(Change edit, Change undo)
{
    m_history->push(new ListEdit(std::move(edit), std::move(undo)));
}

void EditableListModel::forgetEdits()
{
    const QScopedValueRollback forgetting(m_forgetting, true);
    m_history->clear();
}

void EditableListModel::replaceRows(std::size_t rows, const Change& change)
{
    if (std::cmp_not_equal(rows, rowCount())) {
        beginResetModel();
        change();
        endResetModel();
        return;
    }
    change();
    if (rows > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

EditableListView::EditableListView(EditableListModel* list, const QString& name, QWidget* parent)
    : QTableView(parent), m_list(list)
{
    QTableView::setModel(list);
    styleTable(*this, name);
    showFocusRing(this);
    setSelectionMode(ExtendedSelection);
    auto* undo = new QShortcut(QKeySequence(Qt::CTRL | Qt::Key_Z), this);
    auto* redo = new QShortcut(this);
    redo->setKeys({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    connect(undo, &QShortcut::activated, list->history(), &QUndoStack::undo);
    connect(redo, &QShortcut::activated, list->history(), &QUndoStack::redo);
}

void EditableListView::addButtonsTo(QBoxLayout& row)
{
    QToolButton* remove = toolButton(tr("Remove"), tr("Remove the selected rows (Delete)"));
    QToolButton* undo = toolButton(tr("Undo"), tr("Undo the last change to the list (Ctrl+Z)"));
    QToolButton* redo = toolButton(tr("Redo"), tr("Redo the change to the list (Ctrl+Shift+Z)"));
    for (QToolButton* button : {remove, undo, redo}) {
        button->setEnabled(false);
        row.addWidget(button);
    }
    const QUndoStack* history = m_list->history();
    connect(remove, &QToolButton::clicked, this, &EditableListView::removeSelected);
    connect(undo, &QToolButton::clicked, history, &QUndoStack::undo);
    connect(redo, &QToolButton::clicked, history, &QUndoStack::redo);
    connect(history, &QUndoStack::canUndoChanged, undo, &QWidget::setEnabled);
    connect(history, &QUndoStack::canRedoChanged, redo, &QWidget::setEnabled);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, remove,
            [remove, selection = selectionModel()] { remove->setEnabled(selection->hasSelection()); });
    connect(m_list, &QAbstractItemModel::modelReset, remove, [remove] { remove->setEnabled(false); });
}

std::vector<int> EditableListView::selectedRows() const
{
    std::vector<int> rows;
    for (const QItemSelectionRange& range : selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows.push_back(row);
    // Tab brings the cursor to the first row, but selects nothing.
    if (rows.empty() && hasFocus() && currentIndex().isValid())
        rows.push_back(currentIndex().row());
    return rows;
}

void EditableListView::removeSelected()
{
    const std::vector<int> rows = selectedRows();
    if (rows.empty())
        return;
    m_list->remove(rows);
    selectionModel()->setCurrentIndex(m_list->index(std::min(rows.front(), m_list->rowCount() - 1), 0),
                                      QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

void EditableListView::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Delete) {
        removeSelected();
    } else if (event->key() == Qt::Key_Space && event->modifiers() == Qt::NoModifier) {
        if (const std::vector<int> rows = selectedRows(); !rows.empty())
            emit toggleRequested(rows);
    } else if (event->key() == Qt::Key_F2 && currentIndex().isValid()) {
        // Whole rows are selected, so the cursor's column cannot be seen.
        setCurrentIndex(currentIndex().siblingAtColumn(0));
        if (currentIndex().flags().testFlag(Qt::ItemIsEditable))
            edit(currentIndex());
    } else {
        QTableView::keyPressEvent(event);
    }
}

} // namespace automata
