#include "widgets/explore/cdfa/conflict_pane.h"

#include "core/view/cdfa_conflicts.h"
#include "widgets/common/controls.h"
#include "widgets/graph/graph_view.h"

#include <QBoxLayout>

namespace automata {

ConflictPane::ConflictPane(QWidget* parent)
    : CdfaPane(parent), m_graph(new GraphView), m_caption(new PlainLabel({}, PlainLabel::Look::Muted))
{
    m_graph->setAccessibleName(tr("Conflict graph"));
    m_caption->setWordWrap(true);
    m_caption->setContentsMargins(8, 4, 8, 4);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_graph, 1);
    layout->addWidget(m_caption);
    connect(m_graph, &GraphView::stateChosen, this, &StagePane::stateChosen);
}

void ConflictPane::reset()
{
    m_graph->setSelected({});
    m_graph->setHighlighted({});
    m_graph->setMessage({});
    m_caption->clear();
    draw({});
}

void ConflictPane::showState(std::optional<StateId> state)
{
    if (!m_scene || (state && raw(*state) >= m_scene->partition->nfa->size()))
        return;
    m_graph->setSelected(state);
    draw(state);
}

void ConflictPane::draw(std::optional<StateId> focus)
{
    if (!m_scene)
        return;
    using Drawn = std::pair<std::shared_ptr<const Figure>, QString>;
    m_job.start(
        [scene = *m_scene, focus](const Control& control) {
            ConflictPicture picture = conflictPicture(scene, focus, control);
            Layout layout = layOutAt(picture.diagram, picture.centres);
            return Drawn(
                std::make_shared<const Figure>(Figure{std::move(picture.diagram), std::move(layout)}),
                toQt(picture.caption));
        },
        [this, focus](const Drawn& drawn) {
            const auto& [figure, caption] = drawn;
            const bool empty = figure->diagram.nodes.empty();
            m_caption->setText(empty ? QString() : caption);
            if (empty)
                m_graph->setMessage(caption);
            else if (!m_graph->figure() || m_graph->figure()->diagram != figure->diagram)
                m_graph->setFigure(figure);
            GraphItems around;
            for (const Diagram::Edge& edge : figure->diagram.edges)
                if (edge.from == focus || edge.to == focus)
                    around.edges.emplace(edge.from, edge.to);
            m_graph->setHighlighted(std::move(around));
        },
        [this](const Failure& failure) { m_graph->setMessage(failure.message); });
}

} // namespace automata
