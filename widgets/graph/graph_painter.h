#pragma once

#include "core/layout/layout.h"
#include "widgets/common/theme.h"

#include <QRectF>

#include <set>

class QPainter;
class QPainterPath;

namespace automata {

/// A diagram with its layout.
struct Figure {
    Diagram diagram;
    Layout layout;
};

/// Lays the diagram out, roughly if Graphviz is missing; call it off the UI thread. Throws Error and Halted.
[[nodiscard]] std::shared_ptr<const Figure> figureOf(Diagram diagram, const Control& control = {});

/// Some states and edges of a diagram.
struct GraphItems {
    std::set<StateId> states;
    std::set<Link> edges;
};

struct GraphMarks {
    std::optional<StateId> selected;
    GraphItems highlighted;
};

[[nodiscard]] QPointF toPointF(Point point);
[[nodiscard]] QRectF rectOf(const Box& box);
[[nodiscard]] QPainterPath pathOf(const Layout::Route& route);

/// Paints in the layout's coordinates, on any device, without a background.
void paintFigure(QPainter& painter, const Figure& figure, const GraphMarks& marks, const Theme& colours);
/// A filled arrow head with its point at `tip`.
void paintArrowHead(QPainter& painter, QPointF base, QPointF tip, const QColor& colour);
/// Marks the view that fills `rect` as having the keyboard focus.
void paintFocusFrame(QPainter& painter, const QRectF& rect);

} // namespace automata
