#include "widgets/explore/pane_host.h"

#include "widgets/common/controls.h"

#include <QBoxLayout>
#include <QTabWidget>

#include <utility>

namespace automata {

void PaneHost::add(StagePane* pane, const Places& places)
{
    Entry entry{pane};
    if (pane->place() == StagePane::Place::UnderGraph)
        places.underGraph->addWidget(pane);
    else
        entry.tabs = pane->place() == StagePane::Place::BesideGraph ? places.besideGraph : places.besideTable;
    if (entry.tabs != nullptr)
        pane->setParent(entry.tabs);
    pane->hide();
    m_entries.push_back(entry);
}

void PaneHost::setShown(Entry& entry, bool shown)
{
    if (std::exchange(entry.shown, shown) == shown)
        return;
    if (entry.tabs == nullptr) {
        entry.pane->setVisible(shown);
    } else if (shown) {
        entry.tabs->setTabToolTip(entry.tabs->addTab(entry.pane, entry.pane->title()),
                                  plainToolTip(entry.pane->purpose()));
    } else {
        entry.tabs->setCurrentIndex(0);
        entry.tabs->removeTab(entry.tabs->indexOf(entry.pane));
    }
    if (!shown)
        entry.pane->dismiss();
}

void PaneHost::present(const Subject& subject, const Analysis& analysis, Stage stage)
{
    for (Entry& entry : m_entries)
        setShown(entry, entry.pane->belongsTo(stage));
    for (const Entry& entry : m_entries)
        if (entry.shown)
            entry.pane->present(subject, analysis, stage);
}

void PaneHost::dismiss()
{
    for (Entry& entry : m_entries)
        setShown(entry, false);
}

void PaneHost::showState(std::optional<StateId> state) const
{
    for (const Entry& entry : m_entries)
        if (entry.shown)
            entry.pane->showState(state);
}

void PaneHost::showStep(const std::u32string& word, std::size_t position) const
{
    for (const Entry& entry : m_entries)
        if (entry.shown)
            entry.pane->showStep(word, position);
}

} // namespace automata
