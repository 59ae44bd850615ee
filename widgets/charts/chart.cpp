#include "widgets/charts/chart.h"

#include "widgets/common/controls.h"
#include "widgets/common/focus_ring.h"
#include "widgets/common/save_file.h"
#include "widgets/common/theme.h"

#include <QBuffer>
#include <QCategoryAxis>
#include <QChartView>
#include <QGraphicsLayout>
#include <QLocale>
#include <QResizeEvent>
#include <QSvgGenerator>
#include <QToolTip>
#include <QVBoxLayout>

#include <algorithm>
#include <cmath>

namespace automata {
namespace {

class AnnotatedChartView : public QChartView {
public:
    explicit AnnotatedChartView(std::function<void(QPainter&)> annotate) : m_annotate(std::move(annotate)) {}

protected:
    void drawForeground(QPainter* painter, const QRectF&) override { m_annotate(*painter); }

private:
    std::function<void(QPainter&)> m_annotate;
};

/// The distance between ticks, in places, that gives at most about ten.
double tickStep(const ChartAxis& axis, double extent)
{
    constexpr double kMostTicks = 10;
    if (axis.scale != ChartScale::Linear)
        return std::max(1.0, std::ceil(extent / kMostTicks));
    const double least = extent > 0 ? extent / kMostTicks : 1;
    const double decade = std::pow(10, std::floor(std::log10(least)));
    const double step = decade * (least <= decade       ? 1
                                  : least <= 2 * decade ? 2
                                  : least <= 5 * decade ? 5
                                                        : 10);
    return axis.wholeNumbers ? std::max(1.0, step) : step;
}

} // namespace

QString ChartAxis::text(double value) const
{
    return format ? format(value) : QLocale(QLocale::English).toString(value, 'g', 12);
}

bool ChartAxis::admits(double value) const
{
    return std::isfinite(value) && (scale == ChartScale::Linear || value > 0);
}

double ChartAxis::place(double value) const
{
    return scale == ChartScale::Linear ? value
           : scale == ChartScale::Log2 ? std::log2(value)
                                       : std::log10(value);
}

Chart::Chart(QWidget* parent)
    : QWidget(parent), m_view(new AnnotatedChartView([this](QPainter& painter) { paintOver(painter); }))
{
    m_view->setRenderHint(QPainter::Antialiasing);
    m_view->setFrameShape(QFrame::NoFrame);
    m_view->setFocusPolicy(Qt::NoFocus);
    m_view->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_view->setViewportUpdateMode(QGraphicsView::FullViewportUpdate);
    QChart* chart = m_view->chart();
    chart->legend()->hide();
    chart->setBackgroundRoundness(0);
    chart->setBackgroundPen(Qt::NoPen);
    chart->setBackgroundBrush(theme().surface);
    chart->setMargins({4, 8, 12, 2});
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_view);
    setAccessibleName(tr("Chart"));
    setFocusPolicy(Qt::TabFocus);
    showFocusRing(this);
}

int Chart::scaled(int pixels) const
{
    constexpr int kUsualLineHeight = 15;
    return pixels * std::max(fontMetrics().height(), kUsualLineHeight) / kUsualLineHeight;
}

void Chart::rebuild()
{
    QChart* chart = m_view->chart();
    chart->removeAllSeries();
    for (QAbstractAxis* axis : chart->axes()) {
        axis->hide(); // Qt deletes its labels later, and would paint them once more.
        chart->removeAxis(axis);
        delete axis;
    }
    m_view->setBackgroundBrush(theme().surface);
    chart->setBackgroundBrush(theme().surface);
    populate(*chart);
    chart->layout()->activate();
    setAccessibleDescription(description());
}

// Qt's own log axis cannot write its labels with units, so every axis is linear over places.
QAbstractAxis* Chart::addAxis(const ChartAxis& axis, std::vector<double> values, Qt::Alignment side)
{
    values.insert(values.end(), axis.spans.begin(), axis.spans.end());
    std::erase_if(values, [&](double value) { return !axis.admits(value); });
    if (values.empty())
        values = {1};
    const double least = axis.place(std::ranges::min(values));
    const double most = axis.place(std::ranges::max(values));
    const double step = tickStep(axis, most - least);
    const double first = std::floor(least / step) * step;
    const int steps = std::max(1, static_cast<int>(std::ceil((most - first) / step)));

    auto* ticks = new QCategoryAxis;
    const double margin = 0.025 * steps * step;
    ticks->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    ticks->setStartValue(first - 2 * margin);
    ticks->setRange(first - margin, first + steps * step + margin);
    QStringList labels;
    for (int i = 0; i <= steps; ++i) {
        const double place = first + i * step;
        const double value = axis.scale == ChartScale::Linear
                                 ? place
                                 : std::pow(axis.scale == ChartScale::Log2 ? 2 : 10, place);
        labels << axis.text(value);
    }
    // Qt drops a tick whose label it already has, so an unlabelled one gets a comment of its own.
    const int stride = side == Qt::AlignBottom ? labelStride(labels) : 1;
    for (int i = 0; i <= steps; ++i)
        ticks->append(i % stride == 0 ? labels[i].toHtmlEscaped() : QString("<!--%1-->").arg(i),
                      first + i * step);
    ticks->setTitleText(axis.title.toHtmlEscaped());
    m_view->chart()->addAxis(ticks, side);
    styleAxis(*ticks);
    return ticks;
}

int Chart::labelStride(const QStringList& labels) const
{
    constexpr int kGap = 10;
    const QChart& chart = *m_view->chart();
    const int beside = fontMetrics().averageCharWidth() * 14; // the other axis
    const int room = std::max(width() - chart.margins().right() - beside, 1);
    int widest = 0;
    for (const QString& label : labels)
        widest = std::max(widest, fontMetrics().horizontalAdvance(label));
    return 1 + (widest + scaled(kGap)) * static_cast<int>(labels.size() - 1) / room;
}

void Chart::resizeEvent(QResizeEvent* event)
{
    if (event->size().width() != event->oldSize().width())
        rebuild();
}

void Chart::styleAxis(QAbstractAxis& axis) const
{
    axis.setTruncateLabels(false);
    axis.setLabelsFont(font());
    axis.setTitleFont(font());
    axis.setLabelsBrush(theme().text);
    axis.setTitleBrush(theme().muted);
    axis.setLinePen(QPen(theme().border));
    axis.setGridLinePen(QPen(blend(theme().surface, theme().border, 0.6F)));
}

void Chart::paintOver(QPainter& painter) const
{
    painter.setFont(font());
    painter.setPen(theme().muted);
    if (!m_view->chart()->series().isEmpty())
        annotate(painter, *m_view->chart());
}

QByteArray Chart::picture(Format format) const
{
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    const auto paintOn = [&](QPaintDevice& device) {
        QPainter painter(&device);
        painter.setRenderHint(QPainter::Antialiasing);
        m_view->render(&painter);
    };
    if (format == Format::Svg) {
        QSvgGenerator svg;
        svg.setOutputDevice(&file);
        svg.setSize(m_view->size());
        svg.setViewBox(m_view->rect());
        svg.setResolution(logicalDpiX());
        svg.setTitle(accessibleName());
        paintOn(svg);
    } else {
        QImage image(2 * m_view->size(), QImage::Format_RGB32);
        image.fill(theme().surface);
        paintOn(image);
        image.save(&file, "PNG");
    }
    return file.data();
}

void Chart::savePicture(const QString& suggestedName)
{
    const QString path = askWhereToSave(this, suggestedName, tr("Pictures (*.png *.svg)"));
    if (!path.isEmpty())
        saveFile(
            this, path,
            picture(path.endsWith(".svg", Qt::CaseInsensitive) ? Format::Svg : Format::Png).toStdString());
}

bool Chart::event(QEvent* event)
{
    if (event->type() == QEvent::ToolTip && !m_view->chart()->series().isEmpty()) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const QString text = explanationAt(help->pos(), *m_view->chart());
        QToolTip::showText(help->globalPos(), text.isEmpty() ? toolTip() : plainToolTip(text), this);
        return true;
    }
    return QWidget::event(event);
}

void Chart::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        rebuild();
    QWidget::changeEvent(event);
}

} // namespace automata
