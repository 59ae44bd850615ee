#pragma once

#include "core/view/stage_view.h"
#include "widgets/graph/graph_view.h"

class QCheckBox;
class QLabel;

namespace automata {

/// The graph of a stage with its controls. Of a graph too large to draw it shows a neighbourhood.
class StageGraph : public QWidget {
    Q_OBJECT

public:
    explicit StageGraph(QWidget* parent = nullptr);

    void setView(std::shared_ptr<const StageView> view, StateId focus);
    void setMessage(const QString& message);
    /// Moves the neighbourhood, if only one is shown, to lie around this state.
    void centreOn(StateId state);
    /// The same, but only if the state is not in the picture.
    void bringIn(StateId state);
    void setShowsDead(bool shown);
    /// False in the moment after setView(), while the picture is still that of the view before.
    [[nodiscard]] bool isCurrent() const { return m_current; }
    [[nodiscard]] GraphView* graph() const { return m_graph; }

signals:
    void showsDeadChanged(bool shown);

private:
    void redraw();
    void describe();

    Job m_job{this};
    std::shared_ptr<const StageView> m_view;
    DiagramOptions m_options;
    bool m_current = false;
    GraphView* m_graph;
    QLabel* m_note;
    QCheckBox* m_dead;
};

} // namespace automata
