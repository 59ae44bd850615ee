#pragma once

#include "widgets/common/job.h"
#include "widgets/graph/graph_painter.h"
#include "widgets/graph/viewport.h"

#include <QWidget>

namespace automata {

/// Draws a diagram, which it lays out off the UI thread; the old picture stays until the new one is ready.
/// The wheel and + - zoom, dragging and Shift+arrows pan, 0 fits, and a click or the arrows choose a state.
/// Marks are kept by state, and outlast a change of diagram.
class GraphView : public QWidget {
    Q_OBJECT

public:
    /// Whether another figure is fitted into the view, or takes over the zoom and the pan.
    enum class Zoom { Fit, Keep };

    explicit GraphView(QWidget* parent = nullptr);

    void setDiagram(Diagram diagram);
    /// Shows what is already laid out.
    void setFigure(std::shared_ptr<const Figure> figure, Zoom zoom = Zoom::Fit);
    /// Shows a sentence in place of any picture.
    void setMessage(const QString& message);
    /// Null while there is no picture. With paintFigure() it can be drawn on any device.
    [[nodiscard]] const std::shared_ptr<const Figure>& figure() const { return m_figure; }
    [[nodiscard]] const QString& message() const { return m_message; }
    /// What is written under the picture: that its dead state is hidden, or how to install Graphviz.
    [[nodiscard]] const QString& footnote() const { return m_footnote; }
    [[nodiscard]] bool isBusy() const { return m_job.isBusy(); }

    /// None of these emits a signal or moves a node.
    void setSelected(std::optional<StateId> state);
    void setHighlighted(GraphItems items);
    void setDimmed(bool dimmed);
    [[nodiscard]] const GraphMarks& marks() const { return m_marks; }
    [[nodiscard]] bool isDimmed() const { return m_dimmed; }

    /// Shows the whole picture, also after a resize, until the user zooms or pans.
    void fit();
    void zoomBy(double factor);
    /// Pans as little as is needed to show a state, or zooms in on it if the fitted picture is too small to
    /// read.
    void reveal(StateId state);
    /// Where a state is drawn in this widget.
    [[nodiscard]] std::optional<QPoint> positionOf(StateId state) const;

    QSize sizeHint() const override { return {480, 320}; }

signals:
    void stateChosen(automata::StateId state);
    /// A click on the background, or Escape.
    void selectionCleared();
    /// A new picture or message is shown.
    void figureChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void announce();
    void describe();
    [[nodiscard]] QRect footnoteRect() const;
    /// What the footnote leaves for the picture.
    [[nodiscard]] QRectF room() const;
    [[nodiscard]] Viewport viewport() const;
    [[nodiscard]] std::optional<QPointF> centreOf(StateId state) const;
    [[nodiscard]] std::optional<StateId> stateAt(QPointF position) const;
    void zoomAround(QPointF position, double factor);
    void panBy(QPointF distance);
    void choose(std::optional<StateId> state);
    void chooseNeighbour(int direction);

    Job m_job{this};
    std::shared_ptr<const Figure> m_figure;
    QString m_message;
    QString m_footnote;
    GraphMarks m_marks;
    bool m_dimmed = false;
    /// Nothing while the picture is fitted.
    std::optional<Viewport> m_viewport;
    QPointF m_grip;
    bool m_dragged = false;
};

} // namespace automata
