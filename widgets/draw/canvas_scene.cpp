#include "widgets/draw/canvas_scene.h"

#include "core/drawing/picture.h"
#include "core/layout/geometry.h"
#include "widgets/common/strings.h"

#include <QPainter>
#include <QPainterPath>

#include <cmath>
#include <numbers>

namespace automata {
namespace {

constexpr double kRimInside = 4;
constexpr double kRimOutside = 10;
constexpr double kNotePadding = 7;
constexpr int kNoteFlags = Qt::AlignLeft | Qt::TextWordWrap;

QFont sceneFont(int pixels)
{
    QFont font;
    font.setPixelSize(pixels);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

bool isWithin(const Box& box, QPointF point, double grow)
{
    return std::hypot((point.x() - box.centre.x) / (box.width / 2 + grow),
                      (point.y() - box.centre.y) / (box.height / 2 + grow)) <= 1;
}

const Layout::Route* routeOf(const Figure& figure, std::optional<Link> link)
{
    for (std::size_t i = 0; i < figure.diagram.edges.size(); ++i)
        if (Link(figure.diagram.edges[i].from, figure.diagram.edges[i].to) == link)
            return &figure.layout.edges[i];
    return nullptr;
}

void paintNotes(QPainter& painter, const DrawingEditor& editor)
{
    painter.setFont(sceneFont(12));
    for (std::size_t i = 0; i < editor.shown().notes.size(); ++i) {
        const Drawing::Note& note = editor.shown().notes[i];
        const QRectF rect = noteRect(note);
        painter.setPen(editor.selection().note == i ? QPen(theme().accent, 2.5) : QPen(theme().border));
        painter.setBrush(theme().warningSoft);
        painter.drawRoundedRect(rect, 4, 4);
        painter.setPen(theme().text);
        painter.drawText(rect.adjusted(kNotePadding, kNotePadding, 1 - kNotePadding, 0),
                         kNoteFlags | Qt::TextDontClip, toQt(note.text));
    }
}

/// A state's remark, then its tags, one under another.
void paintCaptions(QPainter& painter, const DrawingEditor& editor, const CanvasMarks& marks)
{
    painter.setFont(sceneFont(10));
    for (const StateId state : editor.shown().states.ids()) {
        const QRectF box = rectOf(editor.figure()->layout.nodes[raw(state)]);
        double top = box.bottom() + 4;
        const auto caption = [&](const QString& text, const QColor& ink, const QColor& ground) {
            if (text.isEmpty())
                return;
            QRectF rect =
                QFontMetricsF(painter.font()).boundingRect({}, Qt::AlignCenter, text).adjusted(-4, -1, 4, 1);
            rect.moveTopLeft({box.center().x() - rect.width() / 2, top});
            painter.setPen(Qt::NoPen);
            painter.setBrush(ground);
            painter.drawRoundedRect(rect, 4, 4);
            painter.setPen(ink);
            painter.drawText(rect, Qt::AlignCenter, text);
            top = rect.bottom() + 2;
        };
        caption(toQt(editor.shown().states[state].label), theme().muted, theme().window);
        if (const auto tag = marks.tags.find(state); tag != marks.tags.end())
            caption(tag->second, theme().warning, theme().warningSoft);
    }
}

} // namespace

Point fromPointF(QPointF point)
{
    return {point.x(), point.y()};
}

QRectF noteRect(const Drawing::Note& note)
{
    const QSizeF text =
        QFontMetricsF(sceneFont(12)).boundingRect(QRectF(0, 0, 280, 0), kNoteFlags, toQt(note.text)).size();
    return {toPointF(note.position), text + QSizeF(2 * kNotePadding, 2 * kNotePadding)};
}

QRectF sceneBounds(const DrawingEditor& editor)
{
    QRectF bounds = rectOf(editor.figure()->layout.bounds);
    for (const Drawing::Note& note : editor.shown().notes)
        bounds |= noteRect(note);
    return bounds;
}

std::optional<QPointF> centreOf(const DrawingEditor& editor, const Selection& selection)
{
    if (!selection.states.empty())
        return toPointF(*editor.shown().states[*selection.states.begin()].position);
    if (const Layout::Route* route = routeOf(*editor.figure(), selection.link))
        return toPointF(route->label);
    if (selection.note)
        return noteRect(editor.shown().notes[*selection.note]).center();
    return std::nullopt;
}

CanvasHit hitAt(const DrawingEditor& editor, QPointF point)
{
    using Kind = CanvasHit::Kind;
    const auto& [diagram, layout] = *editor.figure();
    for (const auto& [kind, grow] : {std::pair(Kind::State, -kRimInside), std::pair(Kind::Rim, kRimOutside)})
        for (std::size_t i = layout.nodes.size(); i-- > 0;)
            if (isWithin(layout.nodes[i], point, grow))
                return {kind, {{static_cast<StateId>(i)}}};
    if (const auto link = edgeNear(diagram, layout, fromPointF(point), 7))
        return {Kind::Edge, {.link = link}};
    for (std::size_t i = editor.shown().notes.size(); i-- > 0;)
        if (noteRect(editor.shown().notes[i]).contains(point))
            return {Kind::Note, {.note = i}};
    return {};
}

std::optional<StateId> stateToward(const Drawing& drawing, QPointF from, QPointF direction)
{
    std::optional<StateId> best;
    double least = HUGE_VAL;
    for (const StateId state : drawing.states.ids()) {
        const QPointF way = toPointF(*drawing.states[state].position) - from;
        const double ahead = QPointF::dotProduct(way, direction);
        if (const double cost = ahead + 2.5 * (way - ahead * direction).manhattanLength();
            ahead > 0 && cost < least) {
            least = cost;
            best = state;
        }
    }
    return best;
}

void paintScene(QPainter& painter, const DrawingEditor& editor, const CanvasMarks& marks)
{
    paintNotes(painter, editor);
    Figure figure = *editor.figure();
    const Selection& selection = editor.selection();
    const QColor glow = blend(theme().surface, theme().accent, 0.4F);
    if (const Layout::Route* route = routeOf(figure, selection.link))
        painter.strokePath(pathOf(*route), QPen(glow, 7, Qt::SolidLine, Qt::RoundCap));
    for (const StateId state : selection.states)
        paintRim(painter, figure.layout.nodes[raw(state)], glow);
    // Under the edges, so that no arrow head is hidden.
    for (const StateId state : marks.lit.states) {
        if (raw(state) >= figure.layout.nodes.size())
            continue;
        const Box& box = figure.layout.nodes[raw(state)];
        const double grow = selection.states.contains(state) ? 2 * (kRimOutside - 2) : 0;
        paintRim(painter, {box.centre, box.width + grow, box.height + grow},
                 blend(theme().surface, theme().group(1), 0.6F));
    }
    for (Diagram::Node& node : figure.diagram.nodes)
        node.dead = node.frontier = marks.faint.contains(node.state);
    paintFigure(painter, figure, {.highlighted = {.edges = marks.lit.edges}}, theme());
    paintCaptions(painter, editor, marks);
}

void paintRim(QPainter& painter, const Box& state, const QColor& colour)
{
    constexpr double kGrow = kRimOutside / 2;
    painter.setPen(QPen(colour, kRimOutside - 2));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(rectOf(state).adjusted(-kGrow, -kGrow, kGrow, kGrow));
}

void paintPendingEdge(QPainter& painter, const Layout& layout, const PendingEdge& edge)
{
    const Box& from = layout.nodes[raw(edge.from)];
    const Box to = edge.to ? layout.nodes[raw(*edge.to)] : boxOf({}, fromPointF(edge.end));
    const Layout::Route route = edge.to == edge.from
                                    ? loopRoute(from, -std::numbers::pi / 2, 40, {}, kArrowHeadLength)
                                    : arcRoute(from, to, 0, {}, kArrowHeadLength);
    const QPen pen(theme().accent, 1.8, Qt::DashLine);
    painter.strokePath(pathOf(route), pen);
    paintArrowHead(painter, toPointF(route.curve.back()), toPointF(*route.tip), theme().accent);
    painter.setPen(pen);
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(rectOf(to));
}

} // namespace automata
