#include "widgets/pattern/syntax_reference.h"

#include <QFile>
#include <QKeyEvent>
#include <QTextTable>

namespace automata {

SyntaxReference::SyntaxReference(QWidget* parent) : QTextBrowser(parent)
{
    setWindowFlag(Qt::Window);
    setWindowTitle(tr("Pattern syntax"));
    setAccessibleName(windowTitle());
    setOpenLinks(false);
    resize(760, 640);
    if (QFile page(":/docs/syntax.md"); page.open(QIODevice::ReadOnly))
        setMarkdown(QString::fromUtf8(page.readAll()));
    document()->setDocumentMargin(16);
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setCellPadding(4);
            format.setBorder(0);
            format.setTopMargin(6);
            format.setBottomMargin(10);
            table->setFormat(format);
        }
    }
    // A bar in a table's cell is written with a backslash, which Qt leaves in where it stands in code.
    for (QTextCursor bar = document()->find("\\|"); !bar.isNull(); bar = document()->find("\\|", bar))
        if (bar.currentTable() != nullptr)
            bar.insertText("|");
}

void SyntaxReference::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape || event->key() == Qt::Key_F1)
        close();
    else
        QTextBrowser::keyPressEvent(event);
}

} // namespace automata
