#include "widgets/explore/csdfa/row_pane.h"

#include "core/view/row_picture.h"
#include "widgets/common/controls.h"
#include "widgets/common/table_view.h"
#include "widgets/explore/csdfa/byte_grids.h"

#include <QVBoxLayout>

namespace automata {

RowPane::RowPane(QWidget* parent)
    : StagePane(parent), m_grids(new ByteGrids), m_summary(new PlainLabel), m_ranges(new TableView)
{
    m_summary->setWordWrap(true);
    m_ranges->setAccessibleName(tr("Runs of the row"));
    m_ranges->setToolTip(plainToolTip(
        tr("A run is a stretch of bytes that lead to the same state. Its place among the stored targets is "
           "found by a popcount: the number of bits set in the bitmap up to its byte.")));
    m_ranges->setMinimumHeight(40);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 6, 8, 0);
    layout->addWidget(m_summary);
    layout->addWidget(m_grids);
    layout->addWidget(m_ranges, 1);
}

void RowPane::present(const Subject&, const Analysis& analysis, Stage stage)
{
    m_delta = stage == Stage::Delta ? analysis.delta : nullptr;
    showCsdfa(stage == Stage::Csdfa ? analysis.csdfa : nullptr);
}

void RowPane::dismiss()
{
    m_csdfa.reset();
    m_delta.reset();
}

void RowPane::showCsdfa(const std::shared_ptr<const CsdfaStage>& stage)
{
    m_csdfa = stage;
    showState(std::nullopt);
}

void RowPane::showState(std::optional<StateId> state)
{
    const auto within = [&](std::size_t states) { return state && raw(*state) < states ? *state : kStart; };
    RowPicture picture;
    if (m_delta)
        picture = rowPicture(*m_delta, within(m_delta->delta.size()));
    else if (m_csdfa && m_csdfa->csdfa)
        picture = rowPicture(m_csdfa->csdfa->table(), within(m_csdfa->csdfa->table().size()));
    m_summary->setText(picture.ranges
                           ? toQt(picture.summary)
                           : tr("The automaton stopped at its budget, so its rows were not compressed."));
    m_ranges->setTable(picture.ranges);
    m_grids->setVisible(picture.ranges != nullptr);
    m_grids->setPicture(std::move(picture));
}

} // namespace automata
