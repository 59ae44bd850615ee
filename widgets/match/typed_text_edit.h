#pragma once

#include "widgets/match/text_marks.h"

#include <QPlainTextEdit>

namespace automata {

/// Where the user types or pastes a text, and sees its matches in place.
class TypedTextEdit : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit TypedTextEdit(QWidget* parent = nullptr);

    /// The text as UTF-8, with no-break spaces kept and each line break a line feed.
    [[nodiscard]] std::string bytes() const;
    /// The marks must be for the present text.
    void setMarks(TextMarks marks);
    void reveal(Offset offset);

signals:
    /// The user scrolled, and these bytes are now in sight.
    void scrolledTo(automata::Offset begin, automata::Offset end);

protected:
    bool canInsertFromMimeData(const QMimeData* source) const override;
    void insertFromMimeData(const QMimeData* source) override;
    void changeEvent(QEvent* event) override;

private:
    void highlight();
    [[nodiscard]] QString characters() const;

    TextMarks m_marks;
};

} // namespace automata
