#include "widgets/explosion/explosion_page.h"

#include "core/support/wording.h"
#include "widgets/charts/unit_axes.h"
#include "widgets/common/banner.h"
#include "widgets/common/controls.h"
#include "widgets/common/splitter.h"
#include "widgets/explosion/blame_pane.h"
#include "widgets/explosion/growth_pane.h"
#include "widgets/explosion/rule_list.h"
#include "widgets/explosion/sizes_pane.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSpinBox>
#include <QStackedWidget>
#include <QTabBar>

#include <algorithm>

namespace automata {
namespace {

constexpr int kPollMilliseconds = 200;
constexpr int kLeastBudgetWidth = 120;
constexpr int kFirstCount = 12;
constexpr int kLargestCount = 1000;
/// The page builds hundreds of automata, so its own limits are lower than the window's.
constexpr std::array kPageBudgets{Budget{10'000, 64 * kMiB}, Budget{100'000, 256 * kMiB}};

} // namespace

ExplosionPage::ExplosionPage(QWidget* parent)
    : Page(parent), m_rules(new RuleList), m_tabs(new QTabBar), m_stack(new QStackedWidget),
      m_panes{new SizesPane, new GrowthPane, new BlamePane}, m_count(new QSpinBox), m_limit(new QComboBox),
      m_activity(new PlainLabel({}, PlainLabel::Look::Muted)), m_stop(new QPushButton), m_banner(new Banner)
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(splitterOf("explosionSplitter", Qt::Horizontal, m_rules, makeResults(), 36));

    connect(&m_rules->model(), &RuleModel::edited, this, [this] {
        restart();
        emit sourceRequested(Source(*m_rules->model().source()));
    });
    connect(m_count, &QSpinBox::valueChanged, this, &ExplosionPage::restart);
    connect(m_limit, &QComboBox::currentIndexChanged, this, &ExplosionPage::restart);
    connect(m_tabs, &QTabBar::currentChanged, this, [this](int tab) {
        m_stack->setCurrentIndex(tab);
        resume();
    });
    connect(m_stop, &QPushButton::clicked, this, [this] {
        m_stopped = !m_stopped;
        m_stopped ? pause() : resume();
    });
    for (Job* job : {&m_rulesJob, &m_paneJob})
        connect(job, &Job::failed, this, [this](const QString& message) {
            m_banner->present(Banner::Tone::Warning, message);
            showActivity();
        });
    m_poll.setInterval(kPollMilliseconds);
    connect(&m_poll, &QTimer::timeout, this, [this] {
        if (m_study->version() != m_shownVersion)
            showFindings();
    });
    restart();
}

// An editor that loses the focus as the page goes would report its change to what is left of the page.
ExplosionPage::~ExplosionPage()
{
    m_rules->model().disconnect(this);
    m_count->disconnect(this);
}

QWidget* ExplosionPage::makeResults()
{
    m_tabs->setAccessibleName(tr("What to show"));
    m_tabs->setDrawBase(false);
    // Where room is short, the budget's text is cut and no tab is.
    m_tabs->setUsesScrollButtons(false);
    m_limit->setMinimumWidth(kLeastBudgetWidth);
    for (StudyPane* each : m_panes) {
        m_tabs->setTabToolTip(m_tabs->addTab(each->title()), each->explanation());
        m_stack->addWidget(each);
        connect(each, &StudyPane::partChanged, this, &ExplosionPage::resume);
        connect(each, &StudyPane::rulesChosen, m_rules, &RuleList::selectRules);
    }
    m_count->setAccessibleName(tr("The value of n"));
    m_count->setToolTip(tr("What {n} stands for in the patterns; the growth chart runs up to it"));
    m_count->setPrefix(tr("n = "));
    m_count->setRange(1, kLargestCount);
    m_count->setValue(kFirstCount);
    m_count->setKeyboardTracking(false);
    m_limit->setAccessibleName(tr("Budget"));
    m_limit->setToolTip(tr("Where each construction stops; never above the window's budget"));
    for (const Budget& each : kPageBudgets)
        m_limit->addItem(tr("Up to %1 states, %2")
                             .arg(toQt(withCommas(each.maxStates)), withoutZeros(sizeText(each.maxBytes))));
    m_limit->addItem(tr("The window's whole budget"));
    m_limit->setCurrentIndex(1);
    m_stop->setAccessibleName(tr("Stop or continue"));
    m_stop->setToolTip(tr("Stopping keeps what is known, and continuing goes on from there"));

    auto* header = new QHBoxLayout;
    header->addWidget(m_tabs);
    header->addStretch();
    for (QWidget* control : std::initializer_list<QWidget*>{m_activity, m_stop, m_count, m_limit})
        header->addWidget(control);
    auto* card = new Card;
    card->body()->addLayout(header);
    card->body()->addWidget(m_banner);
    card->body()->addWidget(m_stack, 1);
    return card;
}

void ExplosionPage::setSubject(const Subject& subject)
{
    const Budget before = budget();
    // While an edit made here does not load, the window's source stays the old one, and must not undo the
    // edit.
    const bool adopted = subject.source != m_subject.source && m_rules->model().adopt(subject.source);
    m_subject = {.source = subject.source, .budget = subject.budget, .threads = subject.threads};
    if (adopted || budget() != before)
        restart();
}

StudyPane& ExplosionPage::pane() const
{
    return *m_panes.at(m_tabs->currentIndex());
}

Budget ExplosionPage::budget() const
{
    const auto chosen = static_cast<std::size_t>(m_limit->currentIndex());
    const Budget own = chosen < kPageBudgets.size() ? kPageBudgets.at(chosen) : m_subject.budget;
    return own.cappedAt(m_subject.budget);
}

void ExplosionPage::restart()
{
    const std::shared_ptr<const Source> source = m_rules->model().source();
    const auto n = static_cast<std::size_t>(m_count->value());
    const auto study = std::make_shared<Study>(source, n, budget());
    if (m_study)
        study->inherit(*m_study);
    m_study = study;
    m_stopped = false;
    m_count->setVisible(isFamily(*source));
    for (StudyPane* each : m_panes)
        each->begin(source, n);
    resume();
}

void ExplosionPage::resume()
{
    m_stopped = false;
    m_banner->clear();
    if (std::ranges::none_of(m_rules->model().source()->rules, &Rule::enabled))
        m_banner->present(Banner::Tone::Info,
                          tr("Add a rule, or switch one on, to see how large its automata get."));
    if (!isVisible()) {
        pause();
        return;
    }
    for (const auto& [job, part] :
         {std::pair(&m_rulesJob, Study::Part::Rules), std::pair(&m_paneJob, pane().part())}) {
        job->setLimits(budget(), m_subject.threads);
        job->start(
            [study = m_study, wanted = part](const Control& control) {
                study->run(wanted, control.threads, control.stop);
                return true;
            },
            [this](bool) { showFindings(); });
    }
    m_poll.start();
    showFindings();
}

void ExplosionPage::pause()
{
    m_rulesJob.cancel();
    m_paneJob.cancel();
    showFindings();
}

void ExplosionPage::showFindings()
{
    m_shownVersion = m_study->version();
    Findings findings = m_study->findings();
    pane().present(findings);
    m_rules->model().setSizes(std::move(findings.rules));
    showActivity();
}

void ExplosionPage::showActivity()
{
    const bool busy = m_rulesJob.isBusy() || m_paneJob.isBusy();
    if (!busy)
        m_poll.stop();
    m_activity->setText(busy ? tr("Building…") : m_stopped ? tr("Stopped") : QString());
    m_stop->setText(m_stopped ? tr("Continue") : tr("Stop"));
    m_stop->setEnabled(busy || m_stopped);
}

void ExplosionPage::showEvent(QShowEvent* event)
{
    Page::showEvent(event);
    if (!m_stopped)
        resume();
}

void ExplosionPage::hideEvent(QHideEvent* event)
{
    Page::hideEvent(event);
    m_rulesJob.cancel();
    m_paneJob.cancel();
    m_poll.stop();
}

} // namespace automata
