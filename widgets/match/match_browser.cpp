#include "widgets/match/match_browser.h"

#include "core/support/wording.h"
#include "widgets/common/focus_ring.h"
#include "widgets/match/match_list_model.h"

#include <QBoxLayout>
#include <QListView>
#include <QToolButton>

namespace automata {

MatchBrowser::MatchBrowser(QWidget* parent)
    : Card(tr("Matches"), parent), m_model(new MatchListModel(this)), m_view(new QListView),
      m_previous(toolButton(tr("‹ Previous"), tr("Previous match (Shift+F3)"))),
      m_next(toolButton(tr("Next ›"), tr("Next match (F3)")))
{
    m_view->setModel(m_model);
    m_view->setItemDelegate(makeMatchDelegate(m_view));
    m_view->setUniformItemSizes(true);
    m_view->setFrameShape(QFrame::NoFrame);
    m_view->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_view->setAccessibleName(tr("Matches in context"));
    m_view->setObjectName("matchList");
    showFocusRing(m_view);
    m_previous->setShortcut(QKeySequence(Qt::SHIFT | Qt::Key_F3));
    m_next->setShortcut(QKeySequence(Qt::Key_F3));
    header()->addWidget(m_previous);
    header()->addWidget(m_next);
    body()->addWidget(m_view);

    const auto choose = [this](const QModelIndex& index) {
        if (!index.isValid())
            return;
        const auto row = static_cast<std::size_t>(index.row());
        m_current = m_list->first + row;
        updateTitle();
        emit matchChosen(Match(m_list->matches[row].match));
    };
    connect(m_view->selectionModel(), &QItemSelectionModel::currentChanged, this, choose);
    connect(m_view, &QListView::clicked, this, choose);
    connect(m_previous, &QToolButton::clicked, this, [this] { step(false); });
    connect(m_next, &QToolButton::clicked, this, [this] { step(true); });
    connect(&m_job, &Job::failed, this, &MatchBrowser::failed);
    connect(&m_job, &Job::busyChanged, this, &MatchBrowser::updateTitle);
    updateTitle();
}

void MatchBrowser::setRun(FileRunPtr run, Budget budget, int threads)
{
    if ((run ? run->listed : nullptr) == (m_run ? m_run->listed : nullptr))
        return;
    m_job.cancel();
    m_job.setLimits(budget, threads);
    m_run = std::move(run);
    setList(m_run && m_run->listed ? m_run->listed : std::make_shared<const MatchList>());
}

void MatchBrowser::setList(std::shared_ptr<const MatchList> list)
{
    m_list = std::move(list);
    m_current.reset();
    m_model->setMatches(m_run, m_list);
    updateTitle();
    emit listChanged(m_list);
}

void MatchBrowser::step(bool forward)
{
    const std::uint64_t total = m_list->total;
    if (m_list->matches.empty())
        return;
    if (m_current)
        goTo((*m_current + (forward ? 1 : total - 1)) % total);
    else
        goTo(m_list->first + static_cast<std::uint64_t>(std::max(m_view->indexAt({1, 1}).row(), 0)));
}

void MatchBrowser::goTo(std::uint64_t index)
{
    if (m_list->holds(index)) {
        m_job.cancel();
        m_view->setCurrentIndex(m_model->index(static_cast<int>(index - m_list->first)));
    } else if (index < m_list->total) {
        fetch({.index = index}, true);
    }
}

void MatchBrowser::goToOffset(Offset offset)
{
    if (m_list->covers(offset, offset))
        goToListed({.offset = offset});
    else
        fetch({.offset = offset}, true);
}

void MatchBrowser::goToListed(MatchAnchor anchor)
{
    if (m_list->matches.empty())
        return;
    const auto skipped =
        static_cast<std::uint64_t>(m_list->within(anchor.offset, ~Offset{0}).data() - m_list->matches.data());
    goTo(std::min(std::max(anchor.index, m_list->first + skipped),
                  m_list->first + m_list->matches.size() - 1));
}

void MatchBrowser::cover(Offset begin, Offset end)
{
    if (!m_list->covers(begin, end))
        fetch({.offset = begin}, false);
}

void MatchBrowser::fetch(MatchAnchor anchor, bool goThere)
{
    m_job.start(
        [run = m_run, anchor](const Control& control) {
            return std::make_shared<const MatchList>(listAround(
                *run->matcher, *run->input, anchor, run->result->count, run->lines.get(), control));
        },
        [this, anchor, goThere](std::shared_ptr<const MatchList> list) {
            setList(std::move(list));
            if (goThere)
                goToListed(anchor);
            else if (const auto from = m_list->within(anchor.offset, ~Offset{0}); !from.empty())
                m_view->scrollTo(m_model->index(static_cast<int>(from.data() - m_list->matches.data())),
                                 QListView::PositionAtTop);
        });
}

void MatchBrowser::updateTitle()
{
    const auto number = [](std::uint64_t value) { return toQt(withCommas(value)); };
    m_previous->setEnabled(!m_list->matches.empty());
    m_next->setEnabled(!m_list->matches.empty());
    if (m_job.isBusy())
        setTitle(tr("Finding the matches there…"));
    else if (m_current)
        setTitle(tr("Match %1 of %2").arg(number(*m_current + 1), number(m_list->total)));
    else if (m_list->matches.size() < m_list->total)
        setTitle(tr("Matches %1–%2")
                     .arg(number(m_list->first + 1), number(m_list->first + m_list->matches.size())));
    else
        setTitle(m_run && m_run->listed && m_list->total == 0 ? tr("No matches") : tr("Matches"));
}

} // namespace automata
