#pragma once

#include "core/view/table.h"

#include <QAbstractTableModel>

namespace automata {

/// A window of rows onto a Table. Qt's headers spend time and memory on every row they know of, so the model
/// never has more than kWindowRows, and slides instead.
class TableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    static constexpr std::size_t kWindowRows = 2048;
    static constexpr std::size_t kMostColumns = 4096;

    using QAbstractTableModel::QAbstractTableModel;

    void setTable(std::shared_ptr<const Table> table);
    [[nodiscard]] const std::shared_ptr<const Table>& table() const { return m_table; }
    /// The table's row that is the model's row 0.
    [[nodiscard]] std::size_t firstRow() const { return m_first; }
    /// Slides the window so that this row is as near its middle as can be.
    void centreOn(std::size_t row);
    void setMarkedRows(std::vector<std::size_t> rows);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    [[nodiscard]] bool isMarked(std::size_t row) const;
    void announceChange();

    std::shared_ptr<const Table> m_table;
    std::size_t m_first = 0;
    std::vector<std::size_t> m_marked;
};

} // namespace automata
