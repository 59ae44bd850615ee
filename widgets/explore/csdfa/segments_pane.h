#pragma once

#include "core/analysis/csdfa_stages.h"
#include "widgets/common/job.h"
#include "widgets/explore/panes/stage_pane.h"

class QComboBox;
class QLabel;
class QSpinBox;
class QTextBrowser;

namespace automata {

/// The patterns cut into their segments, and the choice of depth, which rebuilds the CSDFA that is shown.
class SegmentsPane : public StagePane {
    Q_OBJECT

public:
    explicit SegmentsPane(QWidget* parent = nullptr);

    [[nodiscard]] QString title() const override { return tr("Segments"); }
    [[nodiscard]] Place place() const override { return Place::UnderGraph; }
    [[nodiscard]] bool belongsTo(Stage stage) const override { return stage == Stage::Csdfa; }
    void present(const Subject& subject, const Analysis& analysis, Stage stage) override;
    void dismiss() override;
    void showState(std::optional<StateId> state) override;

signals:
    /// Comes just before viewReplaced().
    void rebuilt(const std::shared_ptr<const automata::CsdfaStage>& stage);

protected:
    void changeEvent(QEvent* event) override;

private:
    void applyDepth();
    void adopt(std::shared_ptr<const CsdfaStage> stage);
    void showSize();
    void showPieces();
    [[nodiscard]] QString rowOf(PatternId pattern) const;

    Job m_job{this};
    std::shared_ptr<const Language> m_language;
    /// The analysis' own stage, with the best depths, and the one that is shown.
    std::shared_ptr<const CsdfaStage> m_best;
    std::shared_ptr<const CsdfaStage> m_stage;
    std::optional<StateId> m_state;
    QComboBox* m_depth;
    QLabel* m_size;
    QSpinBox* m_first;
    QTextBrowser* m_pieces;
};

} // namespace automata
