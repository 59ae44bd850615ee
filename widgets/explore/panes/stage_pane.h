#pragma once

#include "core/view/stage_view.h"
#include "widgets/common/page.h"

namespace automata {

/// Something that a stage adds to the Explore page, beyond the graph, table, explanation and word stepping
/// that its StageView gives it. A pane is told of things only while one of its stages is shown. The page has
/// settled when no Job under it is busy, so give a pane's jobs the pane as parent.
class StagePane : public QWidget {
    Q_OBJECT

public:
    enum class Place {
        BesideGraph, ///< a tab of the large area
        BesideTable, ///< a tab of the side area
        UnderGraph,  ///< a low strip under the large area, for controls
    };

    using QWidget::QWidget;

    [[nodiscard]] virtual QString title() const = 0;
    /// What it shows, in a sentence for the tooltip of its tab.
    [[nodiscard]] virtual QString purpose() const { return {}; }
    [[nodiscard]] virtual Place place() const = 0;
    [[nodiscard]] virtual bool belongsTo(Stage stage) const = 0;

    /// The stage is shown, for the first time or anew; its pointer in the analysis is set. Copy what you
    /// keep.
    virtual void present(const Subject& subject, const Analysis& analysis, Stage stage) = 0;
    /// The stage is no longer shown: cancel jobs and let go of its automata.
    virtual void dismiss() {}
    virtual void showState(std::optional<StateId>) {}
    /// The test word, of which `position` symbols have been read.
    virtual void showStep(const std::u32string& /*word*/, std::size_t /*position*/) {}

signals:
    /// Selects a state of the stage's view.
    void stateChosen(automata::StateId state);
    /// Has the graph, table, explanation and word show another view, until the stage is presented anew.
    void viewReplaced(std::shared_ptr<const automata::StageView> view);
    /// Puts a word, such as a witness, in the word bar.
    void wordOffered(const std::u32string& word);
    void spansMarked(const std::vector<automata::Origin>& spans);
};

} // namespace automata
