#include "widgets/explore/pieces_pane.h"

#include "widgets/common/elided_label.h"
#include "widgets/common/focus_ring.h"
#include "widgets/common/fonts.h"
#include "widgets/graph/mapping_view.h"
#include "widgets/graph/viewport.h"

#include <QBoxLayout>
#include <QScrollArea>

#include <algorithm>

namespace automata {

PiecesPane::PiecesPane(QWidget* parent)
    : Card({}, parent), m_sentence(new ElidedLabel(PlainLabel::Look::Heading)),
      m_chain(new MappingView(Qt::Horizontal)), m_equals(new PlainLabel("=")),
      m_result(new MappingView(Qt::Horizontal))
{
    setAccessibleName(tr("Pieces of the word"));
    keepCodeFont(m_equals, 2);
    followFont(this, [this] { fitToType(); });
    auto* scroll = new QScrollArea;
    scroll->setAccessibleName(tr("Mappings of the pieces"));
    scroll->setFrameShape(QFrame::NoFrame);
    showFocusRing(scroll);
    scroll->setWidgetResizable(true);
    scroll->setWidget(m_chain);
    m_chain->setAutoFillBackground(false);
    scroll->viewport()->setAutoFillBackground(false);
    auto* row = new QHBoxLayout;
    row->setSpacing(20);
    row->addWidget(scroll, 1);
    row->addWidget(m_equals);
    row->addWidget(m_result);
    body()->addWidget(m_sentence);
    body()->addLayout(row, 1);
    connect(&m_job, &Job::failed, this,
            [this](const QString& message) { showComposition({.sentence = message.toStdString()}); });
    hide();
}

void PiecesPane::present(std::shared_ptr<const Sfa> sfa, const CutWord& word)
{
    constexpr std::size_t kMostPieces = 64;
    m_job.cancel();
    if (!sfa || word.cuts.empty())
        hide();
    else if (word.cuts.size() >= kMostPieces)
        showComposition({.sentence = tr("At most %1 pieces are shown.").arg(kMostPieces).toStdString()});
    else
        m_job.start([sfa = std::move(sfa),
                     word](const Control& control) { return composePieces(*sfa, word, control); },
                    [this](const Composition& composition) { showComposition(composition); });
}

void PiecesPane::showComposition(const Composition& composition)
{
    m_sentence->setText(toQt(composition.sentence));
    setAccessibleDescription(m_sentence->text());
    m_chain->setPicture(composition.chain);
    m_result->setPicture(composition.result);
    m_equals->setVisible(!composition.pieces.empty());
    fitToType();
    show();
}

void PiecesPane::fitToType()
{
    const auto scaled = [this](int pixels) { return qRound(pixels * typeScale(*this)); };
    m_result->setFixedWidth(scaled(130));
    const int trim = fontMetrics().height() + 24;
    setMinimumHeight(scaled(110) + trim);
    setMaximumHeight(std::clamp(m_chain->sizeHint().height(), scaled(110), scaled(190)) + trim);
}

} // namespace automata
