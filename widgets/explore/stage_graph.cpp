#include "widgets/explore/stage_graph.h"

#include "core/support/wording.h"
#include "widgets/common/controls.h"
#include "widgets/common/elided_label.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QToolButton>

#include <algorithm>
#include <utility>

namespace automata {

StageGraph::StageGraph(QWidget* parent)
    : QWidget(parent), m_graph(new GraphView), m_note(new ElidedLabel(PlainLabel::Look::Muted)),
      m_dead(new QCheckBox(tr("Dead state")))
{
    m_note->setContentsMargins(4, 0, 0, 0);
    m_dead->setToolTip(tr("Also draw the state from which no word is accepted (Ctrl+D)"));
    auto* zoomOut = toolButton("−", tr("Zoom out (−)"));
    auto* zoomIn = toolButton("+", tr("Zoom in (+)"));
    auto* fit = toolButton(tr("Fit"), tr("Show the whole graph (0)"));
    auto* controls = new QHBoxLayout;
    controls->addWidget(m_note, 1);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_dead, zoomOut, zoomIn, fit})
        controls->addWidget(widget);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(m_graph, 1);
    layout->addLayout(controls);

    connect(zoomOut, &QToolButton::clicked, this, [this] { m_graph->zoomBy(1 / 1.4); });
    connect(zoomIn, &QToolButton::clicked, this, [this] { m_graph->zoomBy(1.4); });
    connect(fit, &QToolButton::clicked, m_graph, &GraphView::fit);
    connect(m_dead, &QCheckBox::toggled, this, [this](bool shown) {
        m_options.showDead = shown;
        redraw();
        emit showsDeadChanged(shown);
    });
    connect(m_graph, &GraphView::figureChanged, this, &StageGraph::describe);
    connect(&m_job, &Job::failed, m_graph, &GraphView::setMessage);
}

void StageGraph::setView(std::shared_ptr<const StageView> view, StateId focus)
{
    m_view = std::move(view);
    m_options.focus = focus;
    m_current = false;
    redraw();
}

void StageGraph::setMessage(const QString& message)
{
    m_job.cancel();
    m_view.reset();
    m_graph->setMessage(message);
}

void StageGraph::centreOn(StateId state)
{
    const auto& figure = m_graph->figure();
    if (std::exchange(m_options.focus, state) != state &&
        (m_job.isBusy() || (figure && figure->diagram.omitted > 0)))
        redraw();
    else
        m_graph->reveal(state);
}

void StageGraph::bringIn(StateId state)
{
    if (!m_job.isBusy() && m_graph->positionOf(state))
        m_graph->reveal(state);
    else
        centreOn(state);
}

void StageGraph::setShowsDead(bool shown)
{
    m_dead->setChecked(shown);
}

void StageGraph::redraw()
{
    if (!m_view)
        return;
    m_job.start(
        [view = m_view, options = m_options, old = m_graph->figure()](const Control& control) {
            Diagram diagram = view->diagram(options, control);
            return old && old->diagram == diagram ? old : figureOf(std::move(diagram), control);
        },
        [this](std::shared_ptr<const Figure> figure) {
            m_current = true;
            m_graph->setFigure(std::move(figure));
        });
}

void StageGraph::describe()
{
    QString note;
    bool hasDead = false;
    if (const auto& figure = m_graph->figure()) {
        const Diagram& diagram = figure->diagram;
        hasDead = !diagram.hiddenDead.empty();
        if (diagram.omitted > 0)
            note = tr("%1 of %2 shown. Choose a dashed one, or a table row, to move there.")
                       .arg(diagram.nodes.size())
                       .arg(toQt(withCommas(diagram.nodes.size() + diagram.omitted)));
        else if (std::ranges::any_of(diagram.nodes, &Diagram::Node::frontier))
            note = tr("Dashed states have edges that were not built.");
        else if (diagram.nodes.size() > 40)
            note = tr("Choose a state or turn the wheel to zoom in; drag to move.");
    }
    m_note->setText(note);
    m_dead->setEnabled(hasDead || m_dead->isChecked() || m_dead->hasFocus());
}

} // namespace automata
