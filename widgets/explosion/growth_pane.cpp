#include "widgets/explosion/growth_pane.h"

#include "core/support/translation.h"
#include "widgets/charts/line_chart.h"
#include "widgets/charts/unit_axes.h"
#include "widgets/common/controls.h"
#include "widgets/common/file_dialogs.h"

#include <QBoxLayout>
#include <QToolButton>

#include <algorithm>
#include <utility>

namespace automata {

GrowthPane::GrowthPane(QWidget* parent)
    : StudyPane(parent), m_axis(new QComboBox), m_measure(new QComboBox),
      m_hint(new PlainLabel({}, PlainLabel::Look::Muted)), m_chart(new LineChart)
{
    m_measure->setAccessibleName(tr("What is measured"));
    m_measure->addItems({tr("States"), tr("Transitions"), tr("Memory")});
    m_axis->setAccessibleName(tr("What grows"));
    m_axis->setToolTip(tr("There is a choice once a pattern holds {n}, as [ac][ab]{n} does"));
    m_axis->addItems({tr("as n grows"), tr("as rules are added")});
    m_axis->setCurrentIndex(static_cast<int>(GrowthAxis::Rules));
    m_hint->setWordWrap(true);
    m_chart->setAccessibleName(tr("Growth of the automata"));
    QToolButton* csv = toolButton(tr("Save CSV…"), tr("Save the growth as CSV"));
    QToolButton* picture = toolButton(tr("Save picture…"), tr("Save the chart as a picture"));

    auto* header = new QHBoxLayout;
    header->addWidget(m_measure);
    header->addWidget(m_axis);
    header->addStretch();
    header->addWidget(csv);
    header->addWidget(picture);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(header);
    layout->addWidget(m_chart, 1);
    layout->addWidget(m_hint);

    connect(m_axis, &QComboBox::currentIndexChanged, this, &StudyPane::partChanged);
    connect(m_measure, &QComboBox::currentIndexChanged, this, &GrowthPane::draw);
    connect(csv, &QToolButton::clicked, this, [this] { askToSaveCsv(this, "growth.csv", toCsv(m_growth)); });
    connect(picture, &QToolButton::clicked, this, [this] { m_chart->savePicture("growth.png"); });
}

GrowthAxis GrowthPane::axis() const
{
    return static_cast<GrowthAxis>(m_axis->currentIndex());
}

GrowthPane::Measure GrowthPane::measure() const
{
    return static_cast<Measure>(m_measure->currentIndex());
}

Study::Part GrowthPane::part() const
{
    return axis() == GrowthAxis::Count ? Study::Part::GrowthByCount : Study::Part::GrowthByRules;
}

void GrowthPane::begin(const std::shared_ptr<const Source>& source, std::size_t n)
{
    const bool wasFamily = std::exchange(m_family, isFamily(*source));
    m_n = n;
    m_rules = static_cast<std::size_t>(std::ranges::count(source->rules, true, &Rule::enabled));
    m_axis->setEnabled(m_family);
    if (m_family != wasFamily) {
        const QSignalBlocker quiet(m_axis);
        m_axis->setCurrentIndex(static_cast<int>(m_family ? GrowthAxis::Count : GrowthAxis::Rules));
    }
}

void GrowthPane::present(const Findings& findings)
{
    m_growth = findings.growth.at(axis());
    draw();
}

std::vector<ChartPoint> GrowthPane::pointsOf(Form form) const
{
    std::vector<ChartPoint> points;
    for (const auto& [place, sizes] : m_growth.points) {
        const auto found = sizes.find(form);
        if (found == sizes.end() || !hasStates(found->second))
            continue;
        const StageSize& size = found->second;
        const std::array values{size.states, size.transitions, size.bytes};
        points.push_back({static_cast<double>(place), static_cast<double>(values.at(raw(measure()))),
                          size.halt.has_value()});
    }
    return points;
}

void GrowthPane::draw()
{
    const bool byCount = axis() == GrowthAxis::Count;
    LineChartData chart{{.title = byCount ? tr("n") : tr("Rules, from the top"),
                         .wholeNumbers = true,
                         .spans = {1, static_cast<double>(byCount ? m_n : m_rules)}},
                        measure() == Measure::Memory
                            ? sizeAxis(tr("Memory"))
                            : ChartAxis{m_measure->currentText(), ChartScale::Log10}};
    for (const Form form : allOf<Form>())
        if (measure() != Measure::States || (form != Form::FailurelessDfa && form != Form::FailurelessDelta))
            chart.lines.push_back({toQt(translated(nameOf(form))), raw(form), pointsOf(form)});
    m_chart->setData(std::move(chart));

    QString hint =
        tr("A straight rise is exponential growth. A line ends where its automaton, or the one it is built "
           "from, passes the budget.");
    if (measure() == Measure::States)
        hint += " " + tr("The DFA and δFA without .* have the states of the CSDFA.");
    if (!m_family && m_rules < 2)
        hint = tr("To see growth, add more rules, or write {n} for a count, as in [ac][ab]{n}.");
    m_hint->setText(hint);
}

} // namespace automata
