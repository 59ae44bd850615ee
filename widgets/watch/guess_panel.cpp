#include "widgets/watch/guess_panel.h"

#include "widgets/common/banner.h"
#include "widgets/common/controls.h"
#include "widgets/common/strings.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>

namespace automata {

GuessPanel::GuessPanel(QWidget* parent)
    : QWidget(parent), m_card(new Card(tr("Predict the next step"))), m_prompt(new PlainLabel),
      m_guess(new QLineEdit), m_feedback(new Banner)
{
    m_prompt->setWordWrap(true);
    m_guess->setAccessibleName(tr("Your prediction"));
    m_guess->setMaxLength(500);
    m_feedback->setObjectName("Feedback");
    auto* checkButton = new QPushButton(tr("Check"));
    auto* giveUp = new QPushButton(tr("Show me"));
    checkButton->setAccessibleName(tr("Check"));
    giveUp->setAccessibleName(tr("Show me"));
    giveUp->setToolTip(tr("Gives up on this question, and shows the step"));

    auto* row = new QHBoxLayout;
    row->addWidget(m_guess, 1);
    row->addWidget(checkButton);
    m_card->body()->addWidget(m_prompt);
    m_card->body()->addLayout(row);
    // Last, which is its place in the tab order.
    m_card->header()->addWidget(giveUp);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_card);
    layout->addWidget(m_feedback);

    connect(m_guess, &QLineEdit::returnPressed, this, &GuessPanel::check);
    connect(checkButton, &QPushButton::clicked, this, &GuessPanel::check);
    connect(giveUp, &QPushButton::clicked, this, [this] {
        if (m_question)
            settle(tr("The answer was %1").arg(toQt(m_question->answer)), false);
    });
    connect(&m_job, &Job::failed, this,
            [this](const QString& message) { m_feedback->present(Banner::Tone::Error, message); });
    dismiss();
}

void GuessPanel::ask(const Question& question)
{
    dismiss();
    m_question = question;
    m_prompt->setText(toQt(question.prompt));
    m_guess->clear();
    m_guess->setPlaceholderText(toQt(question.hint));
    m_guess->setToolTip(plainToolTip(toQt(question.hint)));
    m_guess->setAccessibleDescription(m_prompt->text());
    m_card->show();
    show();
    m_guess->setFocus();
}

void GuessPanel::dismiss()
{
    m_job.cancel();
    m_question.reset();
    m_feedback->clear();
    m_card->hide();
    hide();
}

void GuessPanel::pick(StateId state)
{
    if (m_question && raw(state) < m_question->states.size())
        m_guess->setText((m_guess->text() + ' ' + toQt(m_question->states[state])).trimmed());
}

void GuessPanel::check()
{
    if (!m_question || m_guess->text().isEmpty())
        return;
    m_job.start([judge = m_question->check, guess = m_guess->text().toStdString()](
                    const Control& control) { return judge(guess, control); },
                [this](const Feedback& feedback) {
                    if (feedback.kind == Feedback::Kind::Right)
                        settle(toQt(feedback.text), true);
                    else
                        m_feedback->present(feedback.kind == Feedback::Kind::Wrong ? Banner::Tone::Error
                                                                                   : Banner::Tone::Warning,
                                            toQt(feedback.text));
                });
}

void GuessPanel::settle(const QString& remark, bool right)
{
    dismiss();
    emit settled();
    m_feedback->present(right ? Banner::Tone::Success : Banner::Tone::Info, remark);
    show();
}

} // namespace automata
