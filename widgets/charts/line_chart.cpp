#include "widgets/charts/line_chart.h"

#include "widgets/common/controls.h"
#include "widgets/common/theme.h"

#include <QChart>
#include <QLineSeries>
#include <QPainter>
#include <QScatterSeries>
#include <QToolTip>

#include <algorithm>

namespace automata {
namespace {

constexpr int kLegendSample = 30;
constexpr int kLegendGap = 8;
constexpr int kWidestLegendName = 200;

QPen strokeOf(const ChartLine& line)
{
    constexpr std::array kDashes{Qt::SolidLine, Qt::SolidLine, Qt::SolidLine, Qt::DashLine, Qt::DotLine};
    if (line.reference)
        return {theme().muted, 1, Qt::DashLine};
    return {theme().group(line.group), 2, kDashes.at(line.group % kDashes.size())};
}

QScatterSeries::MarkerShape markOf(const ChartLine& line)
{
    constexpr std::array kShapes{QScatterSeries::MarkerShapeCircle, QScatterSeries::MarkerShapeRectangle,
                                 QScatterSeries::MarkerShapeRotatedRectangle};
    return kShapes.at(line.group % kShapes.size());
}

void paintLegendSample(QPainter& painter, const ChartLine& line, QPointF at)
{
    painter.setPen(strokeOf(line));
    painter.drawLine(at - QPointF(kLegendSample / 2.0, 0), at + QPointF(kLegendSample / 2.0, 0));
    if (line.reference)
        return;
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme().group(line.group));
    if (markOf(line) == QScatterSeries::MarkerShapeCircle)
        painter.drawEllipse(at, 4.5, 4.5);
    else if (markOf(line) == QScatterSeries::MarkerShapeRectangle)
        painter.drawRect(QRectF(-4.5, -4.5, 9, 9).translated(at));
    else
        painter.drawPolygon(QPolygonF({{-5, 0}, {0, -5}, {5, 0}, {0, 5}}).translated(at));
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
    chart.setMargins({4, 8, std::min(widest, kWidestLegendName) + kLegendSample + 4 * kLegendGap, 2});
    for (std::size_t i = 0; i < m_data.lines.size(); ++i)
        addLine(chart, i);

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
    QPointF at = chart.plotArea().topRight() + QPointF(2 * kLegendGap + kLegendSample / 2.0, pitch / 2);
    const auto name = [&](const QString& text) {
        const double left = at.x() + kLegendSample / 2.0 + kLegendGap;
        painter.setPen(theme().text);
        painter.drawText(QRectF(left, at.y() - pitch, width() - left, 2 * pitch), Qt::AlignVCenter,
                         fontMetrics().elidedText(text, Qt::ElideRight, kWidestLegendName));
        at.ry() += pitch;
    };
    for (const ChartLine& line : m_data.lines) {
        paintLegendSample(painter, line, at);
        name(line.name);
    }
    if (m_hasBounds) {
        painter.setPen(QPen(theme().text, 1.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawPolygon(QPolygonF({{-6, 5}, {0, -6}, {6, 5}}).translated(at));
        name(tr("lower bound"));
    }
}

void LineChart::addLine(QChart& chart, std::size_t index)
{
    const ChartLine& line = m_data.lines[index];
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
    stroke->setPen(strokeOf(line));
    stroke->replace(all);
    if (line.reference)
        return;
    QScatterSeries* marks = addMarks(chart, markOf(line), 9, QPen(theme().surface, 0.5), colour);
    marks->replace(exact);
    QScatterSeries* boundMarks =
        addMarks(chart, QScatterSeries::MarkerShapeTriangle, 14, QPen(colour, 2), theme().surface);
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
