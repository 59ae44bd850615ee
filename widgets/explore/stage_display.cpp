#include "widgets/explore/stage_display.h"

#include "widgets/common/splitter.h"
#include "widgets/common/table_view.h"
#include "widgets/explore/cdfa/cdfa_panes.h"
#include "widgets/explore/csdfa/csdfa_panes.h"
#include "widgets/explore/pieces_pane.h"
#include "widgets/explore/stage_graph.h"
#include "widgets/explore/state_card.h"
#include "widgets/explore/word_bar.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>
#include <QTableView>

namespace automata {
namespace {

/// More states than anyone can tell apart when they are lit together.
constexpr std::size_t kMostLit = 4096;

/// The bar of tabs shows only when a stage adds a second one.
QTabWidget* tabsIn(Card* card, QWidget* first, const QString& title, const QString& name)
{
    auto* tabs = new QTabWidget;
    tabs->setDocumentMode(true);
    tabs->setTabBarAutoHide(true);
    tabs->tabBar()->setDrawBase(false);
    tabs->tabBar()->setAccessibleName(name);
    tabs->setAccessibleName(name);
    tabs->addTab(first, title);
    card->body()->addWidget(tabs, 1);
    return tabs;
}

/// How to read the table of a stage.
QString legendOf(Stage stage)
{
    if (stage == Stage::Tree)
        return StageDisplay::tr(
            "A row for each part of the pattern, with the numbers of the parts that it is made of.");
    QStringList sentences{
        StageDisplay::tr("A row for each state: → marks the initial one, and * an accepting one. Under a "
                         "symbol or a class is where it leads; [^ab] is any symbol but a and b.")};
    if (stage == Stage::Sfa || stage == Stage::Nsfa)
        sentences << StageDisplay::tr(
            "Under “q ↦” is where the row’s mapping sends the state q; · is the dead state, and ∅ no state.");
    else if (stage == Stage::Thompson || stage == Stage::Glushkov)
        sentences << StageDisplay::tr("∅ is no state, and an ε-edge reads no symbol.");
    else if (stage == Stage::Cdfa)
        sentences << StageDisplay::tr(
            "Of the states that a c-DFA is sent to, it keeps the one with the highest priority; – is none.");
    else if (stage == Stage::Delta)
        sentences << StageDisplay::tr("· is not stored, but inherited from the state before.");
    else if (stage == Stage::Csdfa)
        sentences << StageDisplay::tr(
            "– is no edge: a search ends there. “Ends” lists the segments that the state accepts.");
    return sentences.join('\n');
}

} // namespace

StageDisplay::StageDisplay(QWidget* parent)
    : QWidget(parent), m_graph(new StageGraph), m_table(new TableView), m_card(new StateCard),
      m_pieces(new PiecesPane), m_word(new WordBar)
{
    m_table->setAccessibleName(tr("Table of the stage"));
    arrange();

    connect(m_graph->graph(), &GraphView::stateChosen, this,
            [this](StateId state) { select(m_graph->isCurrent() ? std::optional(state) : std::nullopt); });
    connect(m_graph->graph(), &GraphView::selectionCleared, this, [this] { select(std::nullopt); });
    connect(m_table, &TableView::stateChosen, this, &StageDisplay::select);
    connect(m_card, &StateCard::wordOffered, m_word, &WordBar::setWord);
    connect(m_card, &StateCard::sourceRequested, this, [this] {
        if (m_source)
            emit sourceChosen(*m_source, std::vector(m_madeFrom));
    });
    connect(m_word, &WordBar::stepped, this, &StageDisplay::showStep);
    connect(m_word, &WordBar::wordChanged, this, [this] { m_pieces->present(m_sfa, m_word->word()); });
    connect(&m_viewJob, &Job::failed, this, &StageDisplay::showMessage);
    connect(&m_explainJob, &Job::failed, this,
            [this](const QString& message) { m_card->present({{}, {message.toStdString()}}); });
}

/// Tab follows the order in which widgets join the display, so each card is filled before it joins.
void StageDisplay::arrange()
{
    auto* graphCard = new Card;
    auto* tableCard = new Card;
    const PaneHost::Places places{tabsIn(graphCard, m_graph, tr("Graph"), tr("Pictures of the stage")),
                                  tabsIn(tableCard, m_table, tr("Table"), tr("Tables of the stage")),
                                  graphCard->body()};
    for (const auto make : {makeCdfaPanes, makeCsdfaPanes})
        for (StagePane* pane : make(nullptr))
            adopt(pane, places);
    auto* left = new QWidget;
    auto* column = new QVBoxLayout(left);
    column->setContentsMargins({});
    column->addWidget(graphCard, 1);
    column->addWidget(m_pieces, 1);
    auto* right = splitterOf("tableAndState", Qt::Vertical, tableCard, m_card, 52);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(splitterOf("graphAndTable", Qt::Horizontal, left, right, 65), 1);
    layout->addWidget(m_word);
}

void StageDisplay::adopt(StagePane* pane, const PaneHost::Places& places)
{
    m_panes.add(pane, places);
    connect(pane, &StagePane::stateChosen, this, &StageDisplay::select);
    connect(pane, &StagePane::viewReplaced, this, &StageDisplay::replaceView);
    connect(pane, &StagePane::wordOffered, m_word, &WordBar::setWord);
    connect(pane, &StagePane::spansMarked, this, &StageDisplay::spansMarked);
}

void StageDisplay::present(const Subject& subject, const Analysis& analysis, Stage stage,
                           std::vector<StateId> marked, std::optional<StateId> chosen)
{
    m_replaceJob.cancel();
    m_viewJob.start(
        [analysis, stage](const Control&) {
            const auto view = freedOffThread(viewOf(analysis, stage));
            return Shown{view, view ? view->table() : nullptr};
        },
        [this, subject, analysis, stage, chosen, marked = std::move(marked)](const Shown& shown) {
            if (!shown.view) {
                showMessage(tr("Nothing of the %1 was built.").arg(toQt(titleOf(stage))));
                return;
            }
            m_subject = subject;
            m_stage = stage;
            m_source = analysis.sourceOf(stage);
            m_sfa = stage == Stage::Sfa ? analysis.sfa : nullptr;
            m_panes.present(subject, analysis, stage);
            display(shown, chosen ? std::vector{*chosen} : marked);
            if (chosen)
                select(chosen);
        });
}

void StageDisplay::replaceView(std::shared_ptr<const StageView> view)
{
    // While the next stage is on its way, a pane can only speak of the last.
    if (!view || m_viewJob.isBusy())
        return;
    m_replaceJob.start(
        [view = freedOffThread(std::move(view))](const Control&) { return Shown{view, view->table()}; },
        [this](const Shown& shown) { display(shown, {}); });
}

void StageDisplay::showMessage(const QString& message)
{
    m_viewJob.cancel();
    m_replaceJob.cancel();
    m_sfa.reset();
    m_panes.dismiss();
    display({}, {});
    m_graph->setMessage(message);
}

void StageDisplay::display(const Shown& shown, const std::vector<StateId>& marked)
{
    m_view = shown.view;
    m_table->setTable(shown.table);
    for (QHeaderView* header : {m_table->grid()->horizontalHeader(), m_table->grid()->verticalHeader()})
        header->setToolTip(plainToolTip(legendOf(m_stage)));
    m_graph->setView(m_view, marked.empty() ? kStart : marked.front());
    select(std::nullopt);
    m_holdsLight = !marked.empty();
    light(marked);
    m_word->setCuttable(m_sfa != nullptr);
    m_word->setView(m_view, m_subject.language ? m_subject.language->unit() : Unit::Character,
                    m_subject.budget);
    m_pieces->present(m_sfa, m_word->word());
}

void StageDisplay::setOutdated(bool outdated)
{
    m_outdated = outdated;
    if (outdated)
        m_linkJob.cancel();
}

void StageDisplay::select(std::optional<StateId> state)
{
    if (!m_view)
        state.reset();
    m_selected = state;
    m_graph->graph()->setSelected(state);
    m_table->selectState(state);
    m_panes.showState(state);
    m_explainJob.cancel();
    if (!state) {
        markSpansOf({});
        m_card->present(
            m_view ? Explanation{titleOf(m_stage),
                                 {m_view->summary(), "",
                                  (m_stage == Stage::Tree ? tr("Choose a node to have it explained.")
                                                          : tr("Choose a state to have it explained."))
                                      .toStdString()}}
                   : Explanation());
        return;
    }
    m_graph->centreOn(*state);
    markSpansOf({*state});
    m_explainJob.start(
        [view = m_view, state = *state](const Control& control) {
            std::vector<StateId> sources = view->madeFrom(state);
            sources.resize(std::min(sources.size(), kMostLit));
            return std::pair(view->explain(state, control), std::move(sources));
        },
        [this](const std::pair<Explanation, std::vector<StateId>>& found) {
            m_madeFrom = found.second;
            m_card->present(found.first, m_subject.language->unit(),
                            m_madeFrom.empty() ? std::nullopt : m_source);
        });
}

void StageDisplay::pointAt(std::size_t offset)
{
    const auto figure = m_graph->graph()->figure();
    if (!m_view || !figure || m_outdated || !m_graph->isCurrent())
        return;
    m_linkJob.start(
        [view = m_view, figure, offset](const Control& control) {
            return statesAt(*view, figure->diagram, PatternId{0}, offset, control);
        },
        [this](const std::vector<StateId>& states) {
            if (states.empty())
                return;
            m_holdsLight = true;
            light(states);
            markSpansOf(states);
        });
}

void StageDisplay::showStep(const Trace::Step& step, bool moved)
{
    m_panes.showStep(m_word->word().symbols, m_word->position());
    if (m_holdsLight && !moved)
        return;
    m_holdsLight = false;
    light(step.active, step.taken);
    if (!moved)
        return;
    markSpansOf(step.active);
    if (!step.active.empty())
        m_graph->bringIn(step.active.back());
}

void StageDisplay::light(const std::vector<StateId>& states, const std::vector<Link>& edges)
{
    m_graph->graph()->setHighlighted({{states.begin(), states.end()}, {edges.begin(), edges.end()}});
    m_table->markStates(states);
}

void StageDisplay::markSpansOf(std::vector<StateId> states)
{
    m_linkJob.cancel();
    if (m_outdated)
        return;
    if (states.empty() || !m_view) {
        emit spansMarked({});
        return;
    }
    m_linkJob.start(
        [view = m_view, states = std::move(states)](const Control& control) {
            std::vector<Origin> spans;
            for (const StateId state : states) {
                control.check();
                for (const Origin& origin : view->spans(state))
                    if (spans.size() < kMostLit)
                        spans.push_back(origin);
            }
            return spans;
        },
        [this](const std::vector<Origin>& spans) { emit spansMarked(spans); });
}

} // namespace automata
