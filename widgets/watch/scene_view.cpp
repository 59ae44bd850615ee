#include "widgets/watch/scene_view.h"

#include "widgets/common/controls.h"
#include "widgets/common/splitter.h"
#include "widgets/common/strings.h"
#include "widgets/common/table_view.h"
#include "widgets/graph/graph_view.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QScrollBar>
#include <QTableView>
#include <QToolButton>

#include <algorithm>

namespace automata {

SceneView::SceneView(QWidget* aside, QWidget* parent)
    : QWidget(parent), m_graphs(new QSplitter(Qt::Vertical)), m_source(makeGraphPane(tr("Source automaton"))),
      m_graph(makeGraphPane(tr("Automaton being built"))), m_table(makeTablePane(tr("Table"))),
      m_parts(makeTablePane(tr("Parts of the pattern")))
{
    m_graphs->addWidget(m_source.card);
    m_graphs->addWidget(m_graph.card);
    m_graphs->setChildrenCollapsible(false);

    auto* tables = new QWidget;
    auto* column = new QVBoxLayout(tables);
    column->setContentsMargins({});
    column->addWidget(aside);
    column->addWidget(m_table.card, 1);
    column->addWidget(m_parts.card, 1);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(splitterOf("watchSplitter", Qt::Horizontal, m_graphs, tables, 64));

    connect(m_source.view, &GraphView::stateChosen, this, &SceneView::statePicked);
    connect(m_graph.view, &GraphView::stateChosen, this, [this](StateId state) {
        if (m_source.card->isHidden())
            emit statePicked(state);
    });
    m_parts.card->setToolTip(
        tr("A part is nullable if it matches the empty word. First and last are the positions with which its "
           "words can begin and end."));
    setLesson(nullptr);
}

SceneView::GraphPane SceneView::makeGraphPane(const QString& name)
{
    GraphPane pane{new Card, new GraphView};
    pane.view->setAccessibleName(name);
    QToolButton* fit = toolButton(tr("Fit"), tr("Show the whole graph (0)"));
    pane.card->header()->addWidget(fit, 0, Qt::AlignRight);
    pane.card->body()->addWidget(pane.view);
    connect(fit, &QToolButton::clicked, pane.view, &GraphView::fit);
    return pane;
}

SceneView::TablePane SceneView::makeTablePane(const QString& name)
{
    TablePane pane{new Card(name), new TableView};
    pane.view->setAccessibleName(name);
    pane.view->grid()->setSelectionBehavior(QAbstractItemView::SelectItems);
    pane.card->body()->addWidget(pane.view);
    return pane;
}

void SceneView::setLesson(std::shared_ptr<const StagedLesson> staged, const QString& message)
{
    m_staged = std::move(staged);
    const LessonStep* first =
        m_staged && !m_staged->lesson.steps.empty() ? &m_staged->lesson.steps.front() : nullptr;
    for (const GraphPane* pane : {&m_source, &m_graph}) {
        pane->view->setMessage(message);
        pane->view->fit();
    }
    m_table.view->setTable(nullptr);
    m_parts.view->setTable(nullptr);
    m_source.card->setVisible(first != nullptr && !first->source.nodes.empty());
    m_parts.card->setVisible(first != nullptr && first->parts.columns() > 0);
    m_graph.card->setTitle(first != nullptr ? toQt(m_staged->lesson.graphTitle) : QString());
    m_source.card->setTitle(first != nullptr ? toQt(m_staged->lesson.sourceTitle) : QString());
    if (!m_source.card->isHidden())
        shareRoom(m_staged->source.bounds(), m_staged->graph.bounds());
}

void SceneView::shareRoom(const Box& source, const Box& built)
{
    // About what a card takes for its title and margins.
    const double trim = 30 + 2 * fontMetrics().height();
    const double width = m_graphs->width();
    const double height = m_graphs->height();
    const double stacked = std::min(width / std::max(source.width, built.width),
                                    (height - 2 * trim) / (source.height + built.height));
    const double abreast = std::min((width - trim) / (source.width + built.width),
                                    (height - trim) / std::max(source.height, built.height));
    const bool stacks = stacked >= std::min(abreast, 1.0);
    const double share = stacks ? (source.height + trim) / (source.height + built.height + 2 * trim)
                                : source.width / (source.width + built.width);
    const int first = static_cast<int>(10000 * std::clamp(share, 0.3, 0.7));
    m_graphs->setOrientation(stacks ? Qt::Vertical : Qt::Horizontal);
    m_graphs->setSizes({first, 10000 - first});
}

void SceneView::showStep(std::size_t index, const Emphasis& emphasis)
{
    const LessonStep& step = m_staged->lesson.steps.at(index);
    fill(m_graph, step.graph, m_staged->graph, emphasis.graph);
    fill(m_source, step.source, m_staged->source, emphasis.source);
    fill(m_table, step.table, emphasis.table);
    fill(m_parts, step.parts, emphasis.parts);
}

void SceneView::setDimmed(bool dimmed)
{
    m_source.view->setDimmed(dimmed);
    m_graph.view->setDimmed(dimmed);
}

void SceneView::fill(const GraphPane& pane, const Diagram& diagram, const StillLayout& layout,
                     const Spotlight& lit)
{
    pane.view->setFigure(std::make_shared<const Figure>(Figure{diagram, layout.of(diagram)}),
                         GraphView::Zoom::Keep);
    pane.view->setSelected(std::nullopt);
    pane.view->setHighlighted({{lit.states.begin(), lit.states.end()}, {lit.edges.begin(), lit.edges.end()}});
}

void SceneView::fill(const TablePane& pane, const TextTable& sheet, const SheetMarks& marks) const
{
    QTableView* grid = pane.view->grid();
    const int top = grid->verticalScrollBar()->value();
    grid->horizontalHeader()->setStretchLastSection(sheet.columns() <= 2);
    pane.view->setTable({m_staged, &sheet});
    grid->verticalScrollBar()->setValue(top);
    // The table takes row n for state n.
    std::vector<StateId> rows;
    rows.reserve(marks.rows.size());
    for (const std::size_t row : marks.rows)
        rows.push_back(static_cast<StateId>(row));
    pane.view->markStates(rows);
    if (marks.column && !rows.empty())
        grid->setCurrentIndex(
            grid->model()->index(static_cast<int>(marks.rows.front()), static_cast<int>(*marks.column)));
}

} // namespace automata
