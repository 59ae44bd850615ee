#pragma once

#include "widgets/common/table_model.h"

#include <QWidget>

class QScrollBar;
class QTableView;

namespace automata {

/// Shows a Table of up to two billion rows at the cost of those on screen. Rows are always the table's own
/// numbers, never the model's.
class TableView : public QWidget {
    Q_OBJECT

public:
    explicit TableView(QWidget* parent = nullptr);

    /// Null empties the view.
    void setTable(std::shared_ptr<const Table> table);
    [[nodiscard]] const std::shared_ptr<const Table>& table() const { return m_model->table(); }
    /// Selects a row and scrolls to it, without a signal.
    void selectRow(std::optional<std::size_t> row);
    [[nodiscard]] std::optional<std::size_t> selectedRow() const { return m_selected; }
    void selectState(std::optional<StateId> state);
    /// Sets the rows of these states in bold on a tint, and scrolls to the first.
    void markStates(const std::vector<StateId>& states);
    /// The inner view, for instance to select single cells in place of rows.
    [[nodiscard]] QTableView* grid() const { return m_grid; }

signals:
    /// The user moved to a cell, by mouse or keyboard.
    void cellChosen(std::size_t row, std::size_t column);
    void stateChosen(automata::StateId state);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void scrollTo(std::size_t top);
    void reveal(std::size_t row);
    void choose(std::size_t row, int column);
    void restoreSelection();
    void updateRange();
    void fitColumns();

    TableModel* m_model;
    QTableView* m_grid;
    QScrollBar* m_bar;
    std::optional<std::size_t> m_selected;
    int m_column = 0;
    /// Set while we move the inner view ourselves, so that its signals are not taken for the user's.
    bool m_steering = false;
};

} // namespace automata
