#include "widgets/explore/csdfa/byte_grids.h"

#include "core/view/labels.h"
#include "core/view/row_picture.h"
#include "widgets/common/controls.h"
#include "widgets/common/theme.h"
#include "widgets/graph/viewport.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>

namespace automata {
namespace {

constexpr int kGridSide = 16;
constexpr int kGridGap = 14;
constexpr int kLargestCell = 7;

} // namespace

ByteGrids::ByteGrids(QWidget* parent) : QWidget(parent)
{
    m_picture.row.fill(kNoState);
    setAccessibleName(tr("The row and its bitmaps"));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

void ByteGrids::setPicture(RowPicture picture)
{
    m_picture = std::move(picture);
    setAccessibleDescription(toQt(m_picture.summary));
    update();
}

int ByteGrids::largestCell() const
{
    return static_cast<int>(kLargestCell * typeScale(*this));
}

QSize ByteGrids::sizeHint() const
{
    return {3 * (kGridSide * largestCell() + kGridGap),
            kGridSide * largestCell() + fontMetrics().height() + 4};
}

QRect ByteGrids::cellAt(std::size_t grid, std::size_t byte) const
{
    const int cell = std::clamp((width() - 2 * kGridGap) / (3 * kGridSide), 3, largestCell());
    const int at = static_cast<int>(byte);
    return {static_cast<int>(grid) * (kGridSide * cell + kGridGap) + at % kGridSide * cell,
            fontMetrics().height() + 4 + at / kGridSide * cell, cell, cell};
}

void ByteGrids::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    const QColor clear = blend(theme().surface, theme().border, 0.45F);
    for (std::size_t grid = 0; grid <= m_picture.maps.size(); ++grid) {
        painter.setPen(theme().text);
        painter.drawText(cellAt(grid, 0).left(), fontMetrics().ascent(),
                         grid == 0 ? tr("Whole row") : toQt(m_picture.maps[grid - 1].title));
        for (std::size_t byte = 0; byte < m_picture.row.size(); ++byte) {
            QColor colour = clear;
            if (grid == 0 && m_picture.row[byte] != kNoState)
                colour = theme().group(raw(m_picture.row[byte]));
            else if (grid > 0 && m_picture.maps[grid - 1].bits.has(static_cast<std::uint8_t>(byte)))
                colour = theme().text;
            painter.fillRect(cellAt(grid, byte).adjusted(0, 0, -1, -1), colour);
        }
    }
}

QString ByteGrids::describe(std::uint8_t byte) const
{
    const QString name = toQt(symbolLabel(byte, Unit::Byte));
    QString text = m_picture.row[byte] == kNoState
                       ? tr("%1 has no edge").arg(name)
                       : tr("%1 leads to %2").arg(name, QString::number(raw(m_picture.row[byte])));
    for (const RowPicture::Map& map : m_picture.maps)
        text += '\n' + tr("%1: %2, with %3 set up to here")
                           .arg(toQt(map.title))
                           .arg(map.bits.has(byte) ? 1 : 0)
                           .arg(map.bits.rank(byte));
    return text;
}

bool ByteGrids::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    for (std::size_t grid = 0; grid <= m_picture.maps.size(); ++grid)
        for (std::size_t byte = 0; byte < m_picture.row.size(); ++byte)
            if (cellAt(grid, byte).contains(help->pos()))
                QToolTip::showText(help->globalPos(), plainToolTip(describe(static_cast<std::uint8_t>(byte))),
                                   this, cellAt(grid, byte));
    return true;
}

} // namespace automata
