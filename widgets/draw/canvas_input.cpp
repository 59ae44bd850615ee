#include "widgets/draw/drawing_canvas.h"
#include "widgets/draw/inline_field.h"

#include <QApplication>
#include <QMenu>
#include <QMouseEvent>

#include <algorithm>
#include <utility>

namespace automata {

void DrawingCanvas::mousePressEvent(QMouseEvent* event)
{
    using Kind = CanvasHit::Kind;
    if (m_gesture != Gesture::None || event->button() == Qt::RightButton)
        return;
    setFocus();
    m_refusal.clear();
    m_grip = m_pointer = event->position();
    m_dragged = false;
    m_pressed = event->button() == Qt::LeftButton ? hitAt(*m_editor, pointAt(m_grip)) : CanvasHit();
    const std::optional<StateId> state = m_pressed.state();
    if (m_pending && state) {
        askForEdge({m_pending->from, state});
        return;
    }
    m_pending.reset();
    const bool adding = event->modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
    std::set<StateId> states = m_editor->selection().states;
    if (adding && state) {
        if (states.erase(*state) == 0)
            states.insert(*state);
        m_editor->select({states});
    } else if (m_pressed.kind == Kind::Nothing) {
        m_gesture = adding ? Gesture::Band : Gesture::Pan;
    } else {
        m_gesture = m_pressed.kind == Kind::Rim    ? Gesture::Link
                    : m_pressed.kind == Kind::Edge ? Gesture::Pan
                                                   : Gesture::Move;
        if (m_pressed.kind != Kind::State || !states.contains(*state))
            m_editor->select(m_pressed.selection);
    }
    refresh();
}

void DrawingCanvas::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF before = std::exchange(m_pointer, event->position());
    const QPointF point = pointAt(m_pointer);
    if (m_gesture == Gesture::None) {
        hover(hitAt(*m_editor, point));
        return;
    }
    if (!m_dragged && (m_pointer - m_grip).manhattanLength() < QApplication::startDragDistance() / 2.0)
        return;
    const bool wasDragged = std::exchange(m_dragged, true);
    switch (m_gesture) {
    case Gesture::Pan: panBy(m_pointer - (wasDragged ? before : m_grip)); break;
    case Gesture::Move: m_editor->previewMove(dragDistance()); break;
    case Gesture::Band: selectBand(); break;
    default:
        m_hover = {};
        m_pending = {*m_pressed.state(), hitAt(*m_editor, point).state(),
                     toPointF(snapped(m_editor->shown(), fromPointF(point)))};
        refresh();
    }
}

void DrawingCanvas::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::RightButton)
        return;
    const Gesture gesture = std::exchange(m_gesture, Gesture::None);
    if (gesture == Gesture::None)
        return;
    if (!m_dragged)
        m_editor->select(m_pressed.selection);
    else if (gesture == Gesture::Move)
        m_editor->move(dragDistance());
    else if (gesture == Gesture::Link && m_pending)
        askForEdge(*m_pending);
    refresh();
}

void DrawingCanvas::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton || m_field->isAsking())
        return;
    const QPointF point = pointAt(event->position());
    const CanvasHit hit = hitAt(*m_editor, point);
    m_editor->select(hit.selection);
    if (hit.kind == CanvasHit::Kind::Nothing)
        addStateAt(snapped(*m_editor->drawing(), fromPointF(point)));
    else
        action(hit.state() ? Command::Accepting : Command::Rename)->trigger();
}

void DrawingCanvas::leaveEvent(QEvent*)
{
    hover({});
}

void DrawingCanvas::hover(CanvasHit hit)
{
    constexpr std::array kCursors{Qt::ArrowCursor, Qt::SizeAllCursor, Qt::CrossCursor, Qt::PointingHandCursor,
                                  Qt::SizeAllCursor};
    setCursor(kCursors.at(static_cast<std::size_t>(hit.kind)));
    if (m_pending && !m_field->isAsking() && hit.state())
        m_pending->to = hit.state();
    if (std::exchange(m_hover, std::move(hit)) != m_hover || m_hover.kind == CanvasHit::Kind::Rim)
        refresh();
}

/// How far the selection goes if the thing that was gripped snaps into place.
Point DrawingCanvas::dragDistance() const
{
    const Drawing& drawing = *m_editor->drawing();
    const std::optional<StateId> state = m_pressed.state();
    const QPointF start = toPointF(state ? *drawing.states[*state].position
                                         : drawing.notes[*m_pressed.selection.note].position);
    const Point end = snapped(drawing, fromPointF(start + pointAt(m_pointer) - pointAt(m_grip)),
                              m_editor->selection().states);
    return fromPointF(toPointF(end) - start);
}

void DrawingCanvas::selectBand()
{
    const QRectF band = QRectF(pointAt(m_grip), pointAt(m_pointer)).normalized();
    Selection selection;
    for (const StateId state : m_editor->shown().states.ids())
        if (band.contains(toPointF(*m_editor->shown().states[state].position)))
            selection.states.insert(state);
    m_editor->select(selection);
}

void DrawingCanvas::contextMenuEvent(QContextMenuEvent* event)
{
    if (m_gesture != Gesture::None)
        return;
    if (event->reason() == QContextMenuEvent::Mouse) {
        const QPointF point = pointAt(event->pos());
        const CanvasHit hit = hitAt(*m_editor, point);
        if (!hit.state() || !m_editor->selection().states.contains(*hit.state()))
            m_editor->select(hit.selection);
        m_menuPoint = snapped(*m_editor->drawing(), fromPointF(point));
    }
    m_menu->popup(event->globalPos());
}

void DrawingCanvas::keyPressEvent(QKeyEvent* event)
{
    const bool wasRefusing = !std::exchange(m_refusal, {}).isEmpty();
    if (event->key() == Qt::Key_Escape) {
        // With nothing to cancel, the key is left to the window.
        event->setAccepted(wasRefusing || m_gesture != Gesture::None || m_pending ||
                           !m_editor->selection().isEmpty());
        if (m_gesture == Gesture::None && !m_pending)
            m_editor->select({});
        m_editor->previewMove(std::nullopt);
        dropGesture();
        return;
    }
    if (m_gesture != Gesture::None)
        return;
    if (event->matches(QKeySequence::SelectAll)) {
        Selection all;
        for (const StateId state : m_editor->shown().states.ids())
            all.states.insert(state);
        m_editor->select(all);
        return;
    }
    for (const auto& [command, each] : m_commands) {
        if (each->isEnabled() && each->shortcuts().contains(QKeySequence(event->keyCombination()))) {
            each->trigger();
            return;
        }
    }
    if (const auto direction = directionOf(*event))
        pressArrow(*direction, event->modifiers());
    else if (const auto factor = zoomFactorOf(*event))
        zoomBy(*factor);
    else
        pressOtherKey(event);
}

void DrawingCanvas::pressOtherKey(QKeyEvent* event)
{
    switch (event->key()) {
    case Qt::Key_PageDown: selectNext(1); break;
    case Qt::Key_PageUp: selectNext(-1); break;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (m_pending)
            askForEdge(*m_pending);
        else if (action(Command::Rename)->isEnabled())
            askForName();
        break;
    case Qt::Key_0: fit(); break;
    default: QWidget::keyPressEvent(event);
    }
}

void DrawingCanvas::pressArrow(QPointF direction, Qt::KeyboardModifiers modifiers)
{
    const Selection current =
        m_pending && m_pending->to ? Selection{{*m_pending->to}} : m_editor->selection();
    const std::optional<QPointF> from = centreOf(*m_editor, current);
    const bool moving = modifiers.testFlag(Qt::ShiftModifier) && !m_pending;
    if (moving && from) {
        m_editor->move(fromPointF(direction * 20), DrawingEditor::Joining::WithSame);
        reveal(*from + direction * 20);
    } else if (moving) {
        panBy(direction * -kPanStep);
    } else if (!from) {
        selectNext(1);
    } else if (const auto state = stateToward(m_editor->shown(), *from, direction)) {
        if (m_pending)
            m_pending->to = state;
        else
            m_editor->select({{*state}});
        reveal(toPointF(*m_editor->shown().states[*state].position));
        refresh();
    }
}

/// Goes through each state followed by its edges, then through the notes.
void DrawingCanvas::selectNext(int step)
{
    std::vector<Selection> all;
    const Diagram& diagram = m_editor->figure()->diagram;
    auto edge = diagram.edges.begin();
    for (const Diagram::Node& node : diagram.nodes)
        for (all.push_back({{node.state}}); edge != diagram.edges.end() && edge->from == node.state; ++edge)
            all.push_back({.link = Link(edge->from, edge->to)});
    for (std::size_t note = 0; note < m_editor->shown().notes.size(); ++note)
        all.push_back({.note = note});
    if (all.empty())
        return;
    const auto count = std::ssize(all);
    const auto at = std::ranges::find(all, m_editor->selection()) - all.begin();
    m_pending.reset();
    m_editor->select(all[at == count ? 0 : (at + count + step) % count]);
    reveal(*centreOf(*m_editor, m_editor->selection()));
}

} // namespace automata
