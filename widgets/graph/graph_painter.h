#pragma once

#include "core/layout/layout.h"
#include "widgets/common/theme.h"

#include <QRectF>

#include <set>

class QPainter;

namespace automata {

/// A diagram with its layout.
struct Figure {
    Diagram diagram;
    Layout layout;
};

/// Lays the diagram out; call it off the UI thread. Throws what layOut() throws.
[[nodiscard]] std::shared_ptr<const Figure> figureOf(Diagram diagram, const Control& control = {});

/// Some states and edges of a diagram.
struct GraphItems {
    std::set<StateId> states;
    std::set<Link> edges;
};

struct GraphMarks {
    std::optional<StateId> selected;
    GraphItems highlighted;
    /// An edge is also hidden with either of its ends.
    GraphItems hidden;
};

[[nodiscard]] QRectF rectOf(const Box& box);

/// Paints in the layout's coordinates, on any device, without a background.
void paintFigure(QPainter& painter, const Figure& figure, const GraphMarks& marks, const Theme& colours);
/// A filled arrow head with its point at `tip`.
void paintArrowHead(QPainter& painter, QPointF base, QPointF tip, const QColor& colour);

} // namespace automata
