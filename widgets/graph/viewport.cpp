#include "widgets/graph/viewport.h"

#include <QKeyEvent>
#include <QWidget>

#include <algorithm>
#include <cmath>

namespace automata {

Viewport Viewport::fitting(const QRectF& bounds, const QRectF& room, double mostScale)
{
    const double scale = std::clamp(std::min(room.width() / std::max(bounds.width(), 1.0),
                                             room.height() / std::max(bounds.height(), 1.0)),
                                    1e-3, mostScale);
    Viewport fitted;
    fitted.m_transform.translate(room.center().x(), room.center().y())
        .scale(scale, scale)
        .translate(-bounds.center().x(), -bounds.center().y());
    return fitted;
}

void Viewport::zoomAround(QPointF position, double factor)
{
    factor = std::clamp(scale() * factor, std::min(0.02, scale()), 8.0) / scale();
    m_transform *= QTransform::fromScale(factor, factor);
    panBy(position * (1 - factor));
}

void Viewport::panBy(QPointF distance)
{
    m_transform *= QTransform::fromTranslate(distance.x(), distance.y());
}

bool Viewport::reveal(QPointF point, const QRectF& room)
{
    const double margin = std::min({std::max(50.0, 30 * scale()), room.width() / 3, room.height() / 3});
    const QRectF inner = room.adjusted(margin, margin, -margin, -margin).normalized();
    const QPointF position = positionOf(point);
    if (inner.contains(position))
        return false;
    panBy(QPointF(std::clamp(position.x(), inner.left(), inner.right()),
                  std::clamp(position.y(), inner.top(), inner.bottom())) -
          position);
    return true;
}

double zoomFactorOf(const QWheelEvent& event)
{
    return std::pow(1.0015, event.angleDelta().y());
}

std::optional<double> zoomFactorOf(const QKeyEvent& event)
{
    switch (event.key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal: return 1.25;
    case Qt::Key_Minus: return 0.8;
    default: return std::nullopt;
    }
}

std::optional<QPointF> directionOf(const QKeyEvent& event)
{
    switch (event.key()) {
    case Qt::Key_Left: return QPointF(-1, 0);
    case Qt::Key_Right: return QPointF(1, 0);
    case Qt::Key_Up: return QPointF(0, -1);
    case Qt::Key_Down: return QPointF(0, 1);
    default: return std::nullopt;
    }
}

double typeScale(const QWidget& widget)
{
    constexpr double kUsualPixels = 12;
    return std::max(1.0, widget.fontInfo().pixelSize() / kUsualPixels);
}

} // namespace automata
