#pragma once

#include "core/lesson/question.h"
#include "widgets/common/job.h"

#include <QWidget>

class QLineEdit;

namespace automata {

class Banner;
class Card;
class PlainLabel;

/// Puts a question, has the guess checked off the UI thread, and says what was wrong with it.
class GuessPanel : public QWidget {
    Q_OBJECT

public:
    explicit GuessPanel(QWidget* parent = nullptr);

    void ask(const Question& question);
    /// Takes away the question and the feedback.
    void dismiss();
    [[nodiscard]] bool isAsking() const { return m_question.has_value(); }
    /// Adds a state's name to the guess, if the question is about states.
    void pick(StateId state);

signals:
    /// The guess was right, or the student gave up.
    void settled();

private:
    void check();
    void settle(const QString& remark, bool right);

    Job m_job{this};
    std::optional<Question> m_question;
    Card* m_card;
    PlainLabel* m_prompt;
    QLineEdit* m_guess;
    Banner* m_feedback;
};

} // namespace automata
