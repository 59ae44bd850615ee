#pragma once

#include "core/present/match/node_story.h"
#include "widgets/match/match_runner.h"

#include <QTabWidget>

class QLabel;
class QPushButton;

namespace automata {

class MappingView;
class TableView;

/// The tabs beside a run: the plan, the chosen chunk, the count of each pattern, and each file's result.
class RunDetails : public QTabWidget {
    Q_OBJECT

public:
    enum class Tab { Plan, Chunk, Patterns, Files };

    explicit RunDetails(QWidget* parent = nullptr);

    void showPlan(const FileRunPtr& run);
    /// A story without a heading empties the tab.
    /// With `linksMapping`, a state of the SFA is offered for a look at its row.
    void showStory(const NodeStory& story, bool linksMapping = false);
    /// `shown` is the index of the run that the rest of the page shows.
    void showCounts(const std::vector<FileRunPtr>& runs, std::size_t shown);
    void bringUp(Tab tab) { setCurrentIndex(static_cast<int>(tab)); }

signals:
    void fileChosen(std::size_t index);
    void patternCountsRequested();
    void mappingChosen(const automata::Picture::NamedMapping& mapping);

private:
    QLabel* m_plan;
    QLabel* m_heading;
    QLabel* m_story;
    QPushButton* m_link;
    std::optional<Picture::NamedMapping> m_linked;
    MappingView* m_mapping;
    TableView* m_patterns;
    QPushButton* m_countPatterns;
    TableView* m_files;
};

} // namespace automata
