#include "widgets/explosion/sizes_pane.h"

#include "core/support/translation.h"
#include "core/support/wording.h"
#include "widgets/charts/bar_chart.h"
#include "widgets/charts/unit_axes.h"
#include "widgets/common/controls.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/focus_ring.h"
#include "widgets/common/fonts.h"
#include "widgets/common/table_style.h"
#include "widgets/explosion/size_text.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QScrollArea>
#include <QTableWidget>
#include <QToolButton>

#include <algorithm>

namespace automata {

SizesPane::SizesPane(QWidget* parent) : StudyPane(parent), m_table(new QTableWidget), m_chart(new BarChart)
{
    const QStringList titles{tr("Automaton"), tr("States"), tr("Transitions"),
                             tr("Per state"), tr("Memory"), "  " + tr("Remark")};
    const int columns = static_cast<int>(titles.size());
    styleTable(*m_table, tr("Sizes of the automata"));
    showFocusRing(m_table);
    m_table->setColumnCount(columns);
    m_table->setHorizontalHeaderLabels(titles);
    m_table->horizontalHeaderItem(2)->setToolTip(tr("Down to the c-DFAs, one for each class of symbols. "
                                                    "Below, one for each byte; in a CSDFA, for each run."));
    m_table->horizontalHeaderItem(1)->setToolTip(tr("≥ marks a construction that stopped at the budget"));
    m_table->horizontalHeaderItem(3)->setToolTip(tr("The transitions that a state has on average"));
    m_table->horizontalHeaderItem(4)->setToolTip(tr("What the automaton's tables take in this program"));
    m_table->setRowCount(static_cast<int>(allOf<Form>().size()));
    for (int column = 0; column < columns; ++column) {
        const Qt::Alignment alignment =
            Qt::AlignVCenter | (column % (columns - 1) == 0 ? Qt::AlignLeft : Qt::AlignRight);
        m_table->horizontalHeaderItem(column)->setTextAlignment(alignment);
        for (const Form form : allOf<Form>()) {
            auto* item = new QTableWidgetItem;
            item->setTextAlignment(alignment);
            item->setToolTip(plainToolTip(explanationOf(form)));
            item->setData(Qt::AccessibleDescriptionRole, explanationOf(form));
            m_table->setItem(static_cast<int>(form), column, item);
        }
    }
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    followFont(m_table, [this] { fitTable(); });
    m_chart->setAccessibleName(tr("Memory of the automata"));

    QToolButton* csv = toolButton(tr("Save CSV…"), tr("Save the table as CSV"));
    QToolButton* picture = toolButton(tr("Save picture…"), tr("Save the bars as a picture"));
    auto* header = new QHBoxLayout;
    auto* caption =
        new PlainLabel(tr("What it takes to search for all the rules at once"), PlainLabel::Look::Muted);
    caption->setWordWrap(true);
    header->addWidget(caption, 1);
    header->addWidget(csv);
    header->addWidget(picture);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(header);
    layout->addWidget(makeScrolling(), 1);
    connect(csv, &QToolButton::clicked, this, [this] { askToSaveCsv(this, "sizes.csv", toCsv(m_sizes)); });
    connect(picture, &QToolButton::clicked, this, [this] { m_chart->savePicture("sizes.png"); });
}

QWidget* SizesPane::makeScrolling()
{
    auto* both = new QWidget;
    auto* column = new QVBoxLayout(both);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(m_table);
    column->addWidget(m_chart, 1);
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(both);
    both->setBackgroundRole(QPalette::Base);
    return area;
}

void SizesPane::fitTable()
{
    const QFontMetrics metrics = fontMetrics();
    const QStringList widest{"CSDFA, segmented", "≥ 0,000,000", "000,000,000", "0,000.0", "000.0 MiB", ""};
    int width = 0;
    for (int column = 0; column < widest.size(); ++column) {
        const int needed = std::max(metrics.horizontalAdvance(widest[column]) + metrics.height() / 2,
                                    m_table->horizontalHeader()->sectionSizeHint(column));
        m_table->setColumnWidth(column, needed);
        width += needed;
    }
    m_table->setMinimumWidth(width);
    m_table->setFixedHeight(m_table->horizontalHeader()->sizeHint().height() +
                            m_table->verticalHeader()->length() + 2);
    // With less, the chart leaves out every other name.
    m_chart->setMinimumHeight((m_table->rowCount() + 2) * metrics.height() * 5 / 4);
}

QString SizesPane::remarkOn(const StageSize& size)
{
    if (size.halt)
        return haltText(size);
    for (const auto& [key, value] : size.facts) {
        if (key == "constituents")
            return value == 1 ? tr("1 c-DFA") : tr("%n c-DFAs", nullptr, static_cast<int>(value));
        if (key == "segments")
            return value == 1 ? tr("1 segment") : tr("%n segments", nullptr, static_cast<int>(value));
    }
    return {};
}

QStringList SizesPane::cellsOf(Form form) const
{
    const QString name = toQt(translated(nameOf(form)));
    const auto found = m_sizes.find(form);
    if (found == m_sizes.end())
        return {name, "…"};
    const StageSize& size = found->second;
    const QString remark = size.halt || form != Form::Csdfa ? "  " + remarkOn(size) : QString();
    if (size.halt)
        return {name, statesText(size), "–", "–", "–", remark};
    const double perState =
        static_cast<double>(size.transitions) / static_cast<double>(std::max<std::size_t>(size.states, 1));
    return {name,
            statesText(size),
            toQt(withCommas(size.transitions)),
            QString::number(perState, 'f', 1),
            toQt(sizeText(size.bytes)),
            remark};
}

void SizesPane::present(const Findings& findings)
{
    m_sizes = findings.table;
    BarChartData bars{sizeAxis({})};
    for (const Form form : allOf<Form>()) {
        const QStringList cells = cellsOf(form);
        for (int column = 0; column < m_table->columnCount(); ++column)
            m_table->item(static_cast<int>(form), column)->setText(cells.value(column));
        ChartBar bar{.name = cells.front(), .group = raw(form), .note = "…"};
        if (const auto found = m_sizes.find(form); found != m_sizes.end()) {
            bar.value = found->second.halt ? 0 : static_cast<double>(found->second.bytes);
            bar.note = haltText(found->second);
        }
        bars.bars.push_back(bar);
    }
    if (m_sizes.empty())
        bars.bars.clear();
    m_chart->setData(std::move(bars));
}

} // namespace automata
