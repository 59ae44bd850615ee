#include "widgets/draw/canvas_scene.h"

#include "core/drawing/picture.h"
#include "core/layout/geometry.h"
#include "widgets/common/strings.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>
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

/// Under a state, or on the first other side where it hides no label, loop or state. In a crowded drawing no
/// side is free, and to look for one is too slow while dragging.
QRectF captionPlace(const Figure& figure, StateId state, QSizeF size)
{
    const Layout& layout = figure.layout;
    const QRectF box = rectOf(layout.nodes[raw(state)]);
    const auto toward = [&](double x, double y) {
        return rectOf({{box.center().x() + x * ((box.width() + size.width()) / 2 + 4),
                        box.center().y() + y * ((box.height() + size.height()) / 2 + 4)},
                       size.width(),
                       size.height()});
    };
    const auto isFree = [&](const QRectF& place) {
        for (std::size_t i = 0; i < layout.edges.size(); ++i) {
            const Diagram::Edge& edge = figure.diagram.edges[i];
            if (place.intersects(rectOf({layout.edges[i].label, labelWidth(edge.label), kLabelSize})) ||
                (edge.from == edge.to && pathOf(layout.edges[i]).intersects(place)))
                return false;
        }
        return std::ranges::none_of(layout.nodes,
                                    [&](const Box& node) { return place.intersects(rectOf(node)); });
    };
    if (layout.edges.size() <= 120)
        for (const QRectF& place : {toward(0, 1), toward(0, -1), toward(1, 0), toward(-1, 0)})
            if (isFree(place))
                return place;
    return toward(0, 1);
}

/// A state's remark, then its tags, one under another.
void paintCaptions(QPainter& painter, const DrawingEditor& editor, const CanvasMarks& marks)
{
    painter.setFont(sceneFont(10));
    const auto sizeOf = [metrics = QFontMetricsF(painter.font())](const QString& text) {
        return text.isEmpty() ? QSizeF(0, 0)
                              : metrics.boundingRect({}, Qt::AlignCenter, text).size() + QSizeF(8, 4);
    };
    for (const StateId state : editor.shown().states.ids()) {
        const QString remark = toQt(editor.shown().states[state].label);
        const QString tags = marks.tags.contains(state) ? marks.tags.at(state) : QString();
        if (remark.isEmpty() && tags.isEmpty())
            continue;
        const QRectF place = captionPlace(*editor.figure(), state,
                                          {std::max(sizeOf(remark).width(), sizeOf(tags).width()),
                                           sizeOf(remark).height() + sizeOf(tags).height()});
        const auto caption = [&](const QString& text, double top, const QColor& ink, const QColor& ground) {
            if (text.isEmpty())
                return;
            const QRectF rect({place.center().x() - sizeOf(text).width() / 2, top},
                              sizeOf(text) - QSizeF(0, 2));
            painter.setPen(Qt::NoPen);
            painter.setBrush(ground);
            painter.drawRoundedRect(rect, 4, 4);
            painter.setPen(ink);
            painter.drawText(rect, Qt::AlignCenter, text);
        };
        caption(remark, place.top(), theme().muted, theme().window);
        caption(tags, place.top() + sizeOf(remark).height(), theme().warning, theme().warningSoft);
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
