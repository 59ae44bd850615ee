#include "widgets/match/file_view.h"

#include "widgets/common/focus_ring.h"
#include "widgets/common/fonts.h"
#include "widgets/common/theme.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

#include <algorithm>
#include <utility>

namespace automata {
namespace {

constexpr Offset kScrollTicks = 1 << 24;
constexpr int kWheelPerRow = 40;

} // namespace

FileView::FileView(QWidget* parent) : QAbstractScrollArea(parent)
{
    setFrameShape(NoFrame);
    keepCodeFont(this);
    showFocusRing(this);
    setAccessibleName(tr("The text, with its matches highlighted"));
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    connect(verticalScrollBar(), &QScrollBar::actionTriggered, this, &FileView::act);
    connect(verticalScrollBar(), &QScrollBar::sliderReleased, this, &FileView::placeScrollBar);
}

void FileView::setInput(std::shared_ptr<const Input> input)
{
    if (input == m_input)
        return;
    m_input = std::move(input);
    m_job.cancel();
    m_problem.clear();
    m_window.rows.clear();
    m_lines.reset();
    describe();
    if (m_input && std::exchange(m_name, m_input->name) != m_input->name)
        m_window.top = 0;
    load(m_window.top, 0, Cause::Program);
    viewport()->update();
}

void FileView::setLines(std::shared_ptr<const LineIndex> lines)
{
    if (lines == m_lines || !lines)
        return;
    m_lines = std::move(lines);
    m_gutterCells = labelWidth(*m_input, *m_lines);
    reload();
}

void FileView::setMarks(TextMarks marks)
{
    m_marks = std::move(marks);
    viewport()->update();
}

void FileView::reveal(Offset offset)
{
    if (m_job.isBusy() || m_window.rows.empty() || offset < m_window.rows.front().begin ||
        offset >= m_window.rows.back().begin)
        load(offset, -rowsInSight() / 3, Cause::Program);
}

double FileView::cellWidth() const
{
    return QFontMetricsF(font()).horizontalAdvance('0');
}

double FileView::gutterWidth() const
{
    return std::min(cellWidth() * (static_cast<double>(m_gutterCells) + 1.5), width() * 0.4);
}

int FileView::rowsInSight() const
{
    return std::max(viewport()->height() / fontMetrics().height(), 1);
}

Offset FileView::bytesPerTick() const
{
    return m_input->text->size() / kScrollTicks + 1;
}

void FileView::load(Offset anchor, int shift, Cause cause)
{
    if (!m_input)
        return;
    const double columns = std::max((viewport()->width() - gutterWidth()) / cellWidth() - 1, 8.0);
    m_request = {anchor, shift, static_cast<std::size_t>(columns), static_cast<std::size_t>(rowsInSight())};
    m_cause = cause;
    m_job.start([input = m_input, lines = m_lines,
                 request = m_request](const Control&) { return readWindow(*input, request, lines.get()); },
                [this, cause](TextWindow window) {
                    m_window = std::move(window);
                    m_problem = m_window.rows.empty() ? tr("The text is empty.") : QString();
                    placeScrollBar();
                    describe();
                    viewport()->update();
                    if (m_window.rows.empty())
                        return;
                    emit shownChanged(m_window.rows.front().begin, m_window.rows.back().end);
                    if (cause == Cause::User)
                        emit scrolledTo(m_window.rows.front().begin, m_window.rows.back().end);
                },
                [this](const Failure& failure) {
                    m_window.rows.clear();
                    m_problem = failure.message;
                    describe();
                    viewport()->update();
                });
}

void FileView::placeScrollBar()
{
    QScrollBar* bar = verticalScrollBar();
    if (bar->isSliderDown() || !m_input)
        return;
    const Offset size = m_input->text->size();
    const Offset end = m_window.rows.empty() ? size : m_window.rows.back().end;
    const bool fits = m_window.top == 0 && end == size;
    const auto ticks = [&](Offset bytes) { return static_cast<int>(bytes / bytesPerTick()); };
    bar->setRange(0, fits ? 0 : ticks(size));
    bar->setPageStep(std::max(ticks(end - std::min(m_window.top, end)), 1));
    bar->setValue(end == size ? bar->maximum() : ticks(m_window.top));
}

void FileView::scrollRows(int rows)
{
    if (m_job.isBusy())
        load(m_request.anchor, m_request.shift + rows, Cause::User);
    else
        load(m_window.top, rows, Cause::User);
}

void FileView::act(int action)
{
    if (!m_input)
        return;
    switch (action) {
    case QScrollBar::SliderSingleStepAdd: scrollRows(1); break;
    case QScrollBar::SliderSingleStepSub: scrollRows(-1); break;
    case QScrollBar::SliderPageStepAdd: scrollRows(rowsInSight()); break;
    case QScrollBar::SliderPageStepSub: scrollRows(-rowsInSight()); break;
    default:
        const int position = verticalScrollBar()->sliderPosition();
        load(position == verticalScrollBar()->maximum() ? m_input->text->size()
                                                        : static_cast<Offset>(position) * bytesPerTick(),
             0, Cause::User);
    }
}

void FileView::describe()
{
    QStringList rows;
    for (const TextWindow::Row& row : m_window.rows) {
        rows << QString();
        for (const TextWindow::Cell& cell : row.cells)
            rows.back() += QString::fromUcs4(&cell.glyph, 1);
    }
    setAccessibleDescription(rows.isEmpty() ? m_problem : rows.join('\n'));
}

void FileView::resizeEvent(QResizeEvent*)
{
    reload();
}

void FileView::changeEvent(QEvent* event)
{
    QAbstractScrollArea::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        reload();
}

void FileView::reload()
{
    // A place that was revealed stays in sight when the view shrinks.
    if (m_job.isBusy() || m_cause == Cause::Program)
        load(m_request.anchor, m_request.shift, Cause::Program);
    else
        load(m_window.top, 0, Cause::Program);
}

void FileView::wheelEvent(QWheelEvent* event)
{
    m_wheelRest -= event->angleDelta().y();
    if (const int rows = m_wheelRest / kWheelPerRow; rows != 0)
        scrollRows(rows);
    m_wheelRest %= kWheelPerRow;
}

void FileView::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Home || event->key() == Qt::Key_End)
        load(event->key() == Qt::Key_Home ? 0 : ~Offset{0}, 0, Cause::User);
    else
        QAbstractScrollArea::keyPressEvent(event);
}

void FileView::paintRow(QPainter& painter, const TextWindow::Row& row, double top) const
{
    const Theme& colours = theme();
    const QFontMetricsF metrics(font());
    const double cell = cellWidth();
    const double gutter = gutterWidth();
    const double height = fontMetrics().height();
    // A wide character has three bytes or more, so two cells for it never make a row too long.
    std::vector<double> edges{gutter};
    for (const TextWindow::Cell& each : row.cells)
        edges.push_back(edges.back() + (each.glyph >= 0x800 && metrics.horizontalAdvance(QString::fromUcs4(
                                                                   &each.glyph, 1)) > 1.2 * cell
                                            ? 2 * cell
                                            : cell));
    const auto boxOf = [&](TextMarks::Range range) {
        const auto edge = [&](Offset at) {
            return edges[static_cast<std::size_t>(
                std::ranges::lower_bound(row.cells, at, {}, &TextWindow::Cell::begin) - row.cells.begin())];
        };
        if (range.begin < range.end)
            return QRectF(QPointF(edge(range.begin), top), QPointF(edge(range.end), top + height - 1));
        const bool here = range.end >= row.begin &&
                          (range.end < row.end || (range.end == row.end && row.end == m_input->text->size()));
        return here ? QRectF(edge(range.end) - 1, top, 2, height - 1) : QRectF();
    };
    for (const ListedMatch& listed : m_marks.matches->within(row.begin, row.end)) {
        const QRectF box = boxOf(TextMarks::rangeOf(listed.match));
        if (box.isEmpty())
            continue;
        const std::size_t hue = raw(listed.match.pattern) + 1;
        painter.fillRect(box, box.width() > 2 ? colours.groupFill(hue) : colours.group(hue));
        painter.fillRect(box.adjusted(0, box.height() - 2, -1, 0), colours.group(hue));
    }
    painter.setPen(QPen(colours.accent, 2));
    if (const QRectF box = m_marks.focus ? boxOf(*m_marks.focus) : QRectF(); !box.isEmpty())
        painter.drawRect(box);

    painter.setPen(colours.muted);
    painter.drawText(QRectF(0, top, gutter - cell, height), Qt::AlignRight,
                     metrics.elidedText(QString::fromStdString(row.label), Qt::ElideLeft, gutter - cell));
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
        if (row.cells[i].glyph == U' ')
            continue;
        painter.setPen(row.cells[i].substitute ? colours.muted : colours.text);
        painter.drawText(QPointF(edges[i], top + metrics.ascent()),
                         QString::fromUcs4(&row.cells[i].glyph, 1));
    }
}

void FileView::paintEvent(QPaintEvent*)
{
    QPainter painter(viewport());
    painter.setFont(font());
    painter.setPen(theme().muted);
    painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap, m_problem);
    for (std::size_t i = 0; i < m_window.rows.size(); ++i)
        paintRow(painter, m_window.rows[i], static_cast<double>(i) * fontMetrics().height() + 1);
}

} // namespace automata
