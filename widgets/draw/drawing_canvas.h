#pragma once

#include "widgets/draw/canvas_scene.h"
#include "widgets/graph/viewport.h"

#include <QWidget>

class QMenu;

namespace automata {

class InlineField;

/// Shows a drawing, and edits it by mouse and keyboard. This file's source has the view, canvas_input.cpp the
/// gestures and keys, and canvas_commands.cpp the edits that they lead to.
class DrawingCanvas : public QWidget {
    Q_OBJECT

public:
    enum class Command { AddState, AddEdge, AddNote, Initial, Accepting, Rename, Remark, Delete };

    explicit DrawingCanvas(QWidget* parent = nullptr);

    [[nodiscard]] DrawingEditor* editor() const { return m_editor; }
    [[nodiscard]] QAction* action(Command command) const { return m_commands.at(command); }
    void setMarks(CanvasMarks marks);
    [[nodiscard]] const CanvasMarks& marks() const { return m_marks; }

    /// Shows the whole drawing, also after a resize, until it is edited, zoomed or panned.
    void fit();
    void zoomBy(double factor);
    /// Pans as little as is needed to show a point of the drawing.
    void reveal(QPointF point);
    /// Where a point of the drawing is in this widget.
    [[nodiscard]] QPoint placeOf(Point point) const;

    /// What can be done now, or why the last edit was refused.
    [[nodiscard]] QString hint() const;
    [[nodiscard]] bool isRefusing() const { return !m_refusal.isEmpty(); }

signals:
    void hintChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    enum class Gesture { None, Pan, Move, Link, Band };

    void refresh();
    void dropGesture();
    void zoomAround(QPointF position, double factor);
    void panBy(QPointF distance);
    [[nodiscard]] QPointF pointAt(QPointF position) const { return m_viewport.pointAt(position); }
    /// The selection, or the drawing, in words.
    [[nodiscard]] QString spoken() const;
    void paintGrid(QPainter& painter) const;

    void hover(CanvasHit hit);
    [[nodiscard]] Point dragDistance() const;
    void selectBand();
    void pressArrow(QPointF direction, Qt::KeyboardModifiers modifiers);
    void pressOtherKey(QKeyEvent* event);
    void selectNext(int step);

    void addCommands();
    void updateCommands();
    /// Where the context menu was opened, else beside the selection, else in view.
    [[nodiscard]] Point placeForNew() const;
    void addStateAt(Point point);
    void startEdge();
    void askForEdge(PendingEdge edge);
    void askForNote(std::optional<std::size_t> note);
    void askForName();
    void askForRemark();
    void toggle(bool Drawing::State::* mark, const QString& what);
    void removeSelection();

    DrawingEditor* m_editor;
    InlineField* m_field;
    QMenu* m_menu;
    std::map<Command, QAction*> m_commands;
    CanvasMarks m_marks;
    QString m_refusal;

    Viewport m_viewport;
    bool m_fitted = true;

    CanvasHit m_hover;
    Gesture m_gesture = Gesture::None;
    /// What was pressed, where, and where the pointer is now; in the widget.
    CanvasHit m_pressed;
    QPointF m_grip;
    QPointF m_pointer;
    bool m_dragged = false;
    std::optional<PendingEdge> m_pending;
    std::optional<Point> m_menuPoint;
};

} // namespace automata
