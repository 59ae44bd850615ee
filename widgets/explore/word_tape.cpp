#include "widgets/explore/word_tape.h"

#include "core/view/labels.h"
#include "widgets/common/fonts.h"
#include "widgets/common/strings.h"
#include "widgets/common/theme.h"

#include <QMouseEvent>
#include <QPainter>

#include <algorithm>

namespace automata {
namespace {

constexpr int kTapeGap = 8;

} // namespace

WordTape::WordTape(QWidget* parent) : QWidget(parent)
{
    setAccessibleName(tr("Symbols of the word"));
    keepCodeFont(this, 1.2);
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

void WordTape::present(const CutWord& word, Unit unit, std::size_t position)
{
    m_word = word;
    m_unit = unit;
    m_position = position;
    setAccessibleDescription(tr("Symbols read: %1 of %2").arg(position).arg(word.symbols.size()));
    update();
}

void WordTape::setCuttable(bool cuttable)
{
    m_cuttable = cuttable;
    setToolTip(cuttable ? tr("Click a symbol to read up to it, or between two symbols to cut the word there")
                        : tr("Click a symbol to read up to it"));
    update();
}

QSize WordTape::sizeHint() const
{
    return {4 * pitch(), fontMetrics().height() + 12};
}

int WordTape::pitch() const
{
    return fontMetrics().height() + 5 + kTapeGap;
}

std::size_t WordTape::cellsShown() const
{
    return std::min(m_word.symbols.size(), static_cast<std::size_t>(std::max(1, width() / pitch() - 1)));
}

std::size_t WordTape::firstShown() const
{
    return std::min(m_position - std::min(m_position, cellsShown() / 2),
                    m_word.symbols.size() - cellsShown());
}

QPoint WordTape::gapAt(std::size_t symbols) const
{
    return {pitch() / 2 + (static_cast<int>(symbols) - static_cast<int>(firstShown())) * pitch(),
            height() / 2};
}

std::optional<std::size_t> WordTape::gapNear(int x) const
{
    const std::size_t gap = firstShown() + static_cast<std::size_t>(std::max(0, x) / pitch());
    const bool near = m_cuttable && gap > 0 && gap < m_word.symbols.size() &&
                      std::abs(gapAt(gap).x() - x) <= kTapeGap / 2 + 1;
    return near ? std::optional(gap) : std::nullopt;
}

void WordTape::paintEvent(QPaintEvent*)
{
    const Theme& colours = theme();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const std::size_t first = firstShown();
    const std::size_t last = first + cellsShown();
    for (std::size_t i = first; i < last; ++i) {
        const QRectF cell(gapAt(i).x() + kTapeGap / 2.0, 3.5, pitch() - kTapeGap, height() - 7);
        const bool current = i + 1 == m_position;
        painter.setPen(QPen(current ? colours.warning : colours.border, current ? 2 : 1));
        painter.setBrush(i < m_position ? colours.warningSoft : colours.surface);
        painter.drawRoundedRect(cell, 3, 3);
        const QString label = toQt(symbolLabel(m_word.symbols[i], m_unit));
        painter.setFont(label.size() > 2 ? codeFont(0.7) : font());
        painter.setPen(colours.text);
        painter.drawText(cell, Qt::AlignCenter, label);
        if (m_cuttable && m_word.cuts.contains(i))
            painter.fillRect(gapAt(i).x() - 1, 0, 3, height(), colours.accent);
    }
    painter.setFont(font());
    painter.setPen(colours.muted);
    if (first > 0)
        painter.drawText(rect(), Qt::AlignLeft | Qt::AlignVCenter, "…");
    if (last < m_word.symbols.size())
        painter.drawText(rect().adjusted(gapAt(last).x(), 0, 0, 0), Qt::AlignLeft | Qt::AlignVCenter, "…");
}

void WordTape::mousePressEvent(QMouseEvent* event)
{
    const int x = event->position().toPoint().x();
    if (const auto gap = gapNear(x))
        emit cutToggled(*gap);
    else
        emit positionChosen(
            std::min(firstShown() + static_cast<std::size_t>(std::max(0, x + pitch() / 2) / pitch()),
                     m_word.symbols.size()));
}

void WordTape::mouseMoveEvent(QMouseEvent* event)
{
    setCursor(gapNear(event->position().toPoint().x()) ? Qt::SplitHCursor : Qt::ArrowCursor);
}

} // namespace automata
