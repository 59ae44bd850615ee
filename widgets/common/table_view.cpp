#include "widgets/common/table_view.h"

#include "widgets/common/strings.h"
#include "widgets/common/table_style.h"

#include <QHBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QTableView>
#include <QTimer>

#include <algorithm>

namespace automata {

TableView::TableView(QWidget* parent)
    : QWidget(parent), m_model(new TableModel(this)), m_grid(new QTableView),
      m_bar(new QScrollBar(Qt::Vertical))
{
    m_grid->setModel(m_model);
    styleTable(*m_grid, tr("Table"));
    m_grid->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_grid->setVerticalScrollMode(QAbstractItemView::ScrollPerItem);
    m_grid->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_grid->horizontalHeader()->setMinimumSectionSize(20);
    m_grid->verticalHeader()->show();
    m_grid->installEventFilter(this);
    installEventFilter(this);
    m_bar->setAccessibleName(tr("Rows"));
    setFocusProxy(m_grid);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_grid);
    layout->addWidget(m_bar);

    connect(m_bar, &QScrollBar::valueChanged, this,
            [this](int top) { scrollTo(static_cast<std::size_t>(top)); });
    connect(m_grid->verticalScrollBar(), &QScrollBar::rangeChanged, this, &TableView::updateRange);
    connect(m_grid->verticalScrollBar(), &QScrollBar::valueChanged, this, [this](int top) {
        if (m_steering)
            return;
        // The inner view is in the middle of a key or a click, so the window slides only once that is done.
        const QSignalBlocker quiet(m_bar);
        m_bar->setValue(static_cast<int>(m_model->firstRow()) + top);
        QTimer::singleShot(0, this, [this] { scrollTo(static_cast<std::size_t>(m_bar->value())); });
    });
    connect(m_grid->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& now) {
                if (!m_steering && !now.isEmpty())
                    choose(m_model->firstRow() + static_cast<std::size_t>(now.front().top()),
                           now.front().left());
            });
    updateRange();
}

void TableView::setTable(std::shared_ptr<const Table> table)
{
    m_selected.reset();
    m_column = 0;
    {
        const QScopedValueRollback steering(m_steering, true);
        m_model->setTable(std::move(table));
        fitColumns();
        m_grid->doItemsLayout();
        m_grid->verticalScrollBar()->setValue(0);
    }
    m_bar->setValue(0);
    updateRange();
}

void TableView::selectRow(std::optional<std::size_t> row)
{
    if (row && (!table() || *row >= table()->rows()))
        row.reset();
    if (row == m_selected)
        return;
    m_selected = row;
    if (row)
        reveal(*row);
    restoreSelection();
}

void TableView::selectState(std::optional<StateId> state)
{
    selectRow(state && table() ? table()->rowOf(*state) : std::nullopt);
}

void TableView::markStates(const std::vector<StateId>& states)
{
    std::vector<std::size_t> rows;
    for (const StateId state : states)
        if (const auto row = table() ? table()->rowOf(state) : std::nullopt)
            rows.push_back(*row);
    if (!rows.empty())
        reveal(rows.front());
    m_model->setMarkedRows(std::move(rows));
}

bool TableView::eventFilter(QObject* watched, QEvent* event)
{
    if (watched == m_grid && event->type() == QEvent::FontChange)
        fitColumns();
    // Screen readers meet the inner view, which has the focus.
    if (watched == this && event->type() == QEvent::Show && !accessibleName().isEmpty())
        m_grid->setAccessibleName(accessibleName());
    if (watched == m_grid && event->type() == QEvent::KeyPress && table() && table()->rows() > 0) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        if (key == Qt::Key_Home || key == Qt::Key_End) {
            const std::size_t row = key == Qt::Key_Home ? 0 : table()->rows() - 1;
            selectRow(row);
            choose(row, m_column);
            return true;
        }
    }
    return QWidget::eventFilter(watched, event);
}

void TableView::scrollTo(std::size_t top)
{
    constexpr std::size_t kMargin = TableModel::kWindowRows / 8;
    const QScopedValueRollback steering(m_steering, true);
    const std::size_t first = m_model->firstRow();
    if (top < first + kMargin || top + 2 * kMargin > first + TableModel::kWindowRows)
        m_model->centreOn(top);
    if (m_model->firstRow() != first)
        restoreSelection();
    m_grid->verticalScrollBar()->setValue(static_cast<int>(top - m_model->firstRow()));
}

void TableView::reveal(std::size_t row)
{
    const int wanted = static_cast<int>(row);
    if (wanted < m_bar->value() || wanted >= m_bar->value() + m_bar->pageStep())
        m_bar->setValue(wanted - m_bar->pageStep() / 2);
}

void TableView::choose(std::size_t row, int column)
{
    m_selected = row;
    m_column = column;
    const auto state = table()->stateAt(row);
    emit cellChosen(row, static_cast<std::size_t>(column));
    if (state)
        emit stateChosen(*state);
}

void TableView::restoreSelection()
{
    const QScopedValueRollback steering(m_steering, true);
    const QModelIndex index =
        m_selected
            ? m_model->index(static_cast<int>(*m_selected) - static_cast<int>(m_model->firstRow()), m_column)
            : QModelIndex();
    m_grid->setAutoScroll(false);
    if (index.isValid())
        m_grid->setCurrentIndex(index);
    else
        m_grid->selectionModel()->clear();
    m_grid->setAutoScroll(true);
}

void TableView::updateRange()
{
    const QScrollBar* inner = m_grid->verticalScrollBar();
    const int beyond = table() ? static_cast<int>(table()->rows()) - m_model->rowCount() : 0;
    m_bar->setPageStep(std::max(1, m_model->rowCount() - inner->maximum()));
    m_bar->setRange(0, inner->maximum() + beyond);
    m_bar->setVisible(m_bar->maximum() > 0);
}

/// Widths come from a sample of rows, and columns far to the right take the width of the last one measured.
void TableView::fitColumns()
{
    constexpr std::size_t kSampleRows = 16;
    constexpr int kMeasuredColumns = 32;
    QFont bold = m_grid->font();
    bold.setBold(true);
    const QFontMetrics metrics(bold);
    if (!table())
        return;
    const Table& shown = *table();
    std::vector<std::size_t> sample;
    for (std::size_t i = 0, count = std::min(shown.rows(), kSampleRows); i < count; ++i)
        sample.push_back(i < count / 2 ? i : shown.rows() - count + i);
    const auto widthOf = [&](const std::string& text) {
        return std::min(metrics.horizontalAdvance(toQt(text)), 18 * metrics.height()) + 16;
    };

    int titles = widthOf("→ * 0");
    for (const std::size_t row : sample)
        titles = std::max(titles, widthOf(shown.rowTitle(row)));
    m_grid->verticalHeader()->setFixedWidth(titles);
    std::vector<int> widths;
    for (int column = 0; column < std::min(m_model->columnCount(), kMeasuredColumns); ++column) {
        widths.push_back(widthOf(shown.columnTitle(column)));
        for (const std::size_t row : sample)
            widths.back() = std::max(widths.back(), widthOf(shown.cell(row, column)));
    }
    if (!widths.empty())
        m_grid->horizontalHeader()->setDefaultSectionSize(
            std::max(widths.back(), widthOf(shown.columnTitle(m_model->columnCount() - 1))));
    for (std::size_t column = 0; column < widths.size(); ++column)
        m_grid->setColumnWidth(static_cast<int>(column), widths[column]);
}

} // namespace automata
