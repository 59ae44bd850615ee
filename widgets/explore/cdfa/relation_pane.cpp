#include "widgets/explore/cdfa/relation_pane.h"

#include "core/view/cdfa_conflicts.h"
#include "widgets/common/banner.h"
#include "widgets/common/controls.h"
#include "widgets/common/table_view.h"

#include <QBoxLayout>
#include <QSpinBox>
#include <QTableView>

namespace automata {

RelationPane::RelationPane(QWidget* parent)
    : CdfaPane(parent), m_matrix(new TableView), m_firstColumn(new QSpinBox), m_story(new Banner)
{
    m_matrix->setAccessibleName(tr("Relation matrix"));
    m_matrix->grid()->setSelectionBehavior(QAbstractItemView::SelectItems);
    m_firstColumn->setAccessibleName(tr("First column"));
    m_firstColumn->setPrefix(tr("Columns from "));
    m_firstColumn->setSingleStep(static_cast<int>(kMatrixColumns));
    m_firstColumn->setKeyboardTracking(false);
    auto* legend = new PlainLabel(tr("⋈ conflict     ▷ row convolves to column     ◁ the reverse     "
                                     "≡ equivalent     · conform"),
                                  PlainLabel::Look::Muted);
    legend->setWordWrap(true);
    legend->setToolTip(
        plainToolTip(tr("Two states conform if no word activates both. One convolves to the other if "
                        "every word that activates it activates the other. Otherwise they conflict.")));

    auto* header = new QHBoxLayout;
    header->addWidget(legend, 1);
    header->addWidget(m_firstColumn);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 4, 8, 4);
    layout->addLayout(header);
    layout->addWidget(m_matrix, 1);
    layout->addWidget(m_story);

    connect(m_firstColumn, &QSpinBox::valueChanged, this, &RelationPane::showColumns);
    connect(m_matrix, &TableView::cellChosen, this, &RelationPane::explain);
}

void RelationPane::reset()
{
    const std::size_t states = m_scene ? m_scene->partition->nfa->size() : 1;
    const QSignalBlocker silence(m_firstColumn);
    m_firstColumn->setRange(0, static_cast<int>(states) - 1);
    m_firstColumn->setValue(0);
    m_firstColumn->setVisible(states > kMatrixColumns);
    showColumns();
    m_story->present(Banner::Tone::Info,
                     tr("Choose a cell to see words that show how its two states relate."));
}

void RelationPane::showState(std::optional<StateId> state)
{
    if (state)
        m_matrix->selectState(state);
}

void RelationPane::showColumns()
{
    m_matrix->setTable(m_scene ? relationMatrix(*m_scene, static_cast<StateId>(m_firstColumn->value()))
                               : nullptr);
}

void RelationPane::explain(std::size_t row, std::size_t column)
{
    const auto first = static_cast<StateId>(row);
    const auto second = static_cast<StateId>(column + static_cast<std::size_t>(m_firstColumn->value()));
    m_job.start([scene = *m_scene, first,
                 second](const Control& control) { return explainPair(scene, first, second, control); },
                [this](const PairStory& story) {
                    QString text = toQt(story.sentence);
                    std::vector<Banner::Offer> offers;
                    for (const PairStory::Witness& witness : story.witnesses) {
                        text += '\n' + tr("%1:  %2").arg(toQt(witness.title), toQt(witness.label));
                        offers.push_back(
                            {toQt(witness.title), [this, word = witness.word] { emit wordOffered(word); }});
                    }
                    m_story->present(Banner::Tone::Info, text, std::move(offers));
                    emit spansMarked(story.spans);
                },
                [this](const Failure& failure) { m_story->present(Banner::Tone::Warning, failure.message); });
}

} // namespace automata
