#include "widgets/graph/graph_view.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace automata {
namespace {

constexpr double kLeastLegibleScale = 0.42;

QTransform fitting(const Box& bounds, const QRectF& target, double mostScale)
{
    const double scale = std::clamp(std::min(target.width() / std::max(bounds.width, 1.0),
                                             target.height() / std::max(bounds.height, 1.0)),
                                    1e-3, mostScale);
    return QTransform()
        .translate(target.center().x(), target.center().y())
        .scale(scale, scale)
        .translate(-bounds.centre.x, -bounds.centre.y);
}

} // namespace

GraphView::GraphView(QWidget* parent) : QWidget(parent)
{
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(160, 100);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAccessibleName(tr("Graph"));
    setAccessibleDescription(
        tr("Arrows choose a state, plus and minus zoom, 0 fits, and Shift with arrows pans."));
    connect(&m_job, &Job::failed, this, &GraphView::setMessage);
}

void GraphView::setDiagram(Diagram diagram)
{
    if (m_figure && m_figure->diagram == diagram) {
        m_job.cancel();
        emit figureChanged();
        return;
    }
    m_job.start([diagram = std::move(diagram)](const Control& control) { return figureOf(diagram, control); },
                [this](std::shared_ptr<const Figure> figure) { setFigure(std::move(figure)); });
}

void GraphView::setFigure(std::shared_ptr<const Figure> figure, Zoom zoom)
{
    m_job.cancel();
    if (zoom == Zoom::Fit && figure != m_figure)
        m_placement.reset();
    m_figure = std::move(figure);
    m_message.clear();
    update();
    emit figureChanged();
}

void GraphView::setMessage(const QString& message)
{
    m_job.cancel();
    m_figure.reset();
    m_placement.reset();
    m_message = message;
    update();
    emit figureChanged();
}

void GraphView::setSelected(std::optional<StateId> state)
{
    m_marks.selected = state;
    update();
}

void GraphView::setHighlighted(GraphItems items)
{
    m_marks.highlighted = std::move(items);
    update();
}

void GraphView::setHiddenItems(GraphItems items)
{
    m_marks.hidden = std::move(items);
    update();
}

void GraphView::setDimmed(bool dimmed)
{
    m_dimmed = dimmed;
    update();
}

void GraphView::fit()
{
    m_placement.reset();
    update();
}

QTransform GraphView::placement() const
{
    if (!m_figure)
        return {};
    return m_placement ? *m_placement
                       : fitting(m_figure->layout.bounds, QRectF(rect()).adjusted(6, 6, -6, -6), 1.8);
}

void GraphView::zoomBy(double factor)
{
    const auto selected = m_marks.selected ? positionOf(*m_marks.selected) : std::nullopt;
    zoomAround(selected && rect().contains(*selected) ? *selected : rect().center(), factor);
}

void GraphView::zoomAround(QPointF position, double factor)
{
    const QTransform old = placement();
    factor = std::clamp(old.m11() * factor, std::min(0.05, old.m11()), 8.0) / old.m11();
    m_placement = old * QTransform()
                            .translate(position.x(), position.y())
                            .scale(factor, factor)
                            .translate(-position.x(), -position.y());
    update();
}

void GraphView::panBy(QPointF distance)
{
    m_placement = placement() * QTransform::fromTranslate(distance.x(), distance.y());
    update();
}

void GraphView::reveal(StateId state)
{
    const auto position = positionOf(state);
    if (!position)
        return;
    if (const double scale = placement().m11(); !m_placement && scale < kLeastLegibleScale) {
        zoomAround(*position, 0.85 / scale);
        panBy(rect().center() - *position);
        return;
    }
    if (!m_placement)
        return;
    const QRect inner = rect().adjusted(40, 40, -40, -40);
    panBy(QPoint(std::clamp(position->x(), inner.left(), inner.right()),
                 std::clamp(position->y(), inner.top(), inner.bottom())) -
          *position);
}

std::optional<QPoint> GraphView::positionOf(StateId state) const
{
    const auto index = m_figure ? m_figure->diagram.find(state) : std::nullopt;
    if (!index)
        return std::nullopt;
    return placement().map(rectOf(m_figure->layout.nodes[*index]).center()).toPoint();
}

std::optional<StateId> GraphView::stateAt(QPointF position) const
{
    const QPointF point = placement().inverted().map(position);
    for (std::size_t i = 0; m_figure && i < m_figure->layout.nodes.size(); ++i)
        if (const StateId state = m_figure->diagram.nodes[i].state;
            rectOf(m_figure->layout.nodes[i]).contains(point) && !m_marks.hidden.states.contains(state))
            return state;
    return std::nullopt;
}

void GraphView::paintInto(QPainter& painter, const QRectF& target, const Theme& colours) const
{
    if (!m_figure)
        return;
    painter.save();
    painter.setTransform(fitting(m_figure->layout.bounds, target, 1000), true);
    paintFigure(painter, *m_figure, m_marks, colours);
    painter.restore();
}

void GraphView::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.fillRect(rect(), theme().surface);
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(QPen(theme().accent, 1, Qt::DotLine));
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
    if (!m_figure) {
        painter.setPen(theme().muted);
        painter.drawText(rect().adjusted(30, 10, -30, -10), Qt::AlignCenter | Qt::TextWordWrap, m_message);
        return;
    }
    painter.setOpacity(m_dimmed ? 0.3 : 1);
    painter.setTransform(placement());
    paintFigure(painter, *m_figure, m_marks, theme());
}

void GraphView::mousePressEvent(QMouseEvent* event)
{
    m_grip = event->position();
    m_dragged = false;
}

void GraphView::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF moved = event->position() - m_grip;
    if (event->buttons() == Qt::NoButton) {
        setCursor(stateAt(event->position()) ? Qt::PointingHandCursor : Qt::ArrowCursor);
    } else if (m_dragged || moved.manhattanLength() >= QApplication::startDragDistance()) {
        m_dragged = true;
        m_grip = event->position();
        setCursor(Qt::ClosedHandCursor);
        panBy(moved);
    }
}

void GraphView::mouseReleaseEvent(QMouseEvent* event)
{
    if (m_dragged)
        unsetCursor();
    else if (event->button() == Qt::LeftButton)
        choose(stateAt(event->position()));
}

void GraphView::wheelEvent(QWheelEvent* event)
{
    zoomAround(event->position(), std::pow(1.0015, event->angleDelta().y()));
}

void GraphView::keyPressEvent(QKeyEvent* event)
{
    const auto arrow = [&](int x, int y) {
        if (event->modifiers().testFlag(Qt::ShiftModifier))
            panBy(QPointF(x, y) * -60);
        else
            chooseNeighbour(x + y);
    };
    switch (event->key()) {
    case Qt::Key_Left: arrow(-1, 0); break;
    case Qt::Key_Right: arrow(1, 0); break;
    case Qt::Key_Up: arrow(0, -1); break;
    case Qt::Key_Down: arrow(0, 1); break;
    case Qt::Key_Plus:
    case Qt::Key_Equal: zoomBy(1.25); break;
    case Qt::Key_Minus: zoomBy(0.8); break;
    case Qt::Key_0: fit(); break;
    case Qt::Key_Escape: choose(std::nullopt); break;
    default: QWidget::keyPressEvent(event);
    }
}

void GraphView::choose(std::optional<StateId> state)
{
    setSelected(state);
    if (state)
        emit stateChosen(*state);
    else
        emit selectionCleared();
}

void GraphView::chooseNeighbour(int direction)
{
    if (!m_figure)
        return;
    std::vector<StateId> shown;
    for (const Diagram::Node& node : m_figure->diagram.nodes)
        if (!m_marks.hidden.states.contains(node.state))
            shown.push_back(node.state);
    if (shown.empty())
        return;
    const auto count = std::ssize(shown);
    const auto at = std::ranges::find(shown, m_marks.selected.value_or(kNoState)) - shown.begin();
    const StateId state = shown[at == count ? 0 : (at + count + direction) % count];
    reveal(state);
    choose(state);
}

} // namespace automata
