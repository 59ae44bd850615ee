#include "widgets/common/controls.h"

#include "widgets/common/theme.h"

#include <QBoxLayout>
#include <QPainter>
#include <QToolButton>

namespace automata {

PlainLabel::PlainLabel(const QString& text, Look look, QWidget* parent) : QLabel(parent)
{
    setTextFormat(Qt::PlainText);
    setText(text);
    if (look == Look::Muted)
        setForegroundRole(QPalette::PlaceholderText);
    if (look == Look::Heading) {
        QFont bold;
        bold.setBold(true);
        setFont(bold);
    }
}

QString plainToolTip(const QString& text)
{
    return text.isEmpty() ? text : "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

QToolButton* toolButton(const QString& text, const QString& toolTip, QWidget* parent)
{
    auto* button = new QToolButton(parent);
    button->setText(text);
    button->setToolTip(toolTip);
    button->setAccessibleName(toolTip);
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    button->setMinimumSize(26, 24);
    return button;
}

Card::Card(const QString& title, QWidget* parent)
    : QWidget(parent), m_title(new PlainLabel({}, PlainLabel::Look::Heading, this)),
      m_header(new QHBoxLayout), m_body(new QVBoxLayout)
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 8, 10, 8);
    layout->setSpacing(6);
    layout->addLayout(m_header);
    layout->addLayout(m_body, 1);
    m_header->addWidget(m_title, 1);
    setTitle(title);
}

void Card::setTitle(const QString& title)
{
    m_title->setText(title);
    m_title->setVisible(!title.isEmpty());
    setAccessibleName(title);
}

void Card::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme().border);
    painter.setBrush(theme().surface);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
}

} // namespace automata
