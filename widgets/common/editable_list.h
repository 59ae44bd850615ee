#pragma once

#include <QAbstractTableModel>
#include <QTableView>

#include <functional>
#include <vector>

class QBoxLayout;
class QUndoStack;

namespace automata {

/// A list that the user edits, one item a row. Every edit replaces the whole list, and can be undone.
class EditableListModel : public QAbstractTableModel {
    Q_OBJECT

public:
    explicit EditableListModel(QObject* parent = nullptr);

    [[nodiscard]] QUndoStack* history() const { return m_history; }
    virtual void remove(const std::vector<int>& rows) = 0;

signals:
    /// The list was changed here, by an edit or by undoing or redoing one.
    void edited();

protected:
    using Change = std::function<void()>;

    /// Makes an edit, and remembers how to take it back.
    void commit(Change edit, Change undo);
    /// For a list that comes from outside. Is no edit.
    void forgetEdits();
    /// Runs `change`, which leaves this many rows, and tells the views. They keep their selection if the
    /// number stays.
    void replaceRows(std::size_t rows, const Change& change);

    template <class Item>
    [[nodiscard]] static std::vector<Item> without(const std::vector<Item>& items,
                                                   const std::vector<int>& rows)
    {
        std::vector<bool> gone(items.size());
        for (const int row : rows)
            gone.at(row) = true;
        std::vector<Item> kept;
        for (std::size_t i = 0; i < items.size(); ++i)
            if (!gone[i])
                kept.push_back(items[i]);
        return kept;
    }

private:
    QUndoStack* m_history;
    bool m_forgetting = false;
};

/// Shows such a list. Delete removes the selected rows, and while it is visible the window's keys for undo
/// and redo are its own.
class EditableListView : public QTableView {
    Q_OBJECT

public:
    EditableListView(EditableListModel* list, const QString& name, QWidget* parent = nullptr);

    /// Adds Remove, Undo and Redo to a row of controls.
    void addButtonsTo(QBoxLayout& row);
    [[nodiscard]] std::vector<int> selectedRows() const;

signals:
    /// Space was pressed on a selection.
    void toggleRequested(const std::vector<int>& rows);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void removeSelected();

    EditableListModel* m_list;
};

} // namespace automata
