#include "widgets/check/compare_pane.h"

#include "core/view/labels.h"
#include "widgets/common/banner.h"
#include "widgets/common/controls.h"
#include "widgets/common/fonts.h"

#include <QBoxLayout>
#include <QPushButton>

namespace automata {

ComparePane::ComparePane(QWidget* parent) : CheckPane(parent)
{
    column()->addWidget(banner());
    m_witnesses = {makeWitness(0, tr("The shortest word that A accepts and B rejects")),
                   makeWitness(1, tr("The shortest word that B accepts and A rejects"))};
    column()->addStretch(1);
}

ComparePane::Witness ComparePane::makeWitness(std::size_t side, const QString& title)
{
    auto* word = new PlainLabel;
    keepCodeFont(word, 1.7);
    word->setTextInteractionFlags(Qt::TextSelectableByMouse);
    word->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    word->setObjectName(side == 0 ? "onlyA" : "onlyB");
    auto* inFirst = new QPushButton(tr("Step through A"));
    auto* inSecond = new QPushButton(tr("Step through B"));
    inFirst->setToolTip(tr("Shows A in Explore, and runs the word through it"));
    inSecond->setToolTip(tr("Shows B in Explore, and runs the word through it"));
    inFirst->setAccessibleDescription(title);
    inSecond->setAccessibleDescription(title);
    connect(inFirst, &QPushButton::clicked, this, [this, side] { step(side, subject().source); });
    connect(inSecond, &QPushButton::clicked, this, [this, side] { step(side, m_operand.source); });
    auto* card = new Card(title);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(inFirst);
    buttons->addWidget(inSecond);
    buttons->addStretch();
    card->body()->addWidget(word);
    card->body()->addLayout(buttons);
    column()->addWidget(card);
    card->hide();
    return {card, word};
}

void ComparePane::setOperand(const Operand& operand)
{
    m_operand = operand;
    invalidate();
}

void ComparePane::step(std::size_t side, const std::shared_ptr<const Source>& source)
{
    // The receiver may replace the subject, and with it what `source` points to.
    if (const auto& word = m_comparison.only.at(side); word && source)
        emit stepRequested(Source(*source), wordToStep(*word, m_comparison.unit));
}

void ComparePane::compute()
{
    m_comparison = {};
    for (const Witness& witness : m_witnesses)
        witness.box->hide();
    if (!m_operand.language) {
        banner()->present(Banner::Tone::Info,
                          tr("A is the pattern or automaton at the top of the window. Type "
                             "B or open it, to see whether they accept the same words."));
        return;
    }
    banner()->present(Banner::Tone::Info, tr("Comparing…"));
    job().start([first = subject().language, second = m_operand.language](
                    const Control& control) { return compare(*first, *second, Spelling::Readable, control); },
                [this](const Comparison& comparison) { present(comparison); });
}

void ComparePane::present(const Comparison& comparison)
{
    m_comparison = comparison;
    for (std::size_t side = 0; side < m_witnesses.size(); ++side) {
        const auto& word = comparison.only.at(side);
        const QString label = word ? toQt(wordLabel(*word, comparison.unit, 40)) : QString();
        m_witnesses.at(side).word->setText(label);
        m_witnesses.at(side).word->setToolTip(word && word->empty() ? tr("ε is the empty word")
                                                                    : plainToolTip(label));
        m_witnesses.at(side).box->setVisible(word.has_value());
    }
    if (comparison.isEqual())
        banner()->present(Banner::Tone::Success, tr("A = B: they accept exactly the same words."));
    else if (comparison.only[0] && comparison.only[1])
        banner()->present(Banner::Tone::Error, tr("A ≠ B, and neither contains the other."));
    else if (comparison.halt)
        banner()->present(Banner::Tone::Warning, toQt(relationText(comparison)));
    else
        banner()->present(Banner::Tone::Error, comparison.only[1]
                                                   ? tr("A ⊂ B: B accepts every word of A, and more.")
                                                   : tr("B ⊂ A: A accepts every word of B, and more."));
}

} // namespace automata
