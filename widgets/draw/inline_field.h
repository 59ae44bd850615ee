#pragma once

#include <QLineEdit>

#include <functional>

namespace automata {

/// A field that opens over its parent to ask for one text. Enter takes it and Escape does not; to leave the
/// field takes a text that is not empty. Line breaks are shown as ↵, and typed with Shift+Enter.
class InlineField : public QLineEdit {
    Q_OBJECT

public:
    struct Question {
        QString name;
        /// What to type, for the line of hints.
        QString hint;
        QString placeholder;
        QString text;
        int width = 110;
        /// Whether the answer was taken; if not, the field stays open.
        std::function<bool(const std::string&)> take;
    };

    explicit InlineField(QWidget* parent);

    void ask(QPoint centre, Question question);
    void cancel();
    [[nodiscard]] bool isAsking() const { return m_question.has_value(); }
    [[nodiscard]] QString hint() const { return m_question ? m_question->hint : QString(); }

signals:
    void closed();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void answer();

    std::optional<Question> m_question;
};

} // namespace automata
