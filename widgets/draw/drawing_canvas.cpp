#include "widgets/draw/drawing_canvas.h"

#include "widgets/common/strings.h"
#include "widgets/draw/inline_field.h"
#include "widgets/graph/graph_speech.h"

#include <QMenu>
#include <QPainter>
#include <QWheelEvent>

#include <cmath>

namespace automata {

DrawingCanvas::DrawingCanvas(QWidget* parent)
    : QWidget(parent), m_editor(new DrawingEditor(this)), m_field(new InlineField(this)),
      m_menu(new QMenu(this))
{
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(240, 160);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAccessibleName(tr("Drawing"));
    addCommands();
    connect(m_editor, &DrawingEditor::shownChanged, this, &DrawingCanvas::refresh);
    connect(m_editor, &DrawingEditor::changed, this, [this] {
        m_fitted = false;
        m_refusal.clear();
        dropGesture();
    });
    connect(m_editor, &DrawingEditor::refused, this, [this](const QString& message) {
        m_refusal = message;
        refresh();
    });
    connect(m_field, &InlineField::closed, this, [this] {
        m_pending.reset();
        refresh();
    });
    connect(m_field, &QLineEdit::textEdited, this, [this] {
        m_refusal.clear();
        refresh();
    });
    refresh();
}

void DrawingCanvas::refresh()
{
    updateCommands();
    update();
    setAccessibleDescription(spoken() + ' ' + hint());
    emit hintChanged();
}

QString DrawingCanvas::spoken() const
{
    const Selection& selection = m_editor->selection();
    const Diagram& diagram = m_editor->figure()->diagram;
    if (selection.note && *selection.note < m_editor->shown().notes.size())
        return tr("The note “%1” is selected.").arg(toQt(m_editor->shown().notes[*selection.note].text));
    for (const Diagram::Edge& edge : diagram.edges)
        if (Link(edge.from, edge.to) == selection.link)
            return GraphSpeech::of(diagram, edge);
    if (selection.states.size() > 1)
        return tr("%n states are selected.", nullptr, static_cast<int>(selection.states.size()));
    if (m_pending && m_pending->to)
        return GraphSpeech::of(diagram, m_pending->to);
    return GraphSpeech::of(diagram, selection.states.empty() ? kNoState : *selection.states.begin());
}

/// Whatever is half done refers to states by number, so it must not outlast a change.
void DrawingCanvas::dropGesture()
{
    m_gesture = Gesture::None;
    m_pending.reset();
    m_hover = m_pressed = {};
    m_field->cancel();
    refresh();
}

void DrawingCanvas::setMarks(CanvasMarks marks)
{
    m_marks = std::move(marks);
    update();
}

QString DrawingCanvas::hint() const
{
    const Selection& selection = m_editor->selection();
    if (isRefusing())
        return "✕  " + m_refusal;
    if (m_field->isAsking())
        return m_field->hint();
    if (m_pending && m_gesture == Gesture::Link)
        return tr("Let go on a state for an edge to it, on the same state for a loop, or on empty space for "
                  "a new state.");
    if (m_pending)
        return tr(
            "Choose where the edge leads: click a state, or use the arrows and press Enter. Escape cancels.");
    if (m_hover.kind == CanvasHit::Kind::Rim)
        return tr("Drag from here to draw an edge.");
    if (selection.link)
        return tr("Double-click or Enter changes what the edge reads. Delete removes it.");
    if (selection.note)
        return tr("Drag the note to move it. Double-click or Enter edits it. Delete removes it.");
    if (!selection.states.empty())
        return tr("Drag the rim (or E) for an edge, the middle (or Shift+arrows) to move. Double-click or A: "
                  "accepting. I: initial. Enter: rename.");
    if (m_editor->drawing()->states.empty())
        return tr("Double-click, or press N, to add the first state.");
    return tr("Double-click (or N) adds a state. Drag from a state’s rim to draw an edge. Arrows choose "
              "states; Page Down also edges and notes.");
}

void DrawingCanvas::fit()
{
    dropGesture();
    m_fitted = true;
    m_viewport =
        Viewport::fitting(sceneBounds(*m_editor).adjusted(-40, -20, 40, 40), rect(), 1.4 * typeScale(*this));
}

void DrawingCanvas::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::FontChange)
        fit();
    QWidget::changeEvent(event);
}

void DrawingCanvas::resizeEvent(QResizeEvent*)
{
    if (m_fitted && !m_field->isAsking() && m_gesture == Gesture::None)
        fit();
}

void DrawingCanvas::zoomBy(double factor)
{
    zoomAround(rect().center(), factor);
}

void DrawingCanvas::zoomAround(QPointF position, double factor)
{
    m_fitted = false;
    m_viewport.zoomAround(position, factor);
    update();
}

void DrawingCanvas::panBy(QPointF distance)
{
    m_fitted = false;
    m_viewport.panBy(distance);
    update();
}

void DrawingCanvas::reveal(QPointF point)
{
    if (m_viewport.reveal(point, rect())) {
        m_fitted = false;
        update();
    }
}

QPoint DrawingCanvas::placeOf(Point point) const
{
    return m_viewport.positionOf(toPointF(point)).toPoint();
}

void DrawingCanvas::wheelEvent(QWheelEvent* event)
{
    if (!m_field->isAsking() && m_gesture == Gesture::None)
        zoomAround(event->position(), zoomFactorOf(*event));
}

void DrawingCanvas::paintGrid(QPainter& painter) const
{
    const double pitch = 20 * m_viewport.scale();
    if (pitch < 14)
        return;
    const QPointF origin = m_viewport.positionOf({});
    const QPointF first(std::fmod(origin.x(), pitch), std::fmod(origin.y(), pitch));
    for (int column = 0; first.x() + column * pitch < width(); ++column)
        for (int row = 0; first.y() + row * pitch < height(); ++row)
            painter.fillRect(QRect((first + QPointF(column, row) * pitch).toPoint(), QSize(1, 1)),
                             theme().border);
}

void DrawingCanvas::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.fillRect(rect(), theme().surface);
    paintGrid(painter);
    if (m_editor->shown() == Drawing()) {
        painter.setPen(theme().muted);
        painter.drawText(
            rect().adjusted(30, 0, -30, 0), Qt::AlignCenter | Qt::TextWordWrap,
            tr("Double-click to add a state, then drag from its rim to draw an edge.\n\nOr start from an "
               "automaton of the pattern, with Copy a stage, or drop a JFLAP file here."));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setTransform(m_viewport.transform());
    const Layout& layout = m_editor->figure()->layout;
    if (const auto state = m_hover.state(); state && raw(*state) < layout.nodes.size())
        paintRim(painter, layout.nodes[raw(*state)], theme().accentSoft);
    paintScene(painter, *m_editor, m_marks);
    if (m_hover.kind == CanvasHit::Kind::Rim && m_gesture == Gesture::None) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme().accent);
        painter.drawEllipse(pointAt(m_pointer), 4, 4);
    }
    if (m_pending)
        paintPendingEdge(painter, layout, *m_pending);
    painter.resetTransform();
    if (m_gesture == Gesture::Band) {
        painter.setPen(QPen(theme().accent, 1, Qt::DashLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(QRectF(m_grip, m_pointer));
    }
    if (hasFocus())
        paintFocusFrame(painter, rect());
}

} // namespace automata
