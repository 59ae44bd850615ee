#include "widgets/pattern/pattern_edit.h"

#include "core/support/utf8.h"
#include "widgets/common/fonts.h"
#include "widgets/common/strings.h"
#include "widgets/common/theme.h"
#include "widgets/common/window_keys.h"

#include <QMimeData>
#include <QScopedValueRollback>

#include <algorithm>

namespace automata {

PatternEdit::PatternEdit(QWidget* parent) : QPlainTextEdit(parent)
{
    setAccessibleName(tr("Pattern"));
    setPlaceholderText(tr("Type a regular expression"));
    keepCodeFont(this, 1.45);
    setLineWrapMode(NoWrap);
    setTabChangesFocus(true);
    leaveMenuKeysToWindow(this);
    setAcceptDrops(false);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    connect(this, &QPlainTextEdit::textChanged, this, [this] {
        m_marks.clear();
        setError(std::nullopt);
        if (!m_replacing)
            emit edited();
    });
}

bool PatternEdit::canHold(std::string_view pattern)
{
    return pattern.size() <= kMostBytes && isValidUtf8(pattern) &&
           fromUtf8(pattern).find_first_of(U"\n\r\u2028\u2029\uFDD0\uFDD1") == std::u32string::npos;
}

std::string PatternEdit::pattern() const
{
    return document()->toRawText().toStdString();
}

void PatternEdit::setPattern(std::string_view text)
{
    if (text == pattern())
        return;
    const QScopedValueRollback replacing(m_replacing, true);
    QTextCursor cursor = textCursor();
    cursor.select(QTextCursor::Document);
    cursor.insertText(toQt(text));
    setTextCursor(cursor);
}

void PatternEdit::setMarks(const std::vector<Span>& spans)
{
    m_marks = spans;
    showMarks();
}

void PatternEdit::setError(std::optional<Span> span)
{
    m_error = span;
    showMarks();
}

void PatternEdit::showMarks()
{
    const std::string text = pattern();
    const auto positionOf = [&](std::size_t offset) {
        return static_cast<int>(toQt(std::string_view(text).substr(0, offset)).size());
    };
    QList<QTextEdit::ExtraSelection> selections;
    const auto add = [&](int begin, int end, const QTextCharFormat& format) {
        QTextCursor cursor(document());
        cursor.setPosition(begin);
        cursor.setPosition(end, QTextCursor::KeepAnchor);
        selections.append({cursor, format});
    };

    // Touching spans are joined, and the rest limited, since each costs a pass over the line when it is
    // painted.
    constexpr qsizetype kMostMarks = 48;
    std::ranges::sort(m_marks, {}, &Span::begin);
    QTextCharFormat tint;
    tint.setBackground(blend(theme().surface, theme().accent, 0.26F));
    for (std::size_t i = 0; i < m_marks.size() && selections.size() < kMostMarks;) {
        Span run = m_marks[i];
        for (++i; i < m_marks.size() && m_marks[i].begin <= run.end; ++i)
            run.end = std::max(run.end, m_marks[i].end);
        add(positionOf(run.begin), positionOf(run.end), tint);
    }
    if (m_error) {
        QTextCharFormat wrong;
        wrong.setBackground(theme().errorSoft);
        wrong.setForeground(theme().error);
        wrong.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        wrong.setUnderlineColor(theme().error);
        const int end = positionOf(std::max(m_error->end, m_error->begin + 1));
        add(std::max(0, std::min(positionOf(m_error->begin), end - 1)), end, wrong);
    }
    setExtraSelections(selections);
}

QSize PatternEdit::sizeHint() const
{
    return {240,
            fontMetrics().height() + 2 * (static_cast<int>(document()->documentMargin()) + frameWidth()) + 2};
}

void PatternEdit::point()
{
    const QString before = document()->toRawText().left(textCursor().selectionStart());
    emit pointedAt(static_cast<std::size_t>(before.toUtf8().size()));
}

void PatternEdit::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        return;
    QPlainTextEdit::keyPressEvent(event);
    if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right)
        point();
}

void PatternEdit::mouseReleaseEvent(QMouseEvent* event)
{
    QPlainTextEdit::mouseReleaseEvent(event);
    point();
}

void PatternEdit::insertFromMimeData(const QMimeData* data)
{
    QString pasted = data->text();
    while (pasted.endsWith('\n') || pasted.endsWith('\r'))
        pasted.chop(1);
    const QTextCursor cursor = textCursor();
    QString whole = document()->toRawText();
    whole.replace(cursor.selectionStart(), cursor.selectionEnd() - cursor.selectionStart(), pasted);
    if (canHold(whole.left(kMostBytes + 1).toStdString()))
        insertPlainText(pasted);
    else
        emit overflowed(whole);
}

void PatternEdit::changeEvent(QEvent* event)
{
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        showMarks();
}

} // namespace automata
