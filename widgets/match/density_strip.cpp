#include "widgets/match/density_strip.h"

#include "core/support/wording.h"
#include "widgets/common/controls.h"
#include "widgets/common/theme.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <numeric>

namespace automata {

DensityStrip::DensityStrip(QWidget* parent) : QWidget(parent)
{
    setAccessibleName(tr("Where in the file the matches lie"));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    setCursor(Qt::PointingHandCursor);
}

void DensityStrip::setDensity(std::shared_ptr<const MatchDensity> density)
{
    m_density = std::move(density);
    update();
}

void DensityStrip::setInSight(Offset begin, Offset end)
{
    m_sightBegin = begin;
    m_sightEnd = end;
    update();
}

QRectF DensityStrip::track() const
{
    return QRectF(rect()).adjusted(fontMetrics().horizontalAdvance(caption()) + 8, 1, -2, -1);
}

std::pair<std::size_t, std::size_t> DensityStrip::partsAt(double x) const
{
    const auto partAt = [this](double place) {
        const double share = std::clamp((place - track().left()) / std::max(track().width(), 1.0), 0.0, 1.0);
        return static_cast<std::size_t>(share * static_cast<double>(m_density->counts.size()));
    };
    const std::size_t first = std::min(partAt(x), m_density->counts.size() - 1);
    return {first, std::max(partAt(x + 1), first + 1)};
}

std::uint64_t DensityStrip::countAt(double x) const
{
    const auto [first, last] = partsAt(x);
    const auto counts = std::span(m_density->counts).subspan(first, last - first);
    return std::accumulate(counts.begin(), counts.end(), std::uint64_t{0});
}

void DensityStrip::paintEvent(QPaintEvent*)
{
    const Theme& colours = theme();
    const QRectF box = track();
    QPainter painter(this);
    painter.setPen(colours.muted);
    painter.drawText(rect(), Qt::AlignVCenter, caption());
    painter.fillRect(box, colours.window);
    if (!m_density)
        return;
    std::vector<double> heights;
    for (int x = 0; x < box.width(); ++x) {
        const auto [first, last] = partsAt(box.left() + x);
        heights.push_back(static_cast<double>(countAt(box.left() + x)) / static_cast<double>(last - first));
    }
    const double most = heights.empty() ? 0 : std::ranges::max(heights);
    for (std::size_t x = 0; x < heights.size(); ++x) {
        // A single match is still to be seen beside thousands.
        const double height = heights[x] > 0 ? std::max(box.height() * heights[x] / most, 3.0) : 0;
        painter.fillRect(QRectF(box.left() + static_cast<double>(x), box.bottom() - height, 1, height),
                         colours.group(1));
    }
    const double scale = box.width() / static_cast<double>(std::max<Offset>(m_density->size, 1));
    painter.setPen(QPen(colours.accent, 2));
    painter.drawRect(QRectF(box.left() + scale * static_cast<double>(m_sightBegin), box.top(),
                            scale * static_cast<double>(m_sightEnd - m_sightBegin), box.height()));
}

void DensityStrip::mousePressEvent(QMouseEvent* event)
{
    constexpr int kReach = 4;
    if (!m_density || event->position().x() < track().left() - kReach)
        return;
    double x = event->position().x();
    for (int step = 0; step <= 2 * kReach && countAt(x) == 0; ++step)
        x = event->position().x() + (step == 2 * kReach ? 0 : step % 2 == 0 ? step / 2 + 1 : -step / 2 - 1);
    emit placeChosen(partsAt(x).first * m_density->partSize);
}

bool DensityStrip::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip || !m_density)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const auto [first, last] = partsAt(help->x());
    QToolTip::showText(
        help->globalPos(),
        plainToolTip(tr("%1 from %2 to %3 of the file. Click to go there.")
                         .arg(toQt(counted(countAt(help->x()), "match", "matches")),
                              toQt(sizeText(first * m_density->partSize)),
                              toQt(sizeText(std::min(last * m_density->partSize, m_density->size))))),
        this);
    return true;
}

} // namespace automata
