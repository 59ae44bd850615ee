#include "widgets/graph/graph_painter.h"

#include "core/layout/rough_layout.h"
#include "widgets/common/strings.h"

#include <QPainter>
#include <QPainterPath>

#include <cmath>

namespace automata {
namespace {

class FigurePainter {
public:
    FigurePainter(QPainter& painter, const GraphMarks& marks, const Theme& colours)
        : m_painter(painter), m_marks(marks), m_colours(colours),
          m_legible(std::abs(painter.worldTransform().m11()) * kLabelSize >= 3.5)
    {
    }

    void cluster(const Box& box, const std::string& title, std::optional<std::size_t> group)
    {
        const QColor hue = group ? m_colours.group(*group) : m_colours.muted;
        m_painter.setPen(QPen(blend(m_colours.surface, hue, 0.6F), 1));
        m_painter.setBrush(blend(m_colours.surface, hue, 0.06F));
        m_painter.drawRoundedRect(rectOf(box), 8, 8);
        text({box.centre.x, rectOf(box).top() + kClusterTitleHeight / 2 + 1}, title, m_colours.muted);
    }

    void edge(const Diagram::Edge& edge, const Layout::Route& route, bool faint)
    {
        if (route.curve.empty())
            return;
        const bool lit = isLit(edge);
        const QColor colour = lit                      ? m_colours.warning
                              : touchesSelection(edge) ? m_colours.accent
                              : faint                  ? blend(m_colours.surface, m_colours.muted, 0.6F)
                                                       : m_colours.muted;
        const double width = lit ? 3 : touchesSelection(edge) ? 1.8 : 1.2;
        m_painter.strokePath(
            pathOf(route),
            QPen(colour, width, edge.style == EdgeStyle::Dashed ? Qt::DashLine : Qt::SolidLine));
        if (route.tip)
            paintArrowHead(m_painter, toPointF(route.curve.back()), toPointF(*route.tip), colour);
    }

    void edgeLabel(const Diagram::Edge& edge, const Layout::Route& route)
    {
        text(toPointF(route.label), edge.label,
             isLit(edge)              ? m_colours.warning
             : touchesSelection(edge) ? m_colours.accent
                                      : m_colours.text);
    }

    /// Goes under the edges, whose arrow heads it would otherwise cover.
    void halo(const Diagram::Node& node, const Box& box)
    {
        if (m_marks.highlighted.states.contains(node.state))
            outline(node, rectOf(box), 7, Qt::NoPen, blend(m_colours.surface, m_colours.group(1), 0.6F));
    }

    void node(const Diagram::Node& node, const Box& box)
    {
        const QRectF rect = rectOf(box);
        const bool selected = m_marks.selected == node.state;
        const bool lit = m_marks.highlighted.states.contains(node.state);
        if (node.initial) {
            const QPointF tip(rect.left(), rect.center().y());
            const QPointF base = tip - QPointF(kArrowHeadLength, 0);
            m_painter.setPen(QPen(m_colours.text, 1.4));
            m_painter.drawLine(tip - QPointF(kStartArrowLength, 0), base);
            paintArrowHead(m_painter, base, tip, m_colours.text);
        }
        const QColor ink = selected ? m_colours.onAccent : node.dead ? m_colours.muted : m_colours.text;
        const QColor rim = selected ? m_colours.accent : node.group ? m_colours.group(*node.group) : ink;
        const QColor fill = selected     ? m_colours.accent
                            : node.group ? m_colours.groupFill(*node.group)
                            : lit        ? m_colours.warningSoft
                            : node.dead  ? m_colours.window
                                         : m_colours.surface;
        outline(node, rect, 0, QPen(rim, lit ? 2.4 : 1.5, node.frontier ? Qt::DashLine : Qt::SolidLine),
                fill);
        if (node.accepting)
            outline(node, rect, -3.5, QPen(selected ? ink : rim, 1.3), Qt::NoBrush);
        text(rect.center(), node.label, ink);
    }

private:
    [[nodiscard]] bool isLit(const Diagram::Edge& edge) const
    {
        return m_marks.highlighted.edges.contains({edge.from, edge.to});
    }
    [[nodiscard]] bool touchesSelection(const Diagram::Edge& edge) const
    {
        return m_marks.selected == edge.from;
    }

    void outline(const Diagram::Node& node, const QRectF& rect, double grow, const QPen& pen,
                 const QBrush& brush)
    {
        m_painter.setPen(pen);
        m_painter.setBrush(brush);
        const QRectF grown = rect.adjusted(-grow, -grow, grow, grow);
        if (node.shape == NodeShape::Box)
            m_painter.drawRoundedRect(grown, 5 + grow, 5 + grow);
        else
            m_painter.drawEllipse(grown);
    }

    void text(QPointF centre, const std::string& label, const QColor& colour)
    {
        if (!m_legible || label.empty())
            return;
        m_painter.setPen(colour);
        m_painter.drawText(QRectF(centre, QSizeF()), Qt::AlignCenter | Qt::TextDontClip | Qt::TextSingleLine,
                           toQt(label));
    }

    QPainter& m_painter;
    const GraphMarks& m_marks;
    const Theme& m_colours;
    bool m_legible;
};

} // namespace

std::shared_ptr<const Figure> figureOf(Diagram diagram, const Control& control)
{
    Layout layout = layOutAnyway(diagram, control);
    return std::make_shared<const Figure>(Figure{std::move(diagram), std::move(layout)});
}

QPointF toPointF(Point point)
{
    return {point.x, point.y};
}

QPainterPath pathOf(const Layout::Route& route)
{
    QPainterPath path(toPointF(route.curve.front()));
    for (std::size_t i = 1; i + 2 < route.curve.size(); i += 3)
        path.cubicTo(toPointF(route.curve[i]), toPointF(route.curve[i + 1]), toPointF(route.curve[i + 2]));
    return path;
}

QRectF rectOf(const Box& box)
{
    return {box.centre.x - box.width / 2, box.centre.y - box.height / 2, box.width, box.height};
}

void paintArrowHead(QPainter& painter, QPointF base, QPointF tip, const QColor& colour)
{
    const QPointF side = QPointF(base.y() - tip.y(), tip.x() - base.x()) * 0.4;
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawConvexPolygon(QPolygonF{tip, base + side, base - side});
}

void paintFocusFrame(QPainter& painter, const QRectF& rect)
{
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme().accent, 2));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(rect.adjusted(1, 1, -1, -1), 4, 4);
}

void paintFigure(QPainter& painter, const Figure& figure, const GraphMarks& marks, const Theme& colours)
{
    const auto& [diagram, layout] = figure;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    QFont font;
    font.setPixelSize(static_cast<int>(kLabelSize));
    font.setHintingPreference(QFont::PreferNoHinting);
    painter.setFont(font);

    std::set<StateId> dead;
    std::vector<std::optional<std::size_t>> hues(layout.clusters.size());
    for (const Diagram::Node& node : diagram.nodes) {
        if (node.dead)
            dead.insert(node.state);
        if (node.cluster && *node.cluster < hues.size())
            hues[*node.cluster] = node.group;
    }
    FigurePainter parts(painter, marks, colours);
    for (std::size_t i = 0; i < layout.clusters.size(); ++i)
        if (layout.clusters[i].width > 0)
            parts.cluster(layout.clusters[i], diagram.clusters[i], hues[i]);
    for (std::size_t i = 0; i < diagram.nodes.size(); ++i)
        parts.halo(diagram.nodes[i], layout.nodes[i]);
    for (std::size_t i = 0; i < diagram.edges.size(); ++i)
        parts.edge(diagram.edges[i], layout.edges[i], dead.contains(diagram.edges[i].to));
    for (std::size_t i = 0; i < diagram.edges.size(); ++i)
        parts.edgeLabel(diagram.edges[i], layout.edges[i]);
    for (std::size_t i = 0; i < diagram.nodes.size(); ++i)
        parts.node(diagram.nodes[i], layout.nodes[i]);
    painter.restore();
}

} // namespace automata
