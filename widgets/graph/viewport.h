#pragma once

#include <QTransform>

#include <optional>

class QKeyEvent;
class QWheelEvent;
class QWidget;

namespace automata {

/// How a picture is zoomed and panned in a widget. A point is in the picture, a position in the widget.
class Viewport {
public:
    /// Centres `bounds` in `room`, as large as fits, up to `mostScale`.
    [[nodiscard]] static Viewport fitting(const QRectF& bounds, const QRectF& room, double mostScale);

    [[nodiscard]] const QTransform& transform() const { return m_transform; }
    [[nodiscard]] double scale() const { return m_transform.m11(); }
    [[nodiscard]] QPointF positionOf(QPointF point) const { return m_transform.map(point); }
    [[nodiscard]] QPointF pointAt(QPointF position) const { return m_transform.inverted().map(position); }

    /// What is at `position` stays there.
    void zoomAround(QPointF position, double factor);
    void panBy(QPointF distance);
    /// Pans as little as is needed to have a point well inside `room`, and returns whether it did.
    bool reveal(QPointF point, const QRectF& room);

private:
    QTransform m_transform;
};

/// How far Shift with an arrow pans.
inline constexpr double kPanStep = 60;

[[nodiscard]] double zoomFactorOf(const QWheelEvent& event);
/// Nothing unless the key is + or -.
[[nodiscard]] std::optional<double> zoomFactorOf(const QKeyEvent& event);
/// Nothing unless the key is an arrow.
[[nodiscard]] std::optional<QPointF> directionOf(const QKeyEvent& event);

/// How much larger than usual a widget's type is, and at least 1. Painted views grow by as much.
[[nodiscard]] double typeScale(const QWidget& widget);

} // namespace automata
