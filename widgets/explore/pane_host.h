#pragma once

#include "widgets/explore/panes/stage_pane.h"

class QBoxLayout;
class QTabWidget;

namespace automata {

/// Puts the stages' own panes in their places, and shows and informs those of the current stage.
class PaneHost {
public:
    struct Places {
        QTabWidget* besideGraph = nullptr;
        QTabWidget* besideTable = nullptr;
        QBoxLayout* underGraph = nullptr;
    };

    void add(StagePane* pane, const Places& places);
    /// Shows the panes of a stage and dismisses the others. A tab stays current while its stage is rebuilt.
    void present(const Subject& subject, const Analysis& analysis, Stage stage);
    void dismiss();
    void showState(std::optional<StateId> state) const;
    void showStep(const std::u32string& word, std::size_t position) const;

private:
    struct Entry {
        StagePane* pane = nullptr;
        QTabWidget* tabs = nullptr;
        bool shown = false;
    };

    static void setShown(Entry& entry, bool shown);

    std::vector<Entry> m_entries;
};

} // namespace automata
