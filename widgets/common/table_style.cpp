#include "widgets/common/table_style.h"

#include "widgets/common/fonts.h"

#include <QHeaderView>
#include <QTableView>

namespace automata {

void styleTable(QTableView& table, const QString& name)
{
    table.setAccessibleName(name);
    table.setFrameShape(QFrame::NoFrame);
    table.setShowGrid(false);
    table.setWordWrap(false);
    table.setAlternatingRowColors(true);
    table.setTabKeyNavigation(false);
    table.setCornerButtonEnabled(false);
    table.setSelectionBehavior(QAbstractItemView::SelectRows);
    table.setSelectionMode(QAbstractItemView::SingleSelection);
    table.setEditTriggers(QAbstractItemView::NoEditTriggers);
    table.horizontalHeader()->setHighlightSections(false);
    table.horizontalHeader()->setSectionsClickable(false);
    QHeaderView* rows = table.verticalHeader();
    rows->hide();
    rows->setHighlightSections(false);
    rows->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    rows->setSectionResizeMode(QHeaderView::Fixed);
    rows->setMinimumSectionSize(1);
    followFont(&table,
               [view = &table, rows] { rows->setDefaultSectionSize(view->fontMetrics().height() + 7); });
}

} // namespace automata
