#include "widgets/charts/line_chart.h"

#include "widgets/common/theme.h"

#include <QChart>
#include <QLineSeries>
#include <QPainter>
#include <QScatterSeries>

#include <algorithm>
#include <array>

namespace automata {
namespace {

constexpr int kLegendSample = 36;
constexpr int kLegendGap = 8;
constexpr int kWidestLegendName = 200;
constexpr std::array kMarkShapes{QScatterSeries::MarkerShapeCircle, QScatterSeries::MarkerShapeRectangle,
                                 QScatterSeries::MarkerShapeRotatedRectangle};

QPen strokeOf(const ChartLine& line, int width)
{
    constexpr std::array kDashes{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
    if (line.reference)
        return {theme().muted, 1, Qt::DashLine};
    return {theme().group(line.group), static_cast<qreal>(width),
            kDashes.at(line.group / kMarkShapes.size() % kDashes.size())};
}

QScatterSeries::MarkerShape markOf(const ChartLine& line)
{
    return kMarkShapes.at(line.group % kMarkShapes.size());
}

/// Around the origin.
void paintLegendSample(QPainter& painter, const ChartLine& line)
{
    painter.setPen(strokeOf(line, 2));
    painter.drawLine(QLineF(-kLegendSample / 2.0, 0, kLegendSample / 2.0, 0));
    if (line.reference)
        return;
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme().group(line.group));
    if (markOf(line) == QScatterSeries::MarkerShapeCircle)
        painter.drawEllipse(QPointF(), 4.5, 4.5);
    else if (markOf(line) == QScatterSeries::MarkerShapeRectangle)
        painter.drawRect(QRectF(-4.5, -4.5, 9, 9));
    else
        painter.drawPolygon(QPolygonF({{-5, 0}, {0, -5}, {5, 0}, {0, 5}}));
}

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
    m_hasBounds = false;
    int widest = fontMetrics().horizontalAdvance(tr("lower bound"));
    for (const ChartLine& line : m_data.lines) {
        widest = std::max(widest, fontMetrics().horizontalAdvance(line.name));
        for (const ChartPoint& point : line.points) {
            xs.push_back(point.x);
            ys.push_back(point.y);
            m_hasBounds = m_hasBounds || point.lowerBound;
        }
    }
    if (xs.empty())
        return;
    chart.setMargins(
        {4, 8, std::min(widest, scaled(kWidestLegendName)) + scaled(kLegendSample) + 4 * kLegendGap, 2});
    for (const ChartLine& line : m_data.lines)
        addLine(chart, line);

    QAbstractAxis* across = addAxis(m_data.x, std::move(xs), Qt::AlignBottom);
    QAbstractAxis* up = addAxis(m_data.y, std::move(ys), Qt::AlignLeft);
    for (QAbstractSeries* series : chart.series()) {
        series->attachAxis(across);
        series->attachAxis(up);
    }
}

void LineChart::annotate(QPainter& painter, QChart& chart) const
{
    const double rows = static_cast<double>(m_data.lines.size()) + 1;
    const double pitch = std::min(1.5 * fontMetrics().height(), (height() - chart.plotArea().top()) / rows);
    const double sample = scaled(kLegendSample);
    QPointF at = chart.plotArea().topRight() + QPointF(2 * kLegendGap + sample / 2, pitch / 2);
    const auto entry = [&](const QString& name, const std::function<void()>& paintSample) {
        painter.save();
        painter.translate(at);
        painter.scale(sample / kLegendSample, sample / kLegendSample);
        paintSample();
        painter.restore();
        const double left = at.x() + sample / 2 + kLegendGap;
        painter.setPen(theme().text);
        painter.drawText(QRectF(left, at.y() - pitch, width() - left, 2 * pitch), Qt::AlignVCenter,
                         fontMetrics().elidedText(name, Qt::ElideRight, scaled(kWidestLegendName)));
        at.ry() += pitch;
    };
    for (const ChartLine& line : m_data.lines)
        entry(line.name, [&] { paintLegendSample(painter, line); });
    if (m_hasBounds)
        entry(tr("lower bound"), [&] {
            painter.setPen(QPen(theme().text, 1.5));
            painter.setBrush(Qt::NoBrush);
            painter.drawPolygon(QPolygonF({{-6, 5}, {0, -6}, {6, 5}}));
        });
}

void LineChart::addLine(QChart& chart, const ChartLine& line) const
{
    const QColor colour = theme().group(line.group);
    QList<QPointF> all;
    QList<QPointF> exact;
    QList<QPointF> bounds;
    for (const ChartPoint& point : line.points) {
        all.append({m_data.x.place(point.x), m_data.y.place(point.y)});
        (point.lowerBound ? bounds : exact).append(all.back());
    }

    auto* stroke = new QLineSeries;
    chart.addSeries(stroke);
    stroke->setPen(strokeOf(line, scaled(2)));
    stroke->replace(all);
    if (line.reference)
        return;
    addMarks(chart, markOf(line), scaled(9), QPen(theme().surface, 0.5), colour)->replace(exact);
    addMarks(chart, QScatterSeries::MarkerShapeTriangle, scaled(14), QPen(colour, 2), theme().surface)
        ->replace(bounds);
}

QString LineChart::valueText(const ChartPoint& point) const
{
    return (point.lowerBound ? "≥ " : "") + m_data.y.text(point.y);
}

QString LineChart::description() const
{
    QStringList lines;
    for (const ChartLine& line : m_data.lines)
        if (!line.points.empty())
            lines << tr("%1 goes from %2 at %3 to %4 at %5.")
                         .arg(line.name, valueText(line.points.front()), m_data.x.text(line.points.front().x),
                              valueText(line.points.back()), m_data.x.text(line.points.back().x));
    return lines.join(' ');
}

QString LineChart::explanationAt(QPointF place, QChart& chart) const
{
    QStringList near;
    for (const ChartLine& line : m_data.lines) {
        for (const ChartPoint& point : line.points) {
            const QPointF mark = chart.mapToPosition({m_data.x.place(point.x), m_data.y.place(point.y)},
                                                     chart.series().front());
            if (!line.reference && QLineF(mark, place).length() <= scaled(8))
                near << tr("%1 at %2: %3").arg(line.name, m_data.x.text(point.x), valueText(point));
        }
    }
    return near.join('\n');
}

} // namespace automata
