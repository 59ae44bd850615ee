#include "widgets/charts/line_chart.h"

#include "widgets/common/controls.h"
#include "widgets/common/theme.h"

#include <QChart>
#include <QLegendMarker>
#include <QLineSeries>
#include <QScatterSeries>
#include <QToolTip>

#include <algorithm>

namespace automata {
namespace {

QScatterSeries* addMarks(QChart& chart, QScatterSeries::MarkerShape shape, double size, const QPen& pen,
                         const QBrush& brush)
{
    auto* marks = new QScatterSeries;
    chart.addSeries(marks);
    marks->setMarkerShape(shape);
    marks->setMarkerSize(size);
    marks->setPen(pen);
    marks->setBrush(brush);
    return marks;
}

QScatterSeries* addBoundMarks(QChart& chart, const QColor& colour)
{
    return addMarks(chart, QScatterSeries::MarkerShapeTriangle, 14, QPen(colour, 2), theme().surface);
}

} // namespace

void LineChart::setData(LineChartData data)
{
    m_data = std::move(data);
    for (ChartLine& line : m_data.lines)
        std::erase_if(line.points, [&](const ChartPoint& point) {
            return !m_data.x.admits(point.x) || !m_data.y.admits(point.y);
        });
    rebuild();
}

void LineChart::populate(QChart& chart)
{
    std::vector<double> xs;
    std::vector<double> ys;
    bool bounded = false;
    for (const ChartLine& line : m_data.lines) {
        for (const ChartPoint& point : line.points) {
            xs.push_back(point.x);
            ys.push_back(point.y);
            bounded = bounded || point.lowerBound;
        }
    }
    if (xs.empty())
        return;
    chart.legend()->setAlignment(Qt::AlignRight);
    chart.legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    for (std::size_t i = 0; i < m_data.lines.size(); ++i)
        addLine(chart, i);
    if (bounded)
        addBoundMarks(chart, theme().text)->setName(tr("at least this"));

    QAbstractAxis* across = addAxis(m_data.x, std::move(xs), Qt::AlignBottom);
    QAbstractAxis* up = addAxis(m_data.y, std::move(ys), Qt::AlignLeft);
    for (QAbstractSeries* series : chart.series()) {
        series->attachAxis(across);
        series->attachAxis(up);
        for (QLegendMarker* entry : chart.legend()->markers(series))
            entry->setVisible(!series->name().isEmpty());
    }
}

void LineChart::addLine(QChart& chart, std::size_t index)
{
    constexpr std::array kDashes{Qt::SolidLine, Qt::SolidLine, Qt::DashLine, Qt::SolidLine, Qt::DotLine};
    constexpr std::array kShapes{QScatterSeries::MarkerShapeCircle, QScatterSeries::MarkerShapeRectangle,
                                 QScatterSeries::MarkerShapeRotatedRectangle};
    const ChartLine& line = m_data.lines[index];
    const QColor colour = line.reference ? theme().muted : theme().group(line.group);
    QList<QPointF> all;
    QList<QPointF> exact;
    QList<QPointF> bounds;
    for (const ChartPoint& point : line.points) {
        all.append({m_data.x.place(point.x), m_data.y.place(point.y)});
        (point.lowerBound ? bounds : exact).append(all.back());
    }

    auto* stroke = new QLineSeries;
    chart.addSeries(stroke);
    stroke->setPen(line.reference ? QPen(colour, 1, Qt::DashLine)
                                  : QPen(colour, 2, kDashes.at(line.group % kDashes.size())));
    stroke->replace(all);
    if (line.reference) {
        stroke->setName(line.name.toHtmlEscaped());
        return;
    }
    QScatterSeries* marks =
        addMarks(chart, kShapes.at(line.group % kShapes.size()), 9, QPen(theme().surface, 0.5), colour);
    marks->setName(line.name.toHtmlEscaped());
    marks->replace(exact);
    QScatterSeries* boundMarks = addBoundMarks(chart, colour);
    boundMarks->replace(bounds);
    for (QScatterSeries* series : {marks, boundMarks}) {
        connect(series, &QScatterSeries::hovered, this, [this, index](QPointF place, bool entered) {
            if (entered)
                explainPoint(index, place);
        });
    }
}

void LineChart::explainPoint(std::size_t line, QPointF place)
{
    if (line >= m_data.lines.size() || m_data.lines[line].points.empty())
        return;
    const ChartPoint point = std::ranges::min(m_data.lines[line].points, {}, [&](const ChartPoint& each) {
        return std::abs(m_data.x.place(each.x) - place.x());
    });
    const QString value = (point.lowerBound ? "≥ " : "") + m_data.y.text(point.y);
    QToolTip::showText(
        QCursor::pos(),
        plainToolTip(tr("%1 at %2: %3").arg(m_data.lines[line].name, m_data.x.text(point.x), value)), this);
}

} // namespace automata
