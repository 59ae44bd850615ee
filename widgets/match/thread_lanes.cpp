#include "widgets/match/thread_lanes.h"

#include "core/support/wording.h"
#include "widgets/common/controls.h"
#include "widgets/common/focus_ring.h"
#include "widgets/common/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

#include <algorithm>

namespace automata {
namespace {

constexpr int kLaneGap = 12;
constexpr int kMostLanesInSight = 6;

} // namespace

ThreadLanes::ThreadLanes(QWidget* parent) : QAbstractScrollArea(parent)
{
    setFrameShape(NoFrame);
    setAccessibleName(tr("The work of each thread"));
    setToolTip(plainToolTip(tr("A row for each thread: the states it found while the automaton was built, "
                               "the chunks it matched along the time axis, and its bytes and speed.")));
    showFocusRing(this);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Maximum);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
}

void ThreadLanes::setFrame(Frame frame)
{
    const int before = laneCount();
    m_frame = std::move(frame);
    if (laneCount() != before) {
        updateGeometry();
        updateRange();
    }
    describe();
    viewport()->update();
}

QString ThreadLanes::figuresOf(std::size_t thread) const
{
    if (thread >= m_frame.work.size() || m_frame.work[thread].bytes == 0)
        return {};
    const ThreadWork& work = m_frame.work[thread];
    if (!m_frame.isTimed)
        return toQt(sizeText(work.bytes));
    return toQt(sizeText(work.bytes) + " · " +
                speedText(static_cast<double>(work.bytes) / std::max(work.seconds, 1e-9)));
}

void ThreadLanes::describe()
{
    QStringList parts{m_frame.buildTitle, m_frame.scanTitle};
    for (std::size_t thread = 0; thread < m_frame.work.size(); ++thread)
        if (const QString figures = figuresOf(thread); !figures.isEmpty())
            parts << tr("Thread %1: %2").arg(thread).arg(figures);
    setAccessibleDescription(parts.join(". "));
}

void ThreadLanes::select(std::optional<std::size_t> node)
{
    m_selected = node;
    viewport()->update();
}

int ThreadLanes::laneCount() const
{
    return static_cast<int>(std::max(m_frame.states.size(), m_frame.work.size()));
}

int ThreadLanes::laneHeight() const
{
    return fontMetrics().height() + (laneCount() > 4 ? 1 : 6);
}

QSize ThreadLanes::sizeHint() const
{
    return {600, headerHeight() + std::clamp(laneCount(), 2, kMostLanesInSight) * laneHeight()};
}

QSize ThreadLanes::minimumSizeHint() const
{
    return {stops().scan + 16 * fontMetrics().height(), headerHeight() + 2 * laneHeight()};
}

void ThreadLanes::updateRange()
{
    verticalScrollBar()->setRange(0, headerHeight() + laneCount() * laneHeight() - viewport()->height());
    verticalScrollBar()->setSingleStep(laneHeight());
    verticalScrollBar()->setPageStep(viewport()->height() - headerHeight());
}

void ThreadLanes::resizeEvent(QResizeEvent*)
{
    updateRange();
}

void ThreadLanes::changeEvent(QEvent* event)
{
    QAbstractScrollArea::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        updateRange();
}

ThreadLanes::Stops ThreadLanes::stops() const
{
    const QFontMetrics metrics = fontMetrics();
    const int build = metrics.horizontalAdvance(tr("Thread %1").arg(99)) + kLaneGap;
    return {build, build + metrics.horizontalAdvance("1,000,000 states") + 2 * kLaneGap,
            viewport()->width() - metrics.horizontalAdvance("1000 MiB · 100.0 GB/s")};
}

QRect ThreadLanes::laneRect(int thread) const
{
    return {0, headerHeight() + thread * laneHeight() - verticalScrollBar()->value(), viewport()->width(),
            laneHeight() - 2};
}

QRectF ThreadLanes::barOf(int thread, double started, std::optional<double> finished, const Stops& at) const
{
    if (started > m_frame.moment)
        return {};
    const double scale = (at.figures - at.scan - 2) / std::max(m_frame.span, 1e-9);
    const double end = std::min(finished.value_or(m_frame.moment), m_frame.moment);
    const QRectF lane = laneRect(thread);
    return {at.scan + started * scale, lane.top(), std::max((end - started) * scale, 2.0), lane.height()};
}

QRectF ThreadLanes::barOf(const ReductionTree::Node& chunk, const Stops& at) const
{
    return chunk.started ? barOf(chunk.thread, *chunk.started, chunk.finished, at) : QRectF();
}

QRectF ThreadLanes::secondBarOf(const ReductionTree::Node& chunk, const Stops& at) const
{
    const auto& pass = chunk.secondPass;
    return pass ? barOf(pass->thread, pass->started, pass->finished, at) : QRectF();
}

void ThreadLanes::paintLane(QPainter& painter, int thread, const Stops& at) const
{
    const Theme& colours = theme();
    const QRect lane = laneRect(thread);
    const auto index = static_cast<std::size_t>(thread);
    QRect track(at.build, lane.top(), at.scan - at.build - kLaneGap, lane.height());
    painter.fillRect(track, colours.window);
    painter.fillRect(at.scan, lane.top(), at.figures - at.scan, lane.height(), colours.window);
    painter.setPen(colours.text);
    painter.drawText(lane, Qt::AlignVCenter, tr("Thread %1").arg(thread));
    if (index < m_frame.states.size() && m_frame.states[index] > 0) {
        const double share = static_cast<double>(m_frame.states[index]) /
                             static_cast<double>(std::ranges::max(m_frame.states));
        painter.fillRect(QRectF(track.topLeft(), QSizeF(share * track.width(), track.height())),
                         colours.groupFill(index));
        painter.drawText(track.adjusted(4, 0, 0, 0), Qt::AlignVCenter,
                         toQt(counted(m_frame.states[index], "state")));
    }
    painter.drawText(lane.adjusted(0, 0, -4, 0), Qt::AlignVCenter | Qt::AlignRight, figuresOf(index));
}

void ThreadLanes::paintChunks(QPainter& painter, const Stops& at) const
{
    const Theme& colours = theme();
    const ReductionTree& tree = *m_frame.tree;
    const int digit = fontMetrics().horizontalAdvance('0');
    const auto label = [&](const QRectF& bar, std::size_t index) {
        painter.setPen(colours.text);
        if (const QString number = QString::number(index + 1);
            bar.width() > static_cast<double>(number.size() * digit + 3))
            painter.drawText(bar, Qt::AlignCenter, number);
    };
    for (std::size_t index = 0; index < tree.leaves; ++index) {
        const ReductionTree::Node& chunk = tree.nodes[index];
        if (const QRectF bar = barOf(chunk, at); bar.intersects(viewport()->rect())) {
            const auto thread = static_cast<std::size_t>(chunk.thread);
            painter.fillRect(bar, colours.groupFill(thread));
            painter.fillRect(bar.width() > 4 ? QRectF(bar.topLeft(), QSizeF(1, bar.height()))
                                             : bar.adjusted(0, bar.height() - 3, 0, 0),
                             colours.group(thread));
            label(bar, index);
        }
        if (const QRectF bar = secondBarOf(chunk, at); bar.intersects(viewport()->rect())) {
            painter.fillRect(bar, chunk.wrongGuess ? colours.errorSoft : colours.surface);
            painter.setPen(chunk.wrongGuess
                               ? colours.error
                               : colours.group(static_cast<std::size_t>(chunk.secondPass->thread)));
            painter.drawRect(bar.adjusted(0, 0, 0, -1));
            label(bar, index);
        }
    }

    if (m_selected && *m_selected < tree.leaves) {
        painter.setPen(QPen(colours.accent, 2));
        if (const QRectF bar = barOf(tree.nodes[*m_selected], at); !bar.isEmpty())
            painter.drawRect(bar.adjusted(1, 1, 0, -1));
    }
}

void ThreadLanes::paintEvent(QPaintEvent*)
{
    QPainter painter(viewport());
    const Stops at = stops();
    painter.fillRect(viewport()->rect(), theme().surface);
    for (int thread = 0; thread < laneCount(); ++thread)
        if (laneRect(thread).intersects(viewport()->rect()))
            paintLane(painter, thread, at);
    paintChunks(painter, at);

    painter.fillRect(0, 0, viewport()->width(), headerHeight(), theme().surface);
    painter.setPen(theme().muted);
    const auto title = [&](int left, int right, const QString& text) {
        painter.drawText(QRect(left, 0, right - left, headerHeight()), Qt::AlignTop,
                         fontMetrics().elidedText(text, Qt::ElideRight, right - left));
    };
    title(0, at.scan - 4, m_frame.buildTitle);
    const QString figures = m_frame.isTimed && !figuresOf(0).isEmpty() ? tr("Each, while busy") : QString();
    title(at.scan, viewport()->width() - fontMetrics().horizontalAdvance(figures) - kLaneGap,
          m_frame.scanTitle);
    painter.drawText(QRect(0, 0, viewport()->width() - 4, headerHeight()), Qt::AlignTop | Qt::AlignRight,
                     figures);
}

void ThreadLanes::mousePressEvent(QMouseEvent* event)
{
    const Stops at = stops();
    for (std::size_t index = 0; index < m_frame.tree->leaves; ++index) {
        if (event->position().y() >= headerHeight() &&
            (barOf(m_frame.tree->nodes[index], at).contains(event->position()) ||
             secondBarOf(m_frame.tree->nodes[index], at).contains(event->position()))) {
            emit chunkChosen(index);
            return;
        }
    }
}

} // namespace automata
