#include "widgets/help/manual_window.h"

#include "widgets/common/controls.h"
#include "widgets/common/fonts.h"
#include "widgets/help/manual_view.h"

#include <QDir>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>
#include <QScrollBar>

namespace automata {
namespace {

QString markdownOf(const QString& page)
{
    QFile file(":/docs/" + page);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

/// What a user of the window needs comes first, in the order of its tabs, and the rest by name.
QStringList pagesInOrder()
{
    QStringList pages{"tour.md",    "window.md",    "glossary.md", "syntax.md",    "explore.md",
                      "watch.md",   "drawing.md",   "check.md",    "explosion.md", "match-page.md",
                      "race.md",    "documents.md", "formats.md",  "inputs.md",    "export.md",
                      "command.md", "matching.md",  "sfa.md",      "cdfa.md",      "csdfa.md"};
    pages << QDir(":/docs").entryList({"*.md"}, QDir::Files, QDir::Name);
    pages.removeDuplicates();
    return pages;
}

} // namespace

ManualWindow::ManualWindow(QWidget* parent)
    : QDialog(parent), m_pages(new QListWidget), m_view(new ManualView), m_back(new QPushButton(tr("&Back"))),
      m_search(new QLineEdit), m_notFound(new PlainLabel(tr("Not found")))
{
    setWindowTitle(tr("Manual"));
    m_pages->setAccessibleName(tr("Pages of the manual"));
    m_pages->setWordWrap(true);
    m_pages->setSpacing(1);
    m_pages->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    followFont(this, [this] { m_pages->setFixedWidth(14 * fontMetrics().height()); });
    m_back->setAutoDefault(false);
    m_back->setEnabled(false);
    m_search->setAccessibleName(tr("Search the manual"));
    m_search->setPlaceholderText(tr("Search the manual (Ctrl+F); Enter finds the next place"));
    m_notFound->hide();
    listPages();

    auto* grid = new QGridLayout(this);
    grid->addWidget(m_pages, 0, 0, 2, 1);
    grid->addWidget(m_back, 0, 1);
    grid->addWidget(m_search, 0, 2);
    grid->addWidget(m_notFound, 0, 3);
    grid->addWidget(m_view, 1, 1, 1, 3);
    grid->setColumnStretch(2, 1);
    resize((QSize(62, 42) * fontMetrics().height()).boundedTo(screen()->availableSize() * 0.9));

    connect(m_pages, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item != nullptr && item->data(Qt::UserRole) != m_view->page())
            visit(item->data(Qt::UserRole).toString());
    });
    // Queued, since the page that holds the link is replaced.
    connect(
        m_view, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) { visit(link.toString()); },
        Qt::QueuedConnection);
    connect(m_back, &QPushButton::clicked, this, &ManualWindow::goBack);
    connect(m_search, &QLineEdit::returnPressed, this, &ManualWindow::findNext);
    connect(m_search, &QLineEdit::textChanged, m_notFound, &QWidget::hide);
}

void ManualWindow::present(QWidget* window, const QString& place)
{
    auto* manual = window->findChild<ManualWindow*>();
    if (manual == nullptr)
        manual = new ManualWindow(window);
    manual->show();
    manual->visit(place);
    manual->m_view->setFocus();
    manual->raise();
    manual->activateWindow();
}

void ManualWindow::listPages()
{
    for (const QString& page : pagesInOrder()) {
        if (const QString text = markdownOf(page); text.startsWith("# "))
            (new QListWidgetItem(text.section('\n', 0, 0).mid(2), m_pages))->setData(Qt::UserRole, page);
    }
}

void ManualWindow::visit(const QString& place)
{
    if (!m_view->page().isEmpty())
        m_trail.append({m_view->page(), m_view->verticalScrollBar()->value()});
    turnTo(place);
}

void ManualWindow::turnTo(const QString& place)
{
    m_view->showPlace(place);
    m_back->setEnabled(!m_trail.isEmpty());
    for (int row = 0; row < m_pages->count(); ++row)
        if (m_pages->item(row)->data(Qt::UserRole) == m_view->page())
            m_pages->setCurrentRow(row);
}

void ManualWindow::goBack()
{
    if (m_trail.isEmpty())
        return;
    const auto [page, scrolled] = m_trail.takeLast();
    turnTo(page);
    m_view->moveCursor(QTextCursor::End);
    m_view->moveCursor(QTextCursor::Start);
    m_view->verticalScrollBar()->setValue(scrolled);
}

void ManualWindow::findNext()
{
    const QString wanted = m_search->text();
    if (wanted.isEmpty() || m_view->find(wanted))
        return;
    const int first = m_pages->currentRow();
    for (int ahead = 1; ahead <= m_pages->count(); ++ahead) {
        const QString page = m_pages->item((first + ahead) % m_pages->count())->data(Qt::UserRole).toString();
        if (!markdownOf(page).contains(wanted, Qt::CaseInsensitive))
            continue;
        visit(page);
        if (m_view->find(wanted))
            return;
    }
    m_notFound->show();
}

void ManualWindow::keyPressEvent(QKeyEvent* event)
{
    if (event->matches(QKeySequence::Find)) {
        m_search->setFocus();
        m_search->selectAll();
    } else if (event->matches(QKeySequence::FindNext)) {
        findNext();
    } else if (event->key() == Qt::Key_F1) {
        close();
    } else {
        QDialog::keyPressEvent(event);
    }
}

} // namespace automata
