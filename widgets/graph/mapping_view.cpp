#include "widgets/graph/mapping_view.h"

#include "core/support/wording.h"
#include "widgets/common/controls.h"
#include "widgets/common/strings.h"
#include "widgets/graph/graph_painter.h"
#include "widgets/graph/viewport.h"

#include <QPainter>

#include <algorithm>

namespace automata {
namespace {

/// Where the copies of the states go: one rank of them before the first layer, and one after each.
struct MappingGrid {
    QRectF area;
    bool down = true;
    double states = 1;
    double layers = 1;

    [[nodiscard]] double pitch() const
    {
        return std::min(down ? 64.0 : 54.0, (down ? area.width() : area.height()) / states);
    }
    [[nodiscard]] double radius() const { return std::clamp(pitch() * 0.44, 3.0, 14.0); }
    [[nodiscard]] double stride() const
    {
        return ((down ? area.height() : area.width()) - 2 * radius() - 2) / layers;
    }
    [[nodiscard]] QPointF at(std::size_t rank, std::size_t state) const
    {
        const double across = (static_cast<double>(state) - (states - 1) / 2) * pitch();
        const double along = radius() + 1 + static_cast<double>(rank) * stride();
        return down ? QPointF(area.center().x() + across, area.top() + along)
                    : QPointF(area.left() + along, area.center().y() + across);
    }
};

void paintMappingArrow(QPainter& painter, const MappingGrid& grid, QPointF from, QPointF to, const QPen& pen)
{
    const QPointF unit = (to - from) / std::max(QLineF(from, to).length(), 1.0);
    const QPointF rim = grid.down ? QPointF(0, grid.radius()) : QPointF(grid.radius(), 0);
    const QPointF base = to - rim - unit * 7;
    painter.setPen(pen);
    painter.drawLine(from + rim, base);
    paintArrowHead(painter, base, to - rim, pen.color());
}

void paintMappingState(QPainter& painter, QPointF centre, double radius, const MappingPicture::State& state,
                       bool lit)
{
    const Theme& colours = theme();
    const QColor ink = state.dead ? colours.muted : colours.text;
    painter.setPen(QPen(lit ? colours.accent : ink, lit ? 1.8 : 1));
    painter.setBrush(lit ? colours.accentSoft : state.dead ? colours.window : colours.surface);
    painter.drawEllipse(centre, radius, radius);
    if (state.accepting)
        painter.drawEllipse(centre, radius - 2.5, radius - 2.5);
    QFont font = painter.font();
    const double length = std::max(2.0, static_cast<double>(state.label.size()));
    font.setPixelSize(
        static_cast<int>(std::clamp(radius * 2.6 / length, 6.0, std::clamp(radius * 1.2, 6.0, 13.0))));
    painter.setFont(font);
    painter.setPen(ink);
    painter.drawText(QRectF(centre, QSizeF()), Qt::AlignCenter | Qt::TextDontClip, toQt(state.label));
}

void paintMappingTitles(QPainter& painter, const QRectF& area, const MappingGrid& grid,
                        const MappingPicture& picture)
{
    const QFontMetrics metrics = painter.fontMetrics();
    painter.setPen(theme().text);
    for (std::size_t i = 0; i < picture.layers.size(); ++i) {
        const QPointF start = grid.at(i, 0);
        const QRectF place =
            grid.down ? QRectF(area.left(), start.y(), grid.area.left() - area.left(), grid.stride())
                      : QRectF(start.x(), start.y() - grid.radius() - metrics.height() - 4, grid.stride(),
                               metrics.height());
        painter.drawText(place, Qt::AlignCenter,
                         metrics.elidedText(toQt(picture.layers[i].title), Qt::ElideMiddle,
                                            static_cast<int>(place.width())));
    }
    if (picture.omitted > 0) {
        painter.setPen(theme().muted);
        painter.drawText(
            area, Qt::AlignBottom | Qt::AlignHCenter,
            metrics.elidedText(MappingView::tr("+ %1 more").arg(toQt(withCommas(picture.omitted))),
                               Qt::ElideRight, static_cast<int>(area.width())));
    }
}

void paintMapping(QPainter& painter, const QRectF& area, const MappingPicture& picture,
                  Qt::Orientation orientation)
{
    if (picture.states.empty() || picture.layers.empty())
        return;
    const Theme& colours = theme();
    const bool down = orientation == Qt::Vertical;
    const QFontMetrics metrics = painter.fontMetrics();
    double titles = 0;
    for (const MappingPicture::Layer& layer : picture.layers)
        if (!layer.title.empty())
            titles = std::max<double>(titles, down ? metrics.horizontalAdvance(toQt(layer.title)) + 8
                                                   : metrics.height() + 4);
    const MappingGrid grid{area.adjusted(down ? std::min(titles, area.width() / 3) : 0, down ? 0 : titles, 0,
                                         picture.omitted > 0 ? -metrics.height() - 2 : 0),
                           down, static_cast<double>(picture.states.size()),
                           static_cast<double>(picture.layers.size())};
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintMappingTitles(painter, area, grid, picture);

    std::set<std::size_t> lit;
    for (std::size_t i = 0; i < picture.states.size(); ++i)
        if (picture.states[i].initial)
            lit.insert(i);
    for (std::size_t rank = 0; rank <= picture.layers.size(); ++rank) {
        std::set<std::size_t> next;
        if (rank < picture.layers.size()) {
            const QPen faint(blend(colours.surface, colours.muted, 0.35F), 1);
            for (const auto& [from, to] : picture.layers[rank].arrows)
                if (!lit.contains(from))
                    paintMappingArrow(painter, grid, grid.at(rank, from), grid.at(rank + 1, to),
                                      picture.states[to].dead ? faint : QPen(colours.text, 1.2));
            for (const auto& [from, to] : picture.layers[rank].arrows) {
                if (lit.contains(from)) {
                    paintMappingArrow(painter, grid, grid.at(rank, from), grid.at(rank + 1, to),
                                      QPen(colours.accent, 2.4));
                    next.insert(to);
                }
            }
        }
        for (std::size_t i = 0; i < picture.states.size(); ++i)
            paintMappingState(painter, grid.at(rank, i), grid.radius(), picture.states[i], lit.contains(i));
        lit = std::move(next);
    }
    painter.restore();
}

} // namespace

MappingView::MappingView(Qt::Orientation orientation, QWidget* parent)
    : QWidget(parent), m_orientation(orientation)
{
    setAccessibleName(tr("State mapping"));
    setToolTip(plainToolTip(tr("A mapping: each arrow shows where the word leads from one state. The bold "
                               "arrows are the way of the initial state.")));
}

void MappingView::setPicture(MappingPicture picture)
{
    m_picture = std::move(picture);
    QStringList spoken;
    for (const MappingPicture::Layer& layer : m_picture.layers) {
        spoken << toQt(layer.title);
        for (const auto& [from, to] : layer.arrows)
            spoken
                << tr("%1 to %2").arg(toQt(m_picture.states[from].label), toQt(m_picture.states[to].label));
    }
    setAccessibleDescription(spoken.join(", "));
    updateGeometry();
    update();
}

QSize MappingView::sizeHint() const
{
    const int states = static_cast<int>(m_picture.states.size());
    const int layers = static_cast<int>(m_picture.layers.size());
    const QSize plain = m_orientation == Qt::Vertical ? QSize(40 + 34 * states, 30 + 66 * layers)
                                                      : QSize(30 + 130 * layers, 24 + 32 * states);
    return plain * typeScale(*this) + QSize(0, m_picture.omitted > 0 ? fontMetrics().height() : 0);
}

QSize MappingView::minimumSizeHint() const
{
    return m_orientation == Qt::Vertical ? QSize(120, sizeHint().height() - 14)
                                         : QSize(sizeHint().width() / 2, 100);
}

void MappingView::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    const double scale = typeScale(*this);
    QFont type = font();
    type.setPointSizeF(QFontInfo(type).pointSizeF() / scale);
    painter.setFont(type);
    painter.scale(scale, scale);
    paintMapping(painter, {QPointF(), QSizeF(size()) / scale}, m_picture, m_orientation);
}

} // namespace automata
