#pragma once

#include "core/view/cdfa_view.h"
#include "widgets/common/job.h"
#include "widgets/explore/panes/stage_pane.h"

namespace automata {

/// A pane of the c-DFA stage, with its scene and one job.
class CdfaPane : public StagePane {
    Q_OBJECT

public:
    using StagePane::StagePane;

    [[nodiscard]] bool belongsTo(Stage stage) const final { return stage == Stage::Cdfa; }
    void present(const Subject& subject, const Analysis& analysis, Stage stage) final;
    void dismiss() final;

protected:
    /// The scene is new, or gone; the job is idle.
    virtual void reset() = 0;

    /// Nothing while the stage is not shown.
    std::optional<CdfaScene> m_scene;
    Job m_job{this};
};

} // namespace automata
