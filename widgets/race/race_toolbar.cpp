#include "widgets/race/race_toolbar.h"

#include "core/support/wording.h"
#include "widgets/common/controls.h"

#include <QBoxLayout>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>
#include <QShortcut>
#include <QTabBar>

#include <algorithm>

namespace automata {
namespace {

constexpr int kRaceBarSteps = 1000;

} // namespace

RaceToolbar::RaceToolbar(QWidget* parent)
    : QWidget(parent), m_tabs(new QTabBar), m_start(new QPushButton),
      m_escape(new QShortcut(Qt::Key_Escape, this)), m_progress(new QProgressBar),
      m_pictures(new QPushButton(tr("Save &chart"))), m_export(new QPushButton(tr("Ex&port CSV…")))
{
    const QStringList titles{tr("Engines"), tr("Threads"), tr("Input size"), tr("SFA construction")};
    for (const Sweep each : allOf<Sweep>())
        m_tabs->setTabToolTip(m_tabs->addTab(titles.value(static_cast<int>(each))),
                              plainToolTip(introductionTo(each)));
    m_tabs->setAccessibleName(tr("What is compared"));
    m_tabs->setDrawBase(false);
    m_tabs->setUsesScrollButtons(false);
    m_start->setObjectName("startRace");
    m_start->setDefault(true);
    m_progress->setAccessibleName(tr("Progress of the race"));
    m_progress->setRange(0, kRaceBarSteps);
    m_pictures->setObjectName("saveRaceChart");
    m_pictures->setMenu(new QMenu(m_pictures));
    m_pictures->setToolTip(tr("Save a chart as a PNG or SVG picture"));
    m_export->setToolTip(tr("Save the measurements as a table for a spreadsheet"));

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_tabs);
    row->addSpacing(12);
    row->addWidget(m_start);
    row->addWidget(m_progress, 1);
    row->addStretch();
    row->addWidget(m_pictures);
    row->addWidget(m_export);

    connect(m_tabs, &QTabBar::currentChanged, this, &RaceToolbar::sweepChanged);
    connect(m_start, &QPushButton::clicked, this, [this] {
        if (m_escape->isEnabled())
            emit stopRequested();
        else
            emit startRequested();
    });
    connect(m_escape, &QShortcut::activated, this, &RaceToolbar::stopRequested);
    connect(m_export, &QPushButton::clicked, this, &RaceToolbar::csvRequested);
}

QString RaceToolbar::introductionTo(Sweep sweep)
{
    const QStringList sentences{
        tr("This race runs the chosen engines one after another on the input, to compare their "
           "throughput (bytes a second), build time, memory and answers."),
        tr("This race runs each engine on more and more threads, to show its speed-up: how many times "
           "as fast it is as on one. Past the number of cores, no more can be gained."),
        tr("This race runs each engine on longer and longer beginnings of the input, to find the "
           "size "
           "from which building its automaton pays off."),
        tr("This race builds this pattern's simultaneous automaton (SFA) in seven ways, from a linear "
           "search through fingerprints and hashing to parallel and transposed construction.")};
    return sentences.value(static_cast<int>(sweep));
}

Sweep RaceToolbar::sweep() const
{
    return static_cast<Sweep>(m_tabs->currentIndex());
}

void RaceToolbar::setSweep(Sweep sweep)
{
    m_tabs->setCurrentIndex(static_cast<int>(sweep));
}

void RaceToolbar::setState(State state)
{
    const bool running = state == State::Running;
    m_start->setText(running ? tr("&Stop") : tr("&Start"));
    m_start->setToolTip(running ? tr("Stop the race and keep what it has measured (Esc)") : QString());
    m_start->setEnabled(state != State::Unready);
    m_escape->setEnabled(running);
    m_progress->setVisible(running);
}

void RaceToolbar::showProgress(const RaceStep& step, const Progress& progress)
{
    const std::uint64_t done = progress.done();
    const std::uint64_t expected = progress.expected;
    const bool bytes = step.counts == RaceStep::Counts::Bytes;
    const double within =
        bytes && expected > 0 ? std::min(static_cast<double>(done) / static_cast<double>(expected), 1.0) : 0;
    const double share = (static_cast<double>(step.done) + within) / static_cast<double>(step.total);
    m_progress->setValue(static_cast<int>(std::min(share, 1.0) * kRaceBarSteps));
    m_progress->setFormat(toQt(step.title + (bytes || done == 0 ? "" : ", " + counted(done, "state"))));
}

void RaceToolbar::offerSaving(const QList<QAction*>& charts)
{
    m_pictures->menu()->clear();
    m_pictures->menu()->addActions(charts);
    m_pictures->setEnabled(!charts.isEmpty());
    m_export->setEnabled(!charts.isEmpty());
}

} // namespace automata
