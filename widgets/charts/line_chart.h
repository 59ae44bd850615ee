#pragma once

#include "widgets/charts/chart.h"

namespace automata {

struct ChartPoint {
    double x = 0;
    double y = 0;
    /// The true y is at least this; drawn as a hollow triangle.
    bool lowerBound = false;
};

struct ChartLine {
    QString name;
    /// Chooses the colour, the dashes and the mark. Twelve groups differ without their colours.
    std::size_t group = 0;
    std::vector<ChartPoint> points;
    /// A thin grey line without marks, such as an ideal speed-up.
    bool reference = false;
};

struct LineChartData {
    ChartAxis x;
    ChartAxis y;
    std::vector<ChartLine> lines;
};

/// Lines with a legend, and a tooltip on each point. A point that its axes do not admit is left out.
class LineChart : public Chart {
    Q_OBJECT

public:
    using Chart::Chart;

    void setData(LineChartData data);
    [[nodiscard]] const LineChartData& chartData() const { return m_data; }

protected:
    void populate(QChart& chart) override;
    /// The legend, which unlike Qt's shows each line's dashes and mark together.
    void annotate(QPainter& painter, QChart& chart) const override;
    QString description() const override;
    QString explanationAt(QPointF place, QChart& chart) const override;

private:
    void addLine(QChart& chart, const ChartLine& line) const;
    [[nodiscard]] QString valueText(const ChartPoint& point) const;

    LineChartData m_data;
    bool m_hasBounds = false;
};

} // namespace automata
