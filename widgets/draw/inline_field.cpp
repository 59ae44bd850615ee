#include "widgets/draw/inline_field.h"

#include "widgets/common/theme.h"
#include "widgets/graph/viewport.h"

#include <QKeyEvent>

#include <algorithm>

namespace automata {
namespace {

constexpr QChar kBreakSign(0x21B5);

} // namespace

InlineField::InlineField(QWidget* parent) : QLineEdit(parent)
{
    setAlignment(Qt::AlignCenter);
    setAcceptDrops(false);
    hide();
}

void InlineField::ask(QPoint centre, Question question)
{
    setFont(codeFont(1.2));
    setAccessibleName(question.name);
    setPlaceholderText(question.placeholder);
    question.text.replace('\n', kBreakSign);
    setMaxLength(std::max(32767, 2 * static_cast<int>(question.text.size())));
    setText(question.text);
    const QRect room = parentWidget()->rect();
    QRect place(0, 0,
                std::min(std::max(qRound(question.width * typeScale(*parentWidget())),
                                  fontMetrics().horizontalAdvance(text()) + 30),
                         room.width()),
                sizeHint().height());
    place.moveCenter(centre);
    place.moveTo(std::max(0, std::min(place.left(), room.width() - place.width())),
                 std::max(0, std::min(place.top(), room.height() - place.height())));
    setGeometry(place);
    m_question = std::move(question);
    selectAll();
    show();
    setFocus();
}

void InlineField::cancel()
{
    if (!m_question)
        return;
    m_question.reset();
    if (parentWidget()->focusWidget() == this && hasFocus())
        parentWidget()->setFocus();
    hide();
    emit closed();
}

void InlineField::answer()
{
    // A copy, since an edit closes the field.
    if (const auto take = m_question->take; take(text().replace(kBreakSign, '\n').toStdString()))
        cancel();
}

void InlineField::keyPressEvent(QKeyEvent* event)
{
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Escape)
        cancel();
    else if (enter && event->modifiers().testFlag(Qt::ShiftModifier))
        insert(kBreakSign);
    else if (enter && m_question)
        answer();
    else
        QLineEdit::keyPressEvent(event);
    event->accept();
}

void InlineField::focusOutEvent(QFocusEvent* event)
{
    QLineEdit::focusOutEvent(event);
    if (!m_question || event->reason() == Qt::PopupFocusReason ||
        event->reason() == Qt::ActiveWindowFocusReason)
        return;
    if (!text().isEmpty())
        answer();
    cancel();
}

} // namespace automata
