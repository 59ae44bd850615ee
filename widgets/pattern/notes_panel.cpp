#include "widgets/pattern/notes_panel.h"

#include "core/document/document.h"
#include "widgets/common/fonts.h"

#include <QAbstractTextDocumentLayout>
#include <QBoxLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QToolButton>

#include <algorithm>

namespace automata {

NotesPanel::NotesPanel(QWidget* parent)
    : Card({}, parent), m_titleEdit(new QLineEdit), m_notesEdit(new QPlainTextEdit)
{
    QFont bold;
    bold.setBold(true);
    m_titleEdit->setFont(bold);
    m_titleEdit->setFrame(false);
    m_titleEdit->setAccessibleName(tr("Title"));
    m_titleEdit->setPlaceholderText(tr("Title"));
    m_titleEdit->setAcceptDrops(false);
    m_notesEdit->setFrameShape(QFrame::NoFrame);
    m_notesEdit->setObjectName("notes");
    m_notesEdit->setAccessibleName(tr("Notes"));
    m_notesEdit->setPlaceholderText(tr("Notes, saved with the document"));
    m_notesEdit->setTabChangesFocus(true);
    m_notesEdit->setAcceptDrops(false);
    m_notesEdit->document()->setDocumentMargin(2);
    QToolButton* close = toolButton("✕", tr("Hide the notes (F9)"));

    auto* row = new QHBoxLayout;
    row->addWidget(m_titleEdit, 0, Qt::AlignTop);
    row->addWidget(m_notesEdit, 1);
    row->addWidget(close, 0, Qt::AlignTop);
    body()->addLayout(row);
    layout()->setContentsMargins(8, 4, 4, 4);
    layout()->setSpacing(0);
    setAccessibleName(tr("Notes of the document"));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

    connect(close, &QToolButton::clicked, this, [this] { setOpen(false); });
    connect(m_titleEdit, &QLineEdit::textEdited, this, [this](const QString& title) {
        m_title = title.toStdString();
        emit edited();
    });
    connect(m_titleEdit, &QLineEdit::textChanged, this, &NotesPanel::fitText);
    connect(m_notesEdit, &QPlainTextEdit::textChanged, this, [this] {
        m_notes = m_notesEdit->toPlainText().toStdString();
        emit edited();
    });
    connect(m_notesEdit->document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged,
            this, &NotesPanel::fitText, Qt::QueuedConnection);
    followFont(this, [this] { fitText(); });
    hide();
}

void NotesPanel::restore(const Document& document)
{
    m_titleEdit->setText(toQt(document.title));
    m_titleEdit->setCursorPosition(0);
    m_notesEdit->setPlainText(toQt(document.notes));
    m_title = document.title;
    m_notes = document.notes;
    fitText();
    setOpen(!m_notes.empty());
}

void NotesPanel::store(Document& document) const
{
    document.title = m_title;
    document.notes = m_notes;
}

void NotesPanel::setOpen(bool open)
{
    setVisible(open);
    if (open && m_notes.empty())
        m_notesEdit->setFocus();
    emit openChanged(open);
}

void NotesPanel::fitText()
{
    const QFontMetrics title = m_titleEdit->fontMetrics();
    m_titleEdit->setFixedWidth(std::clamp(title.horizontalAdvance(m_titleEdit->text()) + title.height(),
                                          7 * title.height(), 18 * title.height()));
    // A plain text document measures its height in lines.
    const int lines = std::clamp(static_cast<int>(m_notesEdit->document()->size().height()), 2, 5);
    m_notesEdit->setFixedHeight(lines * (m_notesEdit->fontMetrics().lineSpacing() + 1) + 6);
}

} // namespace automata
