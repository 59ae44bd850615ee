#pragma once

#include "widgets/charts/chart.h"

namespace automata {

struct ChartBar {
    QString name;
    double value = 0;
    std::size_t group = 0;
    /// Written at the bar's end in place of the value: why there is none, for instance.
    QString note;
    /// The true value is at least this; drawn hollow.
    bool lowerBound = false;
    /// What the name means, for the tooltip.
    QString explanation;
};

struct BarChartData {
    ChartAxis axis;
    /// From the top.
    std::vector<ChartBar> bars;
};

/// Horizontal bars, each with its value at its end. On a log axis they begin at the tick below the least
/// value.
class BarChart : public Chart {
    Q_OBJECT

public:
    using Chart::Chart;

    void setData(BarChartData data);
    [[nodiscard]] const BarChartData& chartData() const { return m_data; }

protected:
    void populate(QChart& chart) override;
    void annotate(QPainter& painter, QChart& chart) const override;
    QString description() const override;
    QString explanationAt(QPointF place, QChart& chart) const override;

private:
    [[nodiscard]] QString labelOf(const ChartBar& bar) const;
    [[nodiscard]] double endOf(const ChartBar& bar) const;

    BarChartData m_data;
    /// The place where the bars begin.
    double m_base = 0;
};

} // namespace automata
