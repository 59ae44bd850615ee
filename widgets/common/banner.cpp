#include "widgets/common/banner.h"

#include "widgets/common/controls.h"
#include "widgets/common/theme.h"

#include <QAccessible>
#include <QHBoxLayout>
#include <QPainter>
#include <QPushButton>

#include <array>

namespace automata {

Banner::Banner(QWidget* parent)
    : QWidget(parent), m_mark(new PlainLabel({}, PlainLabel::Look::Heading)), m_text(new PlainLabel),
      m_layout(new QHBoxLayout(this))
{
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_text->setWordWrap(true);
    m_layout->setContentsMargins(10, 5, 6, 5);
    m_layout->addWidget(m_mark);
    m_layout->addWidget(m_text, 1);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    hide();
}

void Banner::present(Tone tone, const QString& message, std::vector<Offer> offers)
{
    constexpr std::array kMarks{"ℹ", "✓", "⚠", "✕"};
    m_tone = tone;
    m_offers = std::move(offers);
    m_mark->setText(kMarks.at(static_cast<std::size_t>(tone)));
    const bool isNews = !message.isEmpty() && message != m_text->text();
    m_text->setText(message);
    setAccessibleName(message);
    // Buttons are reused and never deleted, since a click on one may be what brought us here.
    while (m_buttons.size() < m_offers.size()) {
        auto* button = new QPushButton(this);
        connect(button, &QPushButton::clicked, this, [this, index = m_buttons.size()] {
            if (index < m_offers.size())
                std::function(m_offers[index].take)();
        });
        m_layout->addWidget(button);
        // A widget made this late would come last in the window's tab order.
        setTabOrder(m_buttons.empty() ? static_cast<QWidget*>(m_text) : m_buttons.back(), button);
        m_buttons.push_back(button);
    }
    for (std::size_t i = 0; i < m_buttons.size(); ++i) {
        m_buttons[i]->setText(i < m_offers.size() ? m_offers[i].title : QString());
        m_buttons[i]->setVisible(i < m_offers.size());
    }
    setVisible(!message.isEmpty());
    update();
    if (isNews && tone >= Tone::Warning && QAccessible::isActive()) {
        QAccessibleEvent alert(this, QAccessible::Alert);
        QAccessible::updateAccessibility(&alert);
    }
}

void Banner::clear()
{
    present(Tone::Info, {});
}

QString Banner::text() const
{
    return m_text->text();
}

void Banner::paintEvent(QPaintEvent*)
{
    const std::array grounds{theme().accentSoft, theme().successSoft, theme().warningSoft, theme().errorSoft};
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(grounds.at(static_cast<std::size_t>(m_tone)));
    painter.drawRoundedRect(rect(), 6, 6);
}

} // namespace automata
