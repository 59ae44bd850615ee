#include "widgets/explore/cdfa/merge_pane.h"

#include "widgets/common/controls.h"
#include "widgets/common/table_view.h"

#include <QBoxLayout>

namespace automata {

MergePane::MergePane(QWidget* parent) : CdfaPane(parent), m_table(new TableView)
{
    m_table->setAccessibleName(tr("Merge of the current step"));
    auto* hint =
        new PlainLabel(tr("Step a word: of the targets it receives, each c-DFA keeps the one with the "
                          "highest priority."),
                       PlainLabel::Look::Muted);
    hint->setWordWrap(true);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->addWidget(m_table, 1);
    layout->addWidget(hint);
}

void MergePane::showStep(const std::u32string& word, std::size_t position)
{
    m_read = word.substr(0, position);
    reset();
}

void MergePane::showScene(const CdfaScene& scene)
{
    m_scene = scene;
    reset();
}

void MergePane::reset()
{
    if (!m_scene) {
        m_table->setTable(nullptr);
        return;
    }
    m_job.start([scene = *m_scene,
                 word = m_read](const Control& control) { return mergeTable(scene, word, control); },
                [this](const std::shared_ptr<const Table>& table) { m_table->setTable(table); });
}

} // namespace automata
