#include "widgets/explore/state_card.h"

#include "core/view/labels.h"
#include "widgets/common/focus_ring.h"
#include "widgets/graph/mapping_view.h"

#include <QBoxLayout>
#include <QScrollArea>
#include <QToolButton>

namespace automata {

StateCard::StateCard(QWidget* parent)
    : Card({}, parent), m_text(new PlainLabel), m_mapping(new MappingView), m_scroll(new QScrollArea),
      m_try(toolButton(tr("Try the word"), tr("Step through the shortest word that leads here"))),
      m_source(toolButton({}, tr("Show what this state was made from in the stage before")))
{
    m_text->setWordWrap(true);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_text->setMinimumWidth(1);
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(3, 2, 3, 2); // room for the focus ring
    layout->addWidget(m_text);
    layout->addWidget(m_mapping);
    layout->addStretch(1);
    m_scroll->setAccessibleName(tr("Explanation"));
    m_scroll->setFrameShape(QFrame::NoFrame);
    showFocusRing(m_scroll);
    m_scroll->setWidgetResizable(true);
    m_scroll->setWidget(content);
    content->setAutoFillBackground(false);
    m_scroll->viewport()->setAutoFillBackground(false);
    body()->addWidget(m_scroll, 1);

    auto* offers = new QHBoxLayout;
    for (QToolButton* button : {m_try, m_source}) {
        button->setAutoRaise(false);
        offers->addWidget(button);
    }
    offers->addStretch(1);
    body()->addLayout(offers);
    header()->itemAt(0)->widget()->setMinimumWidth(1);
    connect(m_try, &QToolButton::clicked, this, [this] { emit wordOffered(std::u32string(m_word)); });
    connect(m_source, &QToolButton::clicked, this, &StateCard::sourceRequested);
    present({});
}

void StateCard::present(const Explanation& explanation, Unit unit, std::optional<Stage> source)
{
    setTitle(toQt(explanation.title));
    QStringList lines;
    for (const std::string& line : explanation.lines)
        lines << toQt(line);
    if (explanation.word)
        lines << tr("Shortest word: %1").arg(toQt(wordLabel(*explanation.word, unit, 36)));
    m_text->setText(lines.join('\n'));
    m_scroll->setAccessibleDescription(toQt(explanation.title) + '\n' + m_text->text());
    m_word = explanation.word.value_or(U"");
    m_try->setVisible(!m_word.empty());
    m_mapping->setPicture(explanation.mapping.value_or(MappingPicture()));
    m_mapping->setVisible(explanation.mapping.has_value());
    m_source->setText(source ? tr("Show in the %1").arg(toQt(titleOf(*source))) : QString());
    m_source->setVisible(source.has_value());
}

QString StateCard::text() const
{
    return m_text->text();
}

} // namespace automata
