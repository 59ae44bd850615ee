#include "widgets/match/typed_text_edit.h"

#include "core/present/match/text_window.h"
#include "core/support/utf8.h"
#include "widgets/common/fonts.h"
#include "widgets/common/theme.h"

#include <QMimeData>
#include <QScrollBar>
#include <QToolTip>

#include <algorithm>

namespace automata {
namespace {

/// Qt lays out a paragraph, and its highlights, on the UI thread.
constexpr qsizetype kLongestTypedText = 200'000;
constexpr std::size_t kMostHighlights = 600;

/// The position in the editor of each byte, and of the end.
std::vector<int> positionsOf(std::string_view utf8)
{
    std::vector<int> positions;
    int position = 0;
    for (const char byte : utf8) {
        positions.push_back(position);
        if (!continuesCharacter(byte))
            position += static_cast<unsigned char>(byte) >= 0xF0 ? 2 : 1;
    }
    positions.push_back(position);
    return positions;
}

} // namespace

TypedTextEdit::TypedTextEdit(QWidget* parent) : QPlainTextEdit(parent)
{
    setFrameShape(NoFrame);
    keepCodeFont(this, 1.25);
    setAccessibleName(tr("Text to match"));
    setPlaceholderText(tr("Type or paste a text here."));
    setTabChangesFocus(true);
    setWordWrapMode(QTextOption::WrapAnywhere);
    // A dropped file goes to the window, to be matched.
    setAcceptDrops(false);
    viewport()->setAcceptDrops(false);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &TypedTextEdit::highlight,
            Qt::QueuedConnection);
    connect(
        verticalScrollBar(), &QScrollBar::actionTriggered, this,
        [this] {
            const auto offsetAt = [this](QPoint point) {
                return static_cast<Offset>(
                    characters().left(cursorForPosition(point).position()).toUtf8().size());
            };
            emit scrolledTo(offsetAt({}), offsetAt(viewport()->rect().bottomRight()));
        },
        Qt::QueuedConnection);
}

QString TypedTextEdit::characters() const
{
    return document()
        ->toRawText()
        .replace(QChar::ParagraphSeparator, '\n')
        .replace(QChar::LineSeparator, '\n');
}

std::string TypedTextEdit::bytes() const
{
    return characters().toStdString();
}

void TypedTextEdit::setMarks(TextMarks marks)
{
    m_marks = std::move(marks);
    highlight();
}

void TypedTextEdit::reveal(Offset offset)
{
    const std::vector<int> positions = positionsOf(bytes());
    QTextCursor cursor = textCursor();
    cursor.setPosition(positions[std::min<Offset>(offset, positions.size() - 1)]);
    setTextCursor(cursor);
}

/// Only the matches from the top of the view on are marked, since each costs time at every paint.
void TypedTextEdit::highlight()
{
    const std::vector<int> positions = positionsOf(bytes());
    const auto positionOf = [&](Offset offset) {
        return positions[std::min<Offset>(offset, positions.size() - 1)];
    };
    QList<QTextEdit::ExtraSelection> selections;
    const auto mark = [&](TextMarks::Range range, const QColor& ground) -> QTextCharFormat& {
        QTextCursor cursor(document());
        cursor.setPosition(positionOf(range.begin));
        cursor.setPosition(positionOf(range.end), QTextCursor::KeepAnchor);
        selections.push_back({cursor, {}});
        selections.back().format.setBackground(ground);
        return selections.back().format;
    };
    // Where only the end is known, the character before it stands for the match.
    const auto top = static_cast<Offset>(
        std::ranges::lower_bound(positions, cursorForPosition({}).position()) - positions.begin());
    const auto inSight = m_marks.matches->within(top, ~Offset{0});
    const std::string text = bytes();
    for (const ListedMatch& listed : inSight.first(std::min(inSight.size(), kMostHighlights))) {
        const Match& match = listed.match;
        const Offset begin = match.start.value_or(match.end == 0 ? 0 : characterStart(text, match.end - 1));
        mark({begin, match.end}, theme().groupFill(raw(match.pattern) + 1)).setFontUnderline(true);
    }
    if (m_marks.focus)
        mark(*m_marks.focus, theme().accent).setForeground(theme().onAccent);
    setExtraSelections(selections);
}

bool TypedTextEdit::canInsertFromMimeData(const QMimeData* source) const
{
    return source->hasText();
}

void TypedTextEdit::insertFromMimeData(const QMimeData* source)
{
    const QTextCursor cursor = textCursor();
    if (document()->characterCount() - (cursor.selectionEnd() - cursor.selectionStart()) +
            source->text().size() <=
        kLongestTypedText)
        QPlainTextEdit::insertFromMimeData(source);
    else
        QToolTip::showText(
            mapToGlobal(cursorRect().bottomLeft()),
            tr("Nothing was pasted: this box holds %L1 characters. Save the text and drop the file here.")
                .arg(kLongestTypedText),
            this);
}

void TypedTextEdit::changeEvent(QEvent* event)
{
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        highlight();
}

} // namespace automata
