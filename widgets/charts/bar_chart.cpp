#include "widgets/charts/bar_chart.h"

#include "widgets/common/theme.h"

#include <QAreaSeries>
#include <QCategoryAxis>
#include <QChart>
#include <QLineSeries>
#include <QPainter>
#include <QValueAxis>

#include <algorithm>
#include <cmath>

namespace automata {
namespace {

constexpr int kBarLabelGap = 6;

/// Bar n lies along y = -n. It is an area, since Qt's bar series always begin at 0, which a log axis lacks.
QAreaSeries* barShape(double from, double to, double y)
{
    constexpr double kHalfHeight = 0.33;
    auto* area = new QAreaSeries;
    const auto side = [&](double at) {
        auto* line = new QLineSeries(area);
        line->append({{from, at}, {to, at}});
        return line;
    };
    area->setUpperSeries(side(y + kHalfHeight));
    area->setLowerSeries(side(y - kHalfHeight));
    return area;
}

} // namespace

void BarChart::setData(BarChartData data)
{
    m_data = std::move(data);
    rebuild();
}

QString BarChart::labelOf(const ChartBar& bar) const
{
    return bar.note.isEmpty() ? (bar.lowerBound ? "≥ " : "") + m_data.axis.text(bar.value) : bar.note;
}

double BarChart::endOf(const ChartBar& bar) const
{
    return m_data.axis.admits(bar.value) ? m_data.axis.place(bar.value) : m_base;
}

void BarChart::populate(QChart& chart)
{
    if (m_data.bars.empty())
        return;
    const bool linear = m_data.axis.scale == ChartScale::Linear;
    std::vector<double> values{0};
    int widest = 0;
    int widestName = 0;
    for (const ChartBar& bar : m_data.bars) {
        values.insert(values.end(), {bar.value, bar.value / 2}); // So that the least bar has a length.
        widestName = std::max(widestName, fontMetrics().horizontalAdvance(bar.name));
        if (bar.value != 0)
            widest = std::max(widest, fontMetrics().horizontalAdvance(labelOf(bar)));
    }
    chart.setMargins({widestName + kBarLabelGap, 4, std::min(widest, scaled(160)) + 2 * kBarLabelGap, 2});
    auto* across = static_cast<QCategoryAxis*>(addAxis(m_data.axis, std::move(values), Qt::AlignBottom));
    m_base = linear ? 0 : across->endValue(across->categoriesLabels().front());

    // Qt leaves out the labels of an axis that stand close, so annotate() draws the names.
    auto* rows = new QValueAxis;
    rows->setRange(0.5 - static_cast<double>(m_data.bars.size()), 0.5);
    rows->setVisible(false);
    chart.addAxis(rows, Qt::AlignLeft);
    for (std::size_t i = m_data.bars.size(); i-- > 0;) {
        const ChartBar& bar = m_data.bars[i];
        QAreaSeries* shape = barShape(m_base, endOf(bar), -static_cast<double>(i));
        chart.addSeries(shape);
        shape->setPen(endOf(bar) == m_base ? QPen(Qt::NoPen) : QPen(theme().group(bar.group), 1));
        shape->setBrush(bar.lowerBound ? theme().surface : theme().group(bar.group));
        shape->attachAxis(across);
        shape->attachAxis(rows);
    }
}

void BarChart::annotate(QPainter& painter, QChart& chart) const
{
    const double height = fontMetrics().height();
    for (std::size_t i = 0; i < m_data.bars.size(); ++i) {
        const ChartBar& bar = m_data.bars[i];
        const QPointF end =
            chart.mapToPosition({endOf(bar), -static_cast<double>(i)}, chart.series().front());
        const QRectF box(end.x() + kBarLabelGap, end.y() - height / 2, width() - end.x() - kBarLabelGap,
                         height);
        painter.setPen(theme().text);
        painter.drawText(QRectF(0, box.top(), chart.plotArea().left() - kBarLabelGap, height),
                         Qt::AlignRight | Qt::AlignVCenter, bar.name);
        const QString label = QFontMetricsF(font()).elidedText(labelOf(bar), Qt::ElideRight, box.width());
        // No grid line runs through the letters.
        painter.fillRect(painter.boundingRect(box, Qt::AlignVCenter, label), theme().surface);
        painter.setPen(endOf(bar) == m_base ? theme().muted : theme().text);
        painter.drawText(box, Qt::AlignVCenter, label);
    }
}

QString BarChart::description() const
{
    QStringList bars;
    for (const ChartBar& bar : m_data.bars)
        bars << tr("%1: %2").arg(bar.name, labelOf(bar));
    return bars.join("; ");
}

QString BarChart::explanationAt(QPointF place, QChart& chart) const
{
    const double row = std::round(-chart.mapToValue(place, chart.series().front()).y());
    if (!(row >= 0 && row < static_cast<double>(m_data.bars.size())))
        return {};
    const ChartBar& bar = m_data.bars[static_cast<std::size_t>(row)];
    return (tr("%1: %2").arg(bar.name, labelOf(bar)) + "\n" + bar.explanation).trimmed();
}

} // namespace automata
