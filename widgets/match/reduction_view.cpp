#include "widgets/match/reduction_view.h"

#include "core/present/match/node_story.h"
#include "core/present/match/result_text.h"
#include "core/support/wording.h"
#include "widgets/common/controls.h"
#include "widgets/common/focus_ring.h"
#include "widgets/common/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

#include <algorithm>

namespace automata {
namespace {

// Widths, in heights of a line of text.
constexpr double kNarrowestLeaf = 1.5;
constexpr double kScrolledLeaf = 3.75;
constexpr double kWidestBox = 15;
constexpr double kWidestJoin = 11;
/// Narrower boxes are written in smaller letters.
constexpr double kRoomyBox = 3.3;
constexpr std::size_t kArrowsInBox = 3;

/// The first of the wordings that fits, or else the last, cut short.
QString firstThatFits(const QStringList& wordings, const QFontMetricsF& metrics, double width)
{
    for (const QString& text : wordings)
        if (metrics.horizontalAdvance(text) <= width)
            return text;
    return metrics.elidedText(wordings.back(), Qt::ElideRight, width);
}

/// A guess is `checked` once the reduction has come to it.
QStringList guessWordings(const ReductionTree::Node& node, bool checked)
{
    const Picture& picture = node.picture;
    if (node.left && node.wrongGuess)
        return {ReductionView::tr("✕ guesses disagree"), ReductionView::tr("✕ disagree"), "✕"};
    if (node.left && picture.arrowCount == 0)
        return {ReductionView::tr("the run has died"), ReductionView::tr("died"), "–"};
    if (node.left)
        return {ReductionView::tr("✓ agree: %1").arg(toQt(arrowsText(picture, 1))),
                ReductionView::tr("✓ agree"), "✓"};
    const QString entry = toQt(configText(picture.arrows.front().from));
    if (checked && node.wrongGuess)
        return {ReductionView::tr("✕ wrong guess %1, repaired").arg(entry),
                ReductionView::tr("✕ wrong guess"), ReductionView::tr("✕ wrong"), "✕"};
    if (checked && node.route->from == picture.arrows.front().from)
        return {ReductionView::tr("✓ guessed %1").arg(entry), ReductionView::tr("✓ guess"), "✓"};
    return {ReductionView::tr("guessed %1").arg(entry), ReductionView::tr("guess"), "?"};
}

QStringList summaryWordings(const ReductionTree::Node& node, bool checked)
{
    const Picture& picture = node.picture;
    if (picture.guessed)
        return guessWordings(node, checked);
    const QString title = toQt(picture.title);
    QStringList wordings;
    if (picture.starts && !picture.sets.empty())
        wordings << "R = " + toQt(setText(*picture.starts));
    else if (!picture.arrows.empty())
        wordings << title + ": " + toQt(arrowsText(picture, kArrowsInBox))
                 << title + ": " + toQt(arrowsText(picture, 1));
    else if (!picture.starts && picture.arrowCount == 0)
        wordings << ReductionView::tr("%1: every state dies").arg(title);
    wordings << title;
    if (picture.arrowCount == 1)
        wordings << toQt(arrowsText(picture, 1));
    return wordings << title.section(' ', 0, 0);
}

} // namespace

ReductionView::ReductionView(QWidget* parent) : QAbstractScrollArea(parent)
{
    setFrameShape(NoFrame);
    setAccessibleName(tr("Chunks and their reduction"));
    showFocusRing(this);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
}

void ReductionView::setTree(std::shared_ptr<const ReductionTree> tree, double moment)
{
    m_tree = std::move(tree);
    m_moment = moment;
    if (m_selected >= m_tree->nodes.size())
        m_selected.reset();
    arrange();
}

void ReductionView::resizeEvent(QResizeEvent*)
{
    arrange();
}

void ReductionView::changeEvent(QEvent* event)
{
    QAbstractScrollArea::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        arrange();
}

/// Sizes follow the whole area, not the viewport, so that a scroll bar cannot change what called for it.
void ReductionView::arrange()
{
    const double line = fontMetrics().height();
    const double bar = verticalScrollBar()->sizeHint().width();
    const auto leaves = static_cast<double>(
        std::clamp(m_tree->chunkCount, std::size_t{1}, std::max(m_tree->leaves, std::size_t{64})));
    const auto joinLevels = static_cast<double>(m_tree->levels - 1);
    const bool scrolls = (width() - bar) / leaves < inPixels(kNarrowestLeaf);
    const double room = height() - (scrolls ? bar : 0) - 2;
    const bool hasText = m_tree->leaves > 0 && !m_tree->nodes.front().text.empty();
    m_leafHeight = (hasText ? 3 : 2) * line + 6;
    m_levelHeight = std::clamp((room - m_leafHeight) / std::max(joinLevels, 1.0), line, 4 * line);
    const double overhang = m_leafHeight + joinLevels * m_levelHeight - room;
    m_leafWidth = scrolls ? inPixels(kScrolledLeaf) : (width() - (overhang > 1 ? bar : 0)) / leaves;

    verticalScrollBar()->setRange(0, overhang > 1 ? static_cast<int>(overhang) + 2 : 0);
    verticalScrollBar()->setPageStep(height());
    horizontalScrollBar()->setRange(0, scrolls ? static_cast<int>(m_leafWidth * leaves) - viewport()->width()
                                               : 0);
    horizontalScrollBar()->setPageStep(width());
    horizontalScrollBar()->setSingleStep(static_cast<int>(m_leafWidth));
    viewport()->update();
}

QRectF ReductionView::boxOf(std::size_t node) const
{
    const ReductionTree::Node& self = m_tree->nodes[node];
    const bool chained = self.chained;
    const double shift = horizontalScrollBar()->value();
    const double left =
        static_cast<double>(chained ? m_tree->nodes[*self.right].first : self.first) * m_leafWidth - shift;
    const double right = static_cast<double>(self.last) * m_leafWidth - shift;
    const double gap = std::min(m_leafWidth / 12, chained ? 24.0 : 8.0) * (chained ? 2 : 1);
    const double across = self.left && !chained ? std::min((right - left) * 0.8, inPixels(kWidestJoin))
                                                : std::min(right - left - gap, inPixels(kWidestBox));
    const double inSight = (std::max(left, 0.0) + std::min<double>(right, viewport()->width())) / 2;
    const double centre = std::max(left + (across + gap) / 2, std::min(inSight, right - (across + gap) / 2));
    const double top = 1 - verticalScrollBar()->value();
    if (!self.left)
        return {centre - across / 2, top, across, m_leafHeight};
    const double tall = std::min(m_levelHeight - 2, fontMetrics().height() + 6.0);
    return {centre - across / 2, top + m_leafHeight + static_cast<double>(self.level) * m_levelHeight - tall,
            across, tall};
}

bool ReductionView::isDone(std::size_t node) const
{
    const std::optional<double>& finished = m_tree->nodes[node].finished;
    return finished && *finished <= m_moment;
}

bool ReductionView::isInSight(std::size_t node) const
{
    const QRectF box = boxOf(node);
    return box.right() >= -m_leafWidth && box.left() <= viewport()->width() + m_leafWidth;
}

void ReductionView::paintLinks(QPainter& painter, std::size_t node) const
{
    const ReductionTree::Node& self = m_tree->nodes[node];
    const QRectF box = boxOf(node);
    painter.setPen(isDone(node) ? theme().muted : theme().border);
    for (const std::size_t child : {*self.left, *self.right}) {
        const QRectF from = boxOf(child);
        const double x = std::clamp<double>(from.center().x(), -10, viewport()->width() + 10);
        const double y = box.center().y();
        if (m_tree->nodes[child].level < self.level)
            painter.drawLine(QPointF(x, from.bottom()), QPointF(x, y));
        painter.drawLine(QPointF(x, y), box.center());
    }
}

void ReductionView::paintNode(QPainter& painter, std::size_t node) const
{
    const Theme& colours = theme();
    const ReductionTree::Node& self = m_tree->nodes[node];
    const QRectF box = boxOf(node);
    const bool done = isDone(node);
    const bool checked = self.route && m_moment >= (self.wrongGuess && !self.left ? self.secondPass->started
                                                                                  : m_tree->joinEnd);
    const bool wrong = done && self.wrongGuess && (self.left || checked);
    const bool selected = node == m_selected;
    painter.setPen(QPen(selected ? colours.accent
                        : wrong  ? colours.error
                                 : colours.border,
                        selected ? 2 : 1, done ? Qt::SolidLine : Qt::DashLine));
    painter.setBrush(!done       ? colours.surface
                     : wrong     ? colours.errorSoft
                     : self.left ? colours.accentSoft
                                 : colours.groupFill(static_cast<std::size_t>(self.thread)));
    painter.drawRoundedRect(box, 3, 3);

    QFont letters = font();
    if (box.width() < inPixels(kRoomyBox) || box.height() < fontMetrics().height())
        letters.setPointSizeF(fontInfo().pointSizeF() * 0.8);
    painter.setFont(letters);
    const QFontMetricsF metrics(letters);
    const auto fitted = [&](const QStringList& wordings) {
        return firstThatFits(wordings, metrics, box.width() - 1);
    };
    QStringList lines;
    if (!self.left) {
        const QString number = QString::number(self.last);
        const QString route = checked ? toQt(arrowText(*self.route)) : QString();
        lines << fitted(
            {route.isEmpty() ? tr("Chunk %1").arg(number) : tr("Chunk %1, run %2").arg(number, route),
             tr("Chunk %1").arg(number), number});
        if (!self.text.empty())
            lines << fitted({toQt(self.text)});
    }
    QStringList summary = done ? summaryWordings(self, checked) : QStringList{QString()};
    // A join whose chunks are not all in sight says which they are.
    if (done && self.left && !self.chained &&
        static_cast<double>(self.last - self.first) * m_leafWidth > width())
        for (qsizetype i = 0, plain = summary.size(); i < plain; ++i)
            summary.insert(i, QString("%1–%2 · %3").arg(self.first + 1).arg(self.last).arg(summary[2 * i]));
    lines << fitted(summary);
    const double step = (box.height() - 4) / static_cast<double>(lines.size());
    for (int i = 0; i < lines.size(); ++i) {
        painter.setPen(i == 0 && !done ? colours.muted : colours.text);
        painter.drawText(QRectF(box.left(), box.top() + 2 + i * step, box.width(), step),
                         Qt::AlignCenter | Qt::TextDontClip, lines[i]);
    }
}

void ReductionView::paintEvent(QPaintEvent*)
{
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), theme().surface);
    for (std::size_t node = m_tree->leaves; node < m_tree->nodes.size(); ++node)
        if (isInSight(node))
            paintLinks(painter, node);
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t node = 0; node < m_tree->nodes.size(); ++node)
        if (isInSight(node))
            paintNode(painter, node);
}

void ReductionView::select(std::optional<std::size_t> node)
{
    m_selected = node;
    setAccessibleDescription(node ? storyText(*node) : QString());
    if (node) {
        const QRectF box = boxOf(*node);
        const auto beyond = [](double low, double high, double size) {
            return static_cast<int>(low < 0 ? low - 2 : high > size ? high - size + 2 : 0);
        };
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() +
                                        beyond(box.left(), box.right(), viewport()->width()));
        verticalScrollBar()->setValue(verticalScrollBar()->value() +
                                      beyond(box.top(), box.bottom(), viewport()->height()));
    }
    viewport()->update();
}

std::optional<std::size_t> ReductionView::nodeAt(QPointF place) const
{
    for (std::size_t node = 0; node < m_tree->nodes.size(); ++node)
        if (boxOf(node).contains(place))
            return node;
    return std::nullopt;
}

QString ReductionView::storyText(std::size_t node) const
{
    const NodeStory story = storyOf(*m_tree, node);
    QString text = toQt(story.heading);
    for (const std::string& line : story.lines)
        text += "\n" + toQt(line);
    return text;
}

bool ReductionView::viewportEvent(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const auto node = nodeAt(help->pos());
    QToolTip::showText(help->globalPos(), node ? plainToolTip(storyText(*node)) : QString(), this);
    return true;
}

void ReductionView::mousePressEvent(QMouseEvent* event)
{
    if (const auto node = nodeAt(event->position()))
        emit nodeChosen(*node);
}

std::optional<std::size_t> ReductionView::neighbour(std::size_t node, int key) const
{
    const ReductionTree::Node& self = m_tree->nodes[node];
    if (key == Qt::Key_Up)
        return m_tree->kind == Reduction::Tree ? self.left : self.right;
    const auto leftOf = [&](const ReductionTree::Node& one, const ReductionTree::Node& other) {
        return one.level == other.level &&
               (one.last == other.first ||
                (other.left && other.left == static_cast<std::size_t>(&one - m_tree->nodes.data())));
    };
    for (std::size_t index = 0; index < m_tree->nodes.size(); ++index) {
        const ReductionTree::Node& other = m_tree->nodes[index];
        if (key == Qt::Key_Down   ? other.left == node || other.right == node
            : key == Qt::Key_Left ? leftOf(other, self)
                                  : leftOf(self, other))
            return index;
    }
    return std::nullopt;
}

void ReductionView::keyPressEvent(QKeyEvent* event)
{
    if (event->key() < Qt::Key_Left || event->key() > Qt::Key_Down || m_tree->nodes.empty())
        QAbstractScrollArea::keyPressEvent(event);
    else if (const auto next = m_selected ? neighbour(*m_selected, event->key()) : 0)
        emit nodeChosen(*next);
}

} // namespace automata
