#pragma once

#include "widgets/draw/drawing_editor.h"

#include <map>

namespace automata {

// What the canvas shows and what lies where, in the drawing's coordinates.

struct CanvasHit {
    enum class Kind { Nothing, State, Rim, Edge, Note };
    Kind kind = Kind::Nothing;
    /// What a click there selects.
    Selection selection;
    bool operator==(const CanvasHit&) const = default;

    [[nodiscard]] std::optional<StateId> state() const
    {
        return selection.states.empty() ? std::nullopt : std::optional(*selection.states.begin());
    }
};

/// An edge that is being drawn, to a state or to a place.
struct PendingEdge {
    StateId from{};
    std::optional<StateId> to;
    QPointF end;
};

/// What is said about a drawing on top of it. States that the drawing does not have are passed over.
struct CanvasMarks {
    std::map<StateId, QString> tags;
    std::set<StateId> faint;
    GraphItems lit;
};

[[nodiscard]] Point fromPointF(QPointF point);

[[nodiscard]] QRectF noteRect(const Drawing::Note& note);
[[nodiscard]] QRectF sceneBounds(const DrawingEditor& editor);
/// The middle of the first selected thing.
[[nodiscard]] std::optional<QPointF> centreOf(const DrawingEditor& editor, const Selection& selection);
[[nodiscard]] CanvasHit hitAt(const DrawingEditor& editor, QPointF point);
/// The state that an arrow key leads to from a point: ahead, near, and little to the side.
[[nodiscard]] std::optional<StateId> stateToward(const Drawing& drawing, QPointF from, QPointF direction);

void paintScene(QPainter& painter, const DrawingEditor& editor, const CanvasMarks& marks);
/// The band around a state from which edges are dragged.
void paintRim(QPainter& painter, const Box& state, const QColor& colour);
void paintPendingEdge(QPainter& painter, const Layout& layout, const PendingEdge& edge);

} // namespace automata
