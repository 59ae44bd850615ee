#pragma once

#include "widgets/common/controls.h"

class QLineEdit;
class QPlainTextEdit;

namespace automata {

struct Document;

/// The title and the notes of the document, to read and to edit. It is as high as its text, up to a few
/// lines.
class NotesPanel : public Card {
    Q_OBJECT

public:
    explicit NotesPanel(QWidget* parent = nullptr);

    /// Shows the panel if there is something to read, and hides it otherwise.
    void restore(const Document& document);
    void store(Document& document) const;
    void setOpen(bool open);

signals:
    void edited();
    void openChanged(bool open);

private:
    void fitText();

    /// As they were restored until they are edited, since the fields cannot hold every byte.
    std::string m_title;
    std::string m_notes;
    QLineEdit* m_titleEdit;
    QPlainTextEdit* m_notesEdit;
};

} // namespace automata
