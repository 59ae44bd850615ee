#include "widgets/common/table_model.h"

#include "widgets/common/controls.h"
#include "widgets/common/theme.h"

#include <algorithm>

namespace automata {

void TableModel::setTable(std::shared_ptr<const Table> table)
{
    beginResetModel();
    m_table = std::move(table);
    m_first = 0;
    m_marked.clear();
    endResetModel();
}

void TableModel::centreOn(std::size_t row)
{
    if (!m_table || m_table->rows() <= kWindowRows)
        return;
    m_first = std::min(row - std::min(row, kWindowRows / 2), m_table->rows() - kWindowRows);
    announceChange();
    emit headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
}

void TableModel::setMarkedRows(std::vector<std::size_t> rows)
{
    std::ranges::sort(rows);
    if (rows == m_marked)
        return;
    m_marked = std::move(rows);
    announceChange();
}

void TableModel::announceChange()
{
    if (rowCount() > 0 && columnCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

bool TableModel::isMarked(std::size_t row) const
{
    return std::ranges::binary_search(m_marked, row);
}

int TableModel::rowCount(const QModelIndex& parent) const
{
    return m_table && !parent.isValid() ? static_cast<int>(std::min(m_table->rows(), kWindowRows)) : 0;
}

int TableModel::columnCount(const QModelIndex& parent) const
{
    return m_table && !parent.isValid() ? static_cast<int>(std::min(m_table->columns(), kMostColumns)) : 0;
}

QVariant TableModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const std::size_t row = m_first + static_cast<std::size_t>(index.row());
    const auto column = static_cast<std::size_t>(index.column());
    switch (role) {
    case Qt::DisplayRole: return toQt(m_table->cell(row, column));
    case Qt::ToolTipRole: return plainToolTip(toQt(m_table->cell(row, column)));
    case Qt::TextAlignmentRole: return static_cast<int>(Qt::AlignCenter);
    case Qt::FontRole: {
        QFont bold;
        bold.setBold(true);
        return isMarked(row) ? bold : QVariant();
    }
    case Qt::BackgroundRole:
        if (isMarked(row))
            return theme().warningSoft;
        if (const auto group = m_table->group(row, column))
            return theme().groupFill(*group);
        return {};
    default: return {};
    }
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    const bool isRow = orientation == Qt::Vertical;
    if (section < 0 || section >= (isRow ? rowCount() : columnCount()))
        return {};
    if (role == Qt::TextAlignmentRole && isRow)
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
        return {};
    const auto at = static_cast<std::size_t>(section);
    const QString title = toQt(isRow ? m_table->rowTitle(m_first + at) : m_table->columnTitle(at));
    return role == Qt::ToolTipRole ? plainToolTip(title) : title;
}

} // namespace automata
