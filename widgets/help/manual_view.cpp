#include "widgets/help/manual_view.h"

#include "widgets/common/theme.h"

#include <QAbstractTextDocumentLayout>
#include <QFile>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextTable>
#include <QTimer>

#include <algorithm>
#include <utility>
#include <vector>

namespace automata {
namespace {

constexpr int kPageMargin = 16;

QString anchorOf(const QString& heading)
{
    static const QRegularExpression kPunctuation("[^\\w -]", QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(kPunctuation).replace(' ', '-');
}

void styleManualTables(QTextDocument& page)
{
    for (QTextFrame* frame : page.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setCellPadding(4);
            format.setBorder(1);
            format.setBorderCollapse(true);
            format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            format.setBorderBrush(theme().border);
            format.setTopMargin(6);
            format.setBottomMargin(10);
            table->setFormat(format);
        }
    }
    // A bar in a table's cell is written with a backslash, which Qt leaves in where it stands in code.
    for (QTextCursor bar = page.find("\\|"); !bar.isNull(); bar = page.find("\\|", bar))
        if (bar.currentTable() != nullptr)
            bar.insertText("|");
}

void styleManualBlocks(QTextDocument& page)
{
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 1)
            format.setTopMargin(QFontMetrics(page.defaultFont()).height());
        if (format.hasProperty(QTextFormat::BlockCodeFence)) {
            format.setBackground(theme().window);
            format.setNonBreakableLines(false);
        }
        QTextCursor(block).setBlockFormat(format);
    }
}

} // namespace

ManualView::ManualView(QWidget* parent) : QTextBrowser(parent), m_refit(new QTimer(this))
{
    setAccessibleName(tr("Page of the manual"));
    setOpenLinks(false);
    setSearchPaths({":/docs"});
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    m_refit->setSingleShot(true);
    m_refit->setInterval(150);
    connect(m_refit, &QTimer::timeout, this, [this] { fitPictures(*document()); });
}

bool ManualView::showPlace(const QString& place)
{
    const QString page = place.startsWith('#') ? m_page : place.section('#', 0, 0);
    const QString anchor = place.section('#', 1);
    if (!page.endsWith(".md") || !QFile::exists(":/docs/" + page))
        return false;
    m_page = page;
    readPage();
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && anchorOf(block.text()) == anchor) {
            moveCursor(QTextCursor::End); // which lays out the whole page, so that the bar has its range
            setTextCursor(QTextCursor(block));
            const QRectF bounds = document()->documentLayout()->blockBoundingRect(block);
            verticalScrollBar()->setValue(qRound(bounds.top()) - kPageMargin);
            return true;
        }
    }
    return anchor.isEmpty();
}

void ManualView::readPage()
{
    QFile file(":/docs/" + m_page);
    if (m_page.isEmpty() || !file.open(QIODevice::ReadOnly))
        return;
    // A document that is on show would be laid out again for each cell that is read.
    auto* page = new QTextDocument(this);
    page->setUndoRedoEnabled(false);
    page->setDefaultFont(font());
    page->setMarkdown(QString::fromUtf8(file.readAll()));
    page->setDocumentMargin(kPageMargin);
    styleManualTables(*page);
    styleManualBlocks(*page);
    fitPictures(*page);
    setDocument(page);
    delete std::exchange(m_document, page);
}

void ManualView::fitPictures(QTextDocument& page) const
{
    std::vector<QTextCursor> pictures;
    const QString mark(QChar::ObjectReplacementCharacter);
    for (QTextCursor at = page.find(mark); !at.isNull(); at = page.find(mark, at))
        if (at.charFormat().isImageFormat())
            pictures.push_back(at);
    for (QTextCursor& picture : pictures) {
        QTextImageFormat format = picture.charFormat().toImageFormat();
        // Qt's own scaling drops pixels, which leaves the text in a screenshot unreadable.
        const QImage full(":/docs/" + format.name());
        const int width = std::clamp(viewport()->width() - 2 * kPageMargin - 2, 1, std::max(full.width(), 1));
        if (full.isNull() || qRound(format.width()) == width)
            continue;
        page.addResource(QTextDocument::ImageResource, format.name(),
                         full.scaledToWidth(qRound(width * devicePixelRatio()), Qt::SmoothTransformation));
        format.setWidth(width);
        picture.setCharFormat(format);
    }
}

void ManualView::changeEvent(QEvent* event)
{
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::FontChange || event->type() == QEvent::PaletteChange)
        readPage();
}

void ManualView::resizeEvent(QResizeEvent* event)
{
    QTextBrowser::resizeEvent(event);
    m_refit->start();
}

} // namespace automata
