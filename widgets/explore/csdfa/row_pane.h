#pragma once

#include "core/analysis/csdfa_stages.h"
#include "widgets/explore/panes/stage_pane.h"

class QLabel;

namespace automata {

class ByteGrids;
class TableView;

/// The selected state's row before and after compression; without a selection, the initial state's.
class RowPane : public StagePane {
    Q_OBJECT

public:
    explicit RowPane(QWidget* parent = nullptr);

    [[nodiscard]] QString title() const override { return tr("Compressed row"); }
    [[nodiscard]] QString purpose() const override
    {
        return tr("The 256 transitions of the selected state, and the bitmaps by which they are stored in "
                  "less room.");
    }
    [[nodiscard]] Place place() const override { return Place::BesideTable; }
    [[nodiscard]] bool belongsTo(Stage stage) const override
    {
        return stage == Stage::Csdfa || stage == Stage::Delta;
    }
    void present(const Subject& subject, const Analysis& analysis, Stage stage) override;
    void dismiss() override;
    void showState(std::optional<StateId> state) override;

    void showCsdfa(const std::shared_ptr<const CsdfaStage>& stage);

private:
    /// At most one is set.
    std::shared_ptr<const CsdfaStage> m_csdfa;
    std::shared_ptr<const DeltaStage> m_delta;
    ByteGrids* m_grids;
    QLabel* m_summary;
    TableView* m_ranges;
};

} // namespace automata
