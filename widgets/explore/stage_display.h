#pragma once

#include "widgets/common/job.h"
#include "widgets/explore/pane_host.h"

namespace automata {

class PiecesPane;
class StageGraph;
class StateCard;
class TableView;
class WordBar;

/// One stage as graph, table, explanation and test word, with one selection that links them.
class StageDisplay : public QWidget {
    Q_OBJECT

public:
    explicit StageDisplay(QWidget* parent = nullptr);

    /// The old stage stays until the new one is ready. `marked` are states to light up in it, and
    /// `chosen` one to select.
    void present(const Subject& subject, const Analysis& analysis, Stage stage,
                 std::vector<StateId> marked = {}, std::optional<StateId> chosen = {});
    /// Shows a sentence in place of any stage.
    void showMessage(const QString& message);
    /// The picture no longer belongs to the pattern, so no span of it is marked.
    void setOutdated(bool outdated);
    void select(std::optional<StateId> state);
    /// Lights up the states made for the pattern's byte at this offset.
    void pointAt(std::size_t offset);

    [[nodiscard]] const std::shared_ptr<const StageView>& view() const { return m_view; }
    [[nodiscard]] std::optional<StateId> selected() const { return m_selected; }
    [[nodiscard]] StageGraph* stageGraph() const { return m_graph; }
    [[nodiscard]] TableView* table() const { return m_table; }
    [[nodiscard]] WordBar* wordBar() const { return m_word; }

signals:
    void spansMarked(const std::vector<automata::Origin>& spans);
    /// The user wants to see these states of the stage that this one was built from.
    void sourceChosen(automata::Stage stage, const std::vector<automata::StateId>& states);

private:
    struct Shown {
        std::shared_ptr<const StageView> view;
        std::shared_ptr<const Table> table;
    };

    void arrange();
    void adopt(StagePane* pane, const PaneHost::Places& places);
    void display(const Shown& shown, const std::vector<StateId>& marked);
    void replaceView(std::shared_ptr<const StageView> view);
    void showStep(const Trace::Step& step, bool moved);
    void light(const std::vector<StateId>& states, const std::vector<Link>& edges = {});
    void markSpansOf(std::vector<StateId> states);

    Job m_viewJob{this};
    Job m_replaceJob{this};
    Job m_explainJob{this};
    Job m_linkJob{this};
    PaneHost m_panes;

    Subject m_subject;
    Stage m_stage = Stage::Tree;
    std::optional<Stage> m_source;
    std::shared_ptr<const Sfa> m_sfa;
    std::shared_ptr<const StageView> m_view;
    std::optional<StateId> m_selected;
    std::vector<StateId> m_madeFrom;
    /// States lit on request stay lit until the word is stepped.
    bool m_holdsLight = false;
    bool m_outdated = false;

    StageGraph* m_graph;
    TableView* m_table;
    StateCard* m_card;
    PiecesPane* m_pieces;
    WordBar* m_word;
};

} // namespace automata
