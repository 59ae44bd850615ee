#pragma once

#include "core/lesson/staged_lesson.h"

#include <QWidget>

class QSplitter;

namespace automata {

class Card;
class GraphView;
class TableView;

/// One step of a lesson: its graphs on the left, and its tables on the right.
class SceneView : public QWidget {
    Q_OBJECT

public:
    /// `aside` goes above the tables, where its coming and going moves no graph.
    explicit SceneView(QWidget* aside, QWidget* parent = nullptr);

    /// Null, or a lesson without steps, shows `message`.
    void setLesson(std::shared_ptr<const StagedLesson> staged, const QString& message = {});
    void showStep(std::size_t index, const Emphasis& emphasis);
    void setDimmed(bool dimmed);

signals:
    /// A state was chosen in the graph whose states the questions are about.
    void statePicked(automata::StateId state);

private:
    struct GraphPane {
        Card* card = nullptr;
        GraphView* view = nullptr;
    };

    struct TablePane {
        Card* card = nullptr;
        TableView* view = nullptr;
    };

    /// Puts the source above the graph being built or beside it, whichever draws them larger.
    void shareRoom(const Box& source, const Box& built);
    static GraphPane makeGraphPane(const QString& name);
    static TablePane makeTablePane(const QString& name);
    static void fill(const GraphPane& pane, const Diagram& diagram, const StillLayout& layout,
                     const Spotlight& lit);
    void fill(const TablePane& pane, const TextTable& sheet, const SheetMarks& marks) const;

    std::shared_ptr<const StagedLesson> m_staged;
    QSplitter* m_graphs;
    GraphPane m_source;
    GraphPane m_graph;
    TablePane m_table;
    TablePane m_parts;
};

} // namespace automata
