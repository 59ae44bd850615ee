#include "widgets/graph/graph_view.h"

#include "core/layout/graphviz.h"
#include "widgets/common/strings.h"
#include "widgets/graph/graph_speech.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

#include <algorithm>

namespace automata {
namespace {

constexpr double kLeastLegibleScale = 0.42;
constexpr int kFootnoteFlags = Qt::AlignLeft | Qt::AlignBottom | Qt::TextWordWrap;

} // namespace

GraphView::GraphView(QWidget* parent) : QWidget(parent)
{
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(160, 100);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAccessibleName(tr("Graph"));
    describe();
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
        m_viewport.reset();
    m_figure = std::move(figure);
    m_message.clear();
    announce();
}

void GraphView::setMessage(const QString& message)
{
    m_job.cancel();
    m_figure.reset();
    m_viewport.reset();
    m_message = message;
    announce();
}

void GraphView::announce()
{
    QStringList notes;
    if (m_figure && !m_figure->diagram.hiddenDead.empty())
        notes << tr("The dead state %1 and the edges into it are not drawn.")
                     .arg(toQt(m_figure->diagram.hiddenDead));
    if (m_figure && !isGraphvizInstalled())
        notes << tr(
            "⚠ Graphviz is missing, so the layout is rough. Install it with “sudo apt install graphviz”.");
    m_footnote = notes.join('\n');
    describe();
    update();
    emit figureChanged();
}

void GraphView::describe()
{
    setAccessibleDescription(m_figure ? QStringList{GraphSpeech::of(m_figure->diagram, m_marks.selected),
                                                    m_footnote,
                                                    tr("Arrows choose a state, plus and minus zoom, 0 fits, "
                                                       "and Shift with arrows pans.")}
                                            .join(' ')
                                      : m_message);
}

void GraphView::setSelected(std::optional<StateId> state)
{
    m_marks.selected = state;
    describe();
    update();
}

void GraphView::setHighlighted(GraphItems items)
{
    m_marks.highlighted = std::move(items);
    update();
}

void GraphView::setDimmed(bool dimmed)
{
    m_dimmed = dimmed;
    update();
}

void GraphView::fit()
{
    m_viewport.reset();
    update();
}

QRect GraphView::footnoteRect() const
{
    const int needed =
        m_footnote.isEmpty()
            ? 0
            : fontMetrics().boundingRect(rect().adjusted(4, 0, -4, 0), kFootnoteFlags, m_footnote).height() +
                  3;
    return {0, height() - needed, width(), needed};
}

QRectF GraphView::room() const
{
    return QRectF(rect()).adjusted(6, 6, -6, -6 - std::min(footnoteRect().height(), height() / 2));
}

Viewport GraphView::viewport() const
{
    if (m_viewport || !m_figure)
        return m_viewport.value_or(Viewport());
    return Viewport::fitting(rectOf(m_figure->layout.bounds), room(), 1.8 * typeScale(*this));
}

void GraphView::zoomBy(double factor)
{
    const auto selected = m_marks.selected ? positionOf(*m_marks.selected) : std::nullopt;
    zoomAround(selected && rect().contains(*selected) ? *selected : rect().center(), factor);
}

void GraphView::zoomAround(QPointF position, double factor)
{
    m_viewport = viewport();
    m_viewport->zoomAround(position, factor);
    update();
}

void GraphView::panBy(QPointF distance)
{
    m_viewport = viewport();
    m_viewport->panBy(distance);
    update();
}

void GraphView::reveal(StateId state)
{
    const auto centre = centreOf(state);
    if (!centre)
        return;
    if (m_viewport) {
        m_viewport->reveal(*centre, room());
    } else if (const double scale = viewport().scale() / typeScale(*this); scale < kLeastLegibleScale) {
        const QPointF position = viewport().positionOf(*centre);
        zoomAround(position, 0.85 / scale);
        panBy(room().center() - position);
    }
    update();
}

std::optional<QPointF> GraphView::centreOf(StateId state) const
{
    const auto index = m_figure ? m_figure->diagram.find(state) : std::nullopt;
    return index ? std::optional(toPointF(m_figure->layout.nodes[*index].centre)) : std::nullopt;
}

std::optional<QPoint> GraphView::positionOf(StateId state) const
{
    const auto centre = centreOf(state);
    return centre ? std::optional(viewport().positionOf(*centre).toPoint()) : std::nullopt;
}

std::optional<StateId> GraphView::stateAt(QPointF position) const
{
    const QPointF point = viewport().pointAt(position);
    for (std::size_t i = 0; m_figure && i < m_figure->layout.nodes.size(); ++i)
        if (rectOf(m_figure->layout.nodes[i]).contains(point))
            return m_figure->diagram.nodes[i].state;
    return std::nullopt;
}

void GraphView::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.fillRect(rect(), theme().surface);
    painter.setPen(theme().muted);
    if (m_figure) {
        painter.save();
        painter.setOpacity(m_dimmed ? 0.3 : 1);
        painter.setTransform(viewport().transform());
        paintFigure(painter, *m_figure, m_marks, theme());
        painter.restore();
        painter.fillRect(footnoteRect(), theme().surface);
        painter.drawText(rect().adjusted(4, 0, -4, -3), kFootnoteFlags, m_footnote);
    } else {
        painter.drawText(rect().adjusted(30, 10, -30, -10), Qt::AlignCenter | Qt::TextWordWrap, m_message);
    }
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange))
        paintFocusFrame(painter, rect());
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
    zoomAround(event->position(), zoomFactorOf(*event));
}

void GraphView::keyPressEvent(QKeyEvent* event)
{
    const auto direction = directionOf(*event);
    if (direction && event->modifiers().testFlag(Qt::ShiftModifier))
        panBy(*direction * -kPanStep);
    else if (direction)
        chooseNeighbour(qRound(direction->x() + direction->y()));
    else if (const auto factor = zoomFactorOf(*event))
        zoomBy(*factor);
    else if (event->key() == Qt::Key_0)
        fit();
    else if (event->key() == Qt::Key_Escape && m_marks.selected)
        choose(std::nullopt);
    else
        QWidget::keyPressEvent(event);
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
    if (!m_figure || m_figure->diagram.nodes.empty())
        return;
    const auto& nodes = m_figure->diagram.nodes;
    const auto count = std::ssize(nodes);
    const auto at =
        std::ranges::find(nodes, m_marks.selected.value_or(kNoState), &Diagram::Node::state) - nodes.begin();
    const StateId state = nodes[at == count ? 0 : (at + count + direction) % count].state;
    reveal(state);
    choose(state);
}

} // namespace automata
