#pragma once

#include "core/present/match/reduction_tree.h"
#include "widgets/common/controls.h"
#include "widgets/match/match_runner.h"

#include <QElapsedTimer>

class QPushButton;

namespace automata {

class ReductionView;
class ThreadLanes;

/// The construction, the scan and the reduction of one input: live, finished, or in a slow replay.
class RunPane : public Card {
    Q_OBJECT

public:
    explicit RunPane(QWidget* parent = nullptr);

    /// Reads the run's counters and journal; null empties the pane. A live frame is painted before this
    /// returns.
    void present(FileRunPtr run, bool live);
    [[nodiscard]] const ReductionTree& tree() const { return *m_tree; }
    /// Marks a node, without a signal.
    void select(std::optional<std::size_t> node);

signals:
    void nodeChosen(std::size_t node);

private:
    void setReplaying(bool replaying);
    void replayFrame();
    void showPresent(bool live);
    [[nodiscard]] QString buildTitle() const;
    [[nodiscard]] QString scanTitle(double seconds) const;
    [[nodiscard]] QString note() const;

    ThreadLanes* m_lanes;
    ReductionView* m_reduction;
    PlainLabel* m_note;
    QPushButton* m_replay;
    QTimer m_replayFrames{this};
    QElapsedTimer m_played;
    FileRunPtr m_run;
    std::shared_ptr<const ReductionTree> m_tree = std::make_shared<ReductionTree>();
    /// The scan's clock when the tree was made.
    double m_now = 0;
};

} // namespace automata
