#include "widgets/race/race_page.h"

#include "core/match/load_for.h"
#include "core/race/race_input.h"
#include "core/race/race_report.h"
#include "core/race/standings.h"
#include "core/support/wording.h"
#include "widgets/common/banner.h"
#include "widgets/common/job.h"
#include "widgets/common/save_file.h"
#include "widgets/generate/generate_dialog.h"
#include "widgets/race/race_pane.h"
#include "widgets/race/race_setup.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QProgressBar>
#include <QPushButton>
#include <QTabBar>
#include <QTimer>

#include <algorithm>
#include <utility>

namespace automata {
namespace {

constexpr int kRaceBarSteps = 1000;
constexpr int kRaceTickMilliseconds = 125;
constexpr int kTicksBetweenCharts = 8;

Input raceInput(const Subject& subject, const std::filesystem::path& path, const RaceOptions& options,
                const Control& control)
{
    if (options.sweep == Sweep::Construction)
        return {};
    return path.empty() ? madeUpInput(*subject.language, options.match.mode, kUsualRaceSize, control)
                        : openInput(path, {}, control);
}

} // namespace

struct RacePage::News {
    RaceResults results;
    RaceStep step;
    std::string input;
};

RacePage::RacePage(QWidget* parent)
    : Page(parent), m_job(new Job(this)), m_setup(new RaceSetup), m_tabs(new QTabBar),
      m_panes(new QStackedWidget), m_start(new QPushButton), m_export(new QPushButton(tr("Export CSV…"))),
      m_progress(new QProgressBar), m_banner(new Banner), m_timer(new QTimer(this))
{
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->addWidget(m_setup);
    layout->addWidget(makeResultsCard(), 1);

    m_timer->setInterval(kRaceTickMilliseconds);
    connect(m_timer, &QTimer::timeout, this, &RacePage::showProgress);
    connect(m_start, &QPushButton::clicked, this, [this] { m_job->isBusy() ? stop() : start(); });
    connect(m_export, &QPushButton::clicked, this, &RacePage::exportCsv);
    connect(m_tabs, &QTabBar::currentChanged, this, [this](int tab) {
        m_panes->setCurrentIndex(tab);
        m_setup->setSweep(sweep());
        showState();
    });
    connect(m_setup, &RaceSetup::modeChanged, this, &RacePage::forgetScans);
    connect(m_setup, &RaceSetup::openRequested, this, &RacePage::askForFile);
    connect(m_setup, &RaceSetup::makeRequested, this, &RacePage::askForTestInput);
    connect(m_setup, &RaceSetup::forgetRequested, this, [this] { openInputs({}); });
    connect(m_job, &Job::busyChanged, this, &RacePage::showState);
    connect(m_job, &Job::failed, this,
            [this](const QString& message) { m_notes.at(raw(m_running)).failure = message; });
    showState();
}

QWidget* RacePage::makeResultsCard()
{
    const std::array<std::pair<QString, QString>, Names<Sweep>::list.size()> texts{{
        {tr("Engines"),
         tr("Press Start to run the chosen engines one after another on the input, and to compare "
            "their throughput, build time, memory and answers.")},
        {tr("Threads"), tr("Press Start to run each engine on more and more threads, and to see its speed-up "
                           "curve. Past the number of cores, no more can be gained.")},
        {tr("Input size"),
         tr("Press Start to run each engine on longer and longer beginnings of the input, and "
            "to find the size from which building its automaton pays off.")},
        {tr("SFA construction"),
         tr("Press Start to build this pattern's SFA in seven ways, from a linear search "
            "through fingerprints and hashing to parallel and transposed construction.")},
    }};
    for (const Sweep each : allOf<Sweep>()) {
        m_tabs->addTab(texts.at(raw(each)).first);
        m_panes->addWidget(new RacePane(each, texts.at(raw(each)).second));
    }
    m_tabs->setAccessibleName(tr("What is compared"));
    m_tabs->setDrawBase(false);
    m_tabs->setUsesScrollButtons(false);
    m_start->setObjectName("startRace");
    m_start->setDefault(true);
    m_progress->setAccessibleName(tr("Progress of the race"));
    m_progress->setRange(0, kRaceBarSteps);

    auto* header = new QHBoxLayout;
    header->addWidget(m_tabs);
    header->addSpacing(12);
    header->addWidget(m_start);
    header->addWidget(m_progress, 1);
    header->addStretch();
    header->addWidget(m_export);
    auto* card = new Card;
    card->body()->addLayout(header);
    card->body()->addWidget(m_banner);
    card->body()->addWidget(m_panes, 1);
    return card;
}

Sweep RacePage::sweep() const
{
    return static_cast<Sweep>(m_tabs->currentIndex());
}

RacePane& RacePage::pane(Sweep which) const
{
    return *static_cast<RacePane*>(m_panes->widget(static_cast<int>(which)));
}

const RaceResults& RacePage::results() const
{
    return pane(sweep()).results();
}

void RacePage::setSweep(Sweep sweep)
{
    m_tabs->setCurrentIndex(static_cast<int>(sweep));
}

void RacePage::setSubject(const Subject& subject)
{
    const bool goalChanged = !m_subject.language || subject.options.search != m_subject.options.search;
    m_subject = subject;
    m_job->cancel();
    pane(Sweep::Construction).clear();
    m_notes = {};
    if (goalChanged)
        m_setup->setMode(subject.options.search ? Mode::Lines : Mode::Whole);
    forgetScans();
}

void RacePage::setStale(bool stale)
{
    m_stale = stale;
    showState();
}

void RacePage::openInputs(const QStringList& paths)
{
    m_path = paths.value(0);
    m_setup->showInput(m_path);
    forgetScans();
}

void RacePage::shareInputs(const QStringList& paths)
{
    const auto file =
        std::ranges::find_if(paths, [](const QString& path) { return QFileInfo(path).isFile(); });
    if (file != paths.end())
        openInputs({*file});
}

void RacePage::forgetScans()
{
    if (m_running != Sweep::Construction)
        m_job->cancel();
    for (const Sweep each : {Sweep::Engines, Sweep::Threads, Sweep::Size}) {
        pane(each).clear();
        m_notes.at(raw(each)) = {};
    }
    showState();
}

void RacePage::start()
{
    RaceOptions options = m_setup->options();
    if (!m_subject.language)
        return;
    if (options.engines.empty() && options.sweep != Sweep::Construction) {
        m_banner->present(Banner::Tone::Info, tr("Choose at least one engine."));
        return;
    }
    stop();
    options.match.nfa = m_subject.options.nfa;
    options.match.construction = m_subject.options.construction;
    options.search = m_subject.options.search;
    m_running = options.sweep;
    m_step = {tr("Preparing the input").toStdString(), RaceStep::Counts::Bytes};
    m_notes.at(raw(m_running)) = {};
    pane(m_running).clear();
    m_job->setLimits(m_subject.budget, m_subject.threads);
    m_job->stream<News>(
        [subject = m_subject, path = toPath(m_path), options](const Control& control, const auto& publish) {
            const Input input = raceInput(subject, path, options, control);
            const std::string about = input.text
                                          ? printable(std::filesystem::path(input.name).filename().string()) +
                                                ", " + sizeText(input.text->size())
                                          : "";
            const auto language =
                input.records.empty() ? subject.language : loadFor(*subject.source, input, control);
            const auto observer = [&](const RaceResults& soFar, const RaceStep& step) {
                publish(News{soFar, step, about});
            };
            observer(runRace(language, input, options, control, observer), {.done = 1});
        },
        [this](News news) { takeNews(std::move(news)); });
}

void RacePage::stop()
{
    if (!m_job->isBusy())
        return;
    m_notes.at(raw(m_running)).stopped = true;
    m_job->cancel();
}

void RacePage::takeNews(News news)
{
    m_step = std::move(news.step);
    m_notes.at(raw(m_running)).input = toQt(news.input);
    const RaceResults& drawn = pane(m_running).results();
    if (news.results.laps.size() + news.results.rungs.size() > drawn.laps.size() + drawn.rungs.size())
        m_undrawn = std::move(news.results);
}

void RacePage::askForFile()
{
    const QString path =
        QFileDialog::getOpenFileName(this, tr("Open a File to Race On"), QFileInfo(m_path).path());
    if (!path.isEmpty())
        openInputs({path});
}

void RacePage::askForTestInput()
{
    auto* dialog = new GenerateDialog(m_subject, this);
    dialog->setKind(m_setup->options().match.mode == Mode::Whole ? TextKind::Word : TextKind::Planted);
    connect(dialog, &GenerateDialog::generated, this, [this](const QString& path, const QString& notice) {
        openInputs({path});
        if (!notice.isEmpty())
            m_banner->present(Banner::Tone::Info, notice);
    });
    dialog->open();
}

void RacePage::exportCsv()
{
    const std::string csv = raceCsv(results());
    const QString path = askWhereToSave(this, "race-" + toQt(nameOf(sweep())) + ".csv", tr("CSV (*.csv)"));
    if (!path.isEmpty())
        saveFile(this, path, csv);
}

void RacePage::showState()
{
    const bool busy = m_job->isBusy();
    const bool ready = m_subject.language && !m_stale;
    m_start->setText(busy ? tr("&Stop") : tr("&Start"));
    m_start->setEnabled(busy || ready);
    m_setup->allowMaking(ready);
    m_progress->setVisible(busy);
    busy ? m_timer->start() : m_timer->stop();
    showProgress();
    m_export->setEnabled(!results().empty());
    showConclusions();
}

void RacePage::showConclusions()
{
    const Notes& notes = m_notes.at(raw(sweep()));
    const RaceResults& shown = results();
    if (!notes.failure.isEmpty()) {
        m_banner->present(Banner::Tone::Error, notes.failure);
        return;
    }
    if (shown.empty() || (m_job->isBusy() && m_running == sweep())) {
        m_banner->clear();
        return;
    }
    QStringList sentences;
    if (notes.stopped)
        sentences << tr("Stopped before the end.");
    if (!notes.input.isEmpty())
        sentences << tr("Input: %1.").arg(notes.input);
    for (const std::string& sentence : conclusions(shown))
        sentences << toQt(sentence);
    const QString text = sentences.join(' ');
    const auto countLines = [this] {
        m_setup->setMode(Mode::Lines);
        start();
    };
    if (!answersAgree(shown))
        m_banner->present(Banner::Tone::Error, text);
    else if (std::ranges::any_of(shown.laps, &Lap::diedEarly))
        m_banner->present(Banner::Tone::Warning, text, {{tr("Count Matching Lines"), countLines}});
    else
        m_banner->present(Banner::Tone::Info, text);
}

void RacePage::showProgress()
{
    const auto progress = m_job->progress();
    if (m_undrawn && (!progress || ++m_ticks % kTicksBetweenCharts == 0))
        pane(m_running).setResults(*std::exchange(m_undrawn, std::nullopt));
    if (!progress)
        return;
    const std::uint64_t done = progress->done();
    const std::uint64_t expected = progress->expected;
    const bool bytes = m_step.counts == RaceStep::Counts::Bytes;
    const double within =
        bytes && expected > 0 ? std::min(static_cast<double>(done) / static_cast<double>(expected), 1.0) : 0;
    const double share = (static_cast<double>(m_step.done) + within) / static_cast<double>(m_step.total);
    m_progress->setValue(static_cast<int>(std::min(share, 1.0) * kRaceBarSteps));
    m_progress->setFormat(toQt(m_step.title + (bytes || done == 0 ? "" : ", " + counted(done, "state"))));
}

} // namespace automata
