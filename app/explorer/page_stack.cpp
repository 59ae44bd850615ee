#include "app/explorer/page_stack.h"

#include "core/document/document.h"

#include <QTabBar>

#include <utility>

namespace automata {

PageStack::PageStack(Workspace* workspace, QWidget* parent) : QTabWidget(parent), m_workspace(workspace)
{
    setAccessibleName(tr("Pages"));
    tabBar()->setAccessibleName(accessibleName());
    setTabPosition(South);
    setDocumentMode(true);
    tabBar()->setDrawBase(false);
    tabBar()->setExpanding(false);
    connect(workspace, &Workspace::subjectChanged, this, &PageStack::inform);
    connect(workspace, &Workspace::loadFailed, this, &PageStack::inform);
    connect(this, &QTabWidget::currentChanged, this, [this] {
        updateGeometry();
        emit spansMarked({});
        m_workspace->endVisit();
        inform();
    });
}

void PageStack::addPage(Page* page, const QString& key, const QString& purpose, Requests requests)
{
    connect(page, &Page::documentEdited, this, &PageStack::documentEdited);
    connect(page, &Page::sourceRequested, m_workspace,
            requests == Requests::Edit ? &Workspace::setSource : &Workspace::replaceSource);
    connect(page, &Page::optionsRequested, m_workspace, &Workspace::setOptions);
    connect(page, &Page::budgetRequested, m_workspace, &Workspace::setBudget);
    connect(page, &Page::spansMarked, this, [this, page](const std::vector<Origin>& spans) {
        if (page == currentPage() && m_workspace->source() == m_workspace->subject().source)
            emit spansMarked(spans);
    });
    page->setContentsMargins(0, 0, 0, 6);
    const int index = addTab(page, page->title());
    tabBar()->setTabData(index, key);
    setTabToolTip(index, tr("%1 (Ctrl+%2)").arg(purpose).arg(index + 1));
}

void PageStack::restore(const Document& document)
{
    int front = 0;
    for (int i = 0; i < count(); ++i) {
        qobject_cast<Page*>(widget(i))->restore(document);
        if (tabBar()->tabData(i).toString().toStdString() == document.page)
            front = i;
    }
    setCurrentIndex(front);
}

void PageStack::store(Document& document) const
{
    for (int i = 0; i < count(); ++i)
        qobject_cast<Page*>(widget(i))->store(document);
    document.page = currentKey().toStdString();
}

QString PageStack::currentKey() const
{
    return tabBar()->tabData(currentIndex()).toString();
}

Page* PageStack::currentPage() const
{
    return qobject_cast<Page*>(currentWidget());
}

QSize PageStack::minimumSizeHint() const
{
    const QSize page = currentWidget() != nullptr ? currentWidget()->minimumSizeHint() : QSize();
    return page.expandedTo({0, 0}) + QSize(0, tabBar()->sizeHint().height());
}

void PageStack::openInputs(const QStringList& paths)
{
    m_inputs = paths;
    inform();
}

void PageStack::inform()
{
    Page* page = currentPage();
    if (page == nullptr || m_workspace->isLoading())
        return;
    for (int i = 0; !m_inputs.isEmpty() && !page->takesInputs() && i < count(); ++i) {
        if (qobject_cast<Page*>(widget(i))->takesInputs()) {
            setCurrentIndex(i); // which comes back here
            return;
        }
    }
    const Subject subject = m_workspace->subject();
    if (subject.language && std::exchange(m_told[page], subject) != subject)
        page->setSubject(subject);
    page->setStale(!m_workspace->error().isEmpty());
    if (!m_inputs.isEmpty())
        page->openInputs(std::exchange(m_inputs, {}));
}

} // namespace automata
