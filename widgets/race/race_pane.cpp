#include "widgets/race/race_pane.h"

#include "core/race/race_report.h"
#include "core/view/text_table.h"
#include "widgets/common/controls.h"
#include "widgets/common/fonts.h"
#include "widgets/common/splitter.h"
#include "widgets/common/table_view.h"
#include "widgets/race/race_charts.h"

#include <QAction>
#include <QBoxLayout>
#include <QHeaderView>
#include <QTableView>

namespace automata {
namespace {

std::shared_ptr<const Table> raceTable(const RaceResults& results)
{
    const std::vector<std::vector<std::string>> rows = raceRows(results);
    const auto table = std::make_shared<TextTable>();
    table->titles.assign(rows.front().begin() + 1, rows.front().end());
    for (auto row = rows.begin() + 1; row != rows.end(); ++row)
        table->lines.push_back({row->front(), {row->begin() + 1, row->end()}});
    return table;
}

} // namespace

RacePane::RacePane(Sweep sweep, const QString& introduction, QWidget* parent)
    : QStackedWidget(parent), m_results{sweep}
{
    auto* text = new PlainLabel(introduction, PlainLabel::Look::Muted);
    text->setAlignment(Qt::AlignCenter);
    text->setWordWrap(true);
    text->setContentsMargins(140, 0, 140, 0);
    addWidget(text);
}

void RacePane::makeViews()
{
    auto* charts = new QWidget;
    auto* row = new QHBoxLayout(charts);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(0);
    const auto place = [&](Chart* chart, const QString& name) {
        chart->setAccessibleName(name);
        offerToSave(chart);
        // The first of several bar charts has the longest notes.
        row->addWidget(chart, row->count() == 0 && !m_bars.empty() ? 6 : 5);
    };
    for (const BarChartData& each : raceBars(m_results))
        place(m_bars.emplace_back(new BarChart), each.axis.title);
    for (const LineChartData& each : raceLines(m_results))
        place(m_lines.emplace_back(new LineChart), each.y.title);
    m_table = new TableView;
    m_table->setAccessibleName(tr("Results"));
    m_table->grid()->horizontalHeader()->setStretchLastSection(true);
    // It has no name to be remembered by, since it is made after the window's layout is restored.
    addWidget(splitterOf({}, Qt::Vertical, charts, m_table, 62));
    followFont(this, [this] { fitToFont(); });
}

void RacePane::offerToSave(Chart* chart)
{
    auto* save = new QAction(tr("Save “%1”…").arg(chart->accessibleName()), chart);
    m_saveActions << save;
    const QString name =
        QString("race-%1-%2.png").arg(toQt(nameOf(m_results.sweep))).arg(m_saveActions.size());
    connect(save, &QAction::triggered, chart, [chart, name] { chart->savePicture(name); });
    chart->addAction(save);
    chart->setContextMenuPolicy(Qt::ActionsContextMenu);
}

void RacePane::fitToFont()
{
    constexpr int kLinesOfAxis = 4;
    for (BarChart* chart : m_bars)
        chart->setMinimumHeight((static_cast<int>(chart->chartData().bars.size()) + kLinesOfAxis) *
                                (fontMetrics().height() + 1));
    // The view measures only some of the rows' titles.
    m_table->grid()->verticalHeader()->setFixedWidth(
        fontMetrics().horizontalAdvance(toQt(Lap{Engine::Enumerate, true}.name())) + 16);
}

void RacePane::setResults(RaceResults results)
{
    m_results = std::move(results);
    if (m_results.empty()) {
        setCurrentIndex(0);
        return;
    }
    if (m_table == nullptr)
        makeViews();
    setCurrentIndex(1);
    std::vector<BarChartData> bars = raceBars(m_results);
    for (std::size_t i = 0; i < m_bars.size(); ++i)
        m_bars[i]->setData(std::move(bars[i]));
    std::vector<LineChartData> lines = raceLines(m_results);
    for (std::size_t i = 0; i < m_lines.size(); ++i)
        m_lines[i]->setData(std::move(lines[i]));
    m_table->setTable(raceTable(m_results));
    fitToFont();
}

} // namespace automata
