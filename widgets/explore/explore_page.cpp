#include "widgets/explore/explore_page.h"

#include "core/support/wording.h"
#include "widgets/common/strings.h"
#include "widgets/explore/budget_banner.h"
#include "widgets/explore/stage_builder.h"
#include "widgets/explore/stage_display.h"
#include "widgets/explore/stage_graph.h"
#include "widgets/explore/stage_strip.h"

#include <QHideEvent>
#include <QTimer>
#include <QVBoxLayout>

#include <utility>

namespace automata {
namespace {

constexpr int kTickMs = 100;
/// How long the last picture stands in for one that is being built.
constexpr int kPatienceMs = 400;
constexpr int kOtherStagesMs = 3000;

} // namespace

ExplorePage::ExplorePage(QWidget* parent)
    : Page(parent), m_builder(new StageBuilder(this)), m_strip(new StageStrip), m_banner(new BudgetBanner),
      m_display(new StageDisplay), m_ticker(new QTimer(this))
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_strip);
    layout->addWidget(m_banner);
    layout->addWidget(m_display, 1);
    m_ticker->setInterval(kTickMs);

    connect(m_builder, &StageBuilder::changed, this, &ExplorePage::refresh);
    connect(m_ticker, &QTimer::timeout, this, &ExplorePage::tick);
    connect(m_strip, &StageStrip::stageChosen, this, &ExplorePage::setStage);
    connect(m_banner, &BudgetBanner::stageChosen, this, &ExplorePage::setStage);
    connect(m_banner, &BudgetBanner::budgetRequested, this, &Page::budgetRequested);
    connect(m_display, &StageDisplay::spansMarked, this, &Page::spansMarked);
    connect(m_display, &StageDisplay::sourceChosen, this,
            [this](Stage source, const std::vector<StateId>& states) {
                m_stage = source;
                awaitStage();
                m_marked = states;
                m_builder->want(source);
            });
    awaitStage();
    m_builder->want(m_stage);
    m_display->showMessage(tr("Type a pattern above, or choose one from the Examples menu."));
}

void ExplorePage::setSubject(const Subject& subject)
{
    m_subject = subject;
    awaitStage();
    m_builder->setSubject(subject);
}

void ExplorePage::setStage(Stage stage)
{
    if (std::exchange(m_stage, stage) == stage)
        return;
    awaitStage();
    m_builder->want(stage);
}

void ExplorePage::showMappingOf(std::string text)
{
    m_stage = Stage::Sfa;
    awaitStage();
    m_wantedText = std::move(text);
    m_builder->want(m_stage);
    refresh();
}

void ExplorePage::setStale(bool stale)
{
    m_stale = stale;
    updateDimming();
}

bool ExplorePage::isSettled() const
{
    return Page::isSettled() && (!m_subject.language || m_presented) &&
           (m_builder->isIdle() || m_waiting.hasExpired(kOtherStagesMs));
}

const Analysis& ExplorePage::analysis() const
{
    return m_builder->analysis();
}

void ExplorePage::showEvent(QShowEvent*)
{
    m_builder->setPaused(false);
}

void ExplorePage::hideEvent(QHideEvent* event)
{
    if (!event->spontaneous())
        m_builder->setPaused(true);
}

void ExplorePage::awaitStage()
{
    m_presented = false;
    m_marked.clear();
    m_wantedText.reset();
    m_waiting.start();
    m_strip->setStage(m_stage);
    updateDimming();
}

void ExplorePage::updateDimming()
{
    m_display->stageGraph()->graph()->setDimmed(m_stale);
    m_display->setOutdated(m_stale || !m_presented);
}

void ExplorePage::refresh()
{
    m_strip->showSizes(*m_builder);
    if (m_builder->isIdle())
        m_ticker->stop();
    else if (!m_ticker->isActive())
        m_ticker->start();
    if (m_presented || !m_builder->isFinished(m_stage))
        return;
    m_presented = true;
    updateDimming();
    m_banner->showHalt(analysis(), m_stage, m_subject.budget);
    std::optional<StateId> chosen;
    if (const auto text = std::exchange(m_wantedText, std::nullopt)) {
        const auto mapping = analysis().sfa ? analysis().sfa->mappingOf(*text) : std::nullopt;
        if (mapping)
            chosen = StateId{raw(*mapping)};
        emit mappingShown(mapping);
    }
    if (const QString error = m_builder->errorOf(m_stage); !error.isEmpty())
        m_display->showMessage(error);
    else
        m_display->present(m_subject, analysis(), m_stage, m_marked, chosen);
}

void ExplorePage::tick()
{
    m_strip->showSizes(*m_builder);
    if (m_presented || !m_waiting.hasExpired(kPatienceMs))
        return;
    m_banner->clear();
    for (std::optional stage = m_stage; stage; stage = analysis().sourceOf(*stage))
        if (const auto done = m_builder->progressOf(*stage))
            m_display->showMessage(
                tr("Building the %1…\n%2")
                    .arg(toQt(titleOf(*stage)), *done > 0 ? toQt(withCommas(*done)) : QString()));
}

} // namespace automata
