#include "widgets/explosion/study_pane.h"

#include "widgets/common/save_file.h"

#include <QHeaderView>
#include <QTableView>

namespace automata {

void StudyPane::saveCsv(const QString& suggestedName, const std::string& text)
{
    if (const QString path = askWhereToSave(this, suggestedName, tr("CSV (*.csv)")); !path.isEmpty())
        saveFile(this, path, text);
}

void stylePlainTable(QTableView& table, const QString& name)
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
    rows->setDefaultSectionSize(table.fontMetrics().height() + 6);
}

} // namespace automata
