#pragma once

#include <QWidget>

#include <functional>

class QAbstractAxis;
class QChart;
class QChartView;

namespace automata {

enum class ChartScale { Linear, Log10, Log2 };

struct ChartAxis {
    QString title;
    ChartScale scale = ChartScale::Linear;
    /// Writes a value for a tick or a tooltip; without it, as a plain number.
    std::function<QString(double)> format;
    /// A linear axis has ticks at whole numbers only.
    bool wholeNumbers = false;
    /// Values that the axis always spans, so that it stands still while data arrive.
    std::vector<double> spans;

    [[nodiscard]] QString text(double value) const;
    /// Whether the value has a place: a log axis has none for 0.
    [[nodiscard]] bool admits(double value) const;
    /// Where a value lies: itself, or its logarithm.
    [[nodiscard]] double place(double value) const;
};

/// What line and bar charts share. A chart is drawn anew from its data whenever they, the theme or the font
/// change, which is cheap enough for some updates a second. All text is plain.
class Chart : public QWidget {
    Q_OBJECT

public:
    enum class Format { Png, Svg };

    explicit Chart(QWidget* parent = nullptr);

    /// The bytes of a file that shows the chart as it is on screen.
    [[nodiscard]] QByteArray picture(Format format) const;
    /// Asks for a .png or .svg file, and writes it.
    void savePicture(const QString& suggestedName);

    QSize sizeHint() const override { return {520, 320}; }

protected:
    /// Fills the emptied chart with series and axes.
    virtual void populate(QChart& chart) = 0;
    /// Paints over the chart, in its coordinates.
    virtual void annotate(QPainter&, QChart&) const {}
    /// The data in words, for screen readers.
    [[nodiscard]] virtual QString description() const = 0;
    /// The tooltip for what is drawn at this place; where it is empty, the chart's own is shown.
    [[nodiscard]] virtual QString explanationAt(QPointF place, QChart& chart) const = 0;
    void rebuild();
    /// A length that suits type of the usual size, grown with the chart's font.
    [[nodiscard]] int scaled(int pixels) const;
    /// A themed axis, already in the chart, whose round ticks span `values` and the axis' own.
    QAbstractAxis* addAxis(const ChartAxis& axis, std::vector<double> values, Qt::Alignment side);
    void styleAxis(QAbstractAxis& axis) const;

    bool event(QEvent* event) override;
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    /// Every how many ticks along the bottom there is room for a label.
    [[nodiscard]] int labelStride(const QStringList& labels) const;
    void paintOver(QPainter& painter) const;

    QChartView* m_view;
};

} // namespace automata
