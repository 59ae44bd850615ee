#include "widgets/race/race_page.h"

#include "core/match/load_for.h"
#include "core/race/race_input.h"
#include "core/race/race_report.h"
#include "core/race/standings.h"
#include "core/support/wording.h"
#include "widgets/common/banner.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/job.h"
#include "widgets/common/save_file.h"
#include "widgets/generate/generate_dialog.h"
#include "widgets/race/race_pane.h"
#include "widgets/race/race_setup.h"
#include "widgets/race/race_toolbar.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QTimer>

#include <algorithm>
#include <utility>

namespace automata {
namespace {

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
    : Page(parent), m_job(new Job(this)), m_setup(new RaceSetup), m_toolbar(new RaceToolbar),
      m_panes(new QStackedWidget), m_banner(new Banner), m_timer(new QTimer(this))
{
    for (const Sweep each : allOf<Sweep>())
        m_panes->addWidget(new RacePane(each, RaceToolbar::introductionTo(each)));
    auto* card = new Card;
    card->body()->addWidget(m_toolbar);
    card->body()->addWidget(m_banner);
    card->body()->addWidget(m_panes, 1);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->addWidget(m_setup);
    layout->addWidget(card, 1);

    m_timer->setInterval(kRaceTickMilliseconds);
    connect(m_timer, &QTimer::timeout, this, &RacePage::showProgress);
    connect(m_toolbar, &RaceToolbar::startRequested, this, &RacePage::start);
    connect(m_toolbar, &RaceToolbar::stopRequested, this, &RacePage::stop);
    connect(m_toolbar, &RaceToolbar::csvRequested, this, &RacePage::exportCsv);
    connect(m_toolbar, &RaceToolbar::sweepChanged, this, [this] {
        m_panes->setCurrentWidget(&pane(sweep()));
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

Sweep RacePage::sweep() const
{
    return m_toolbar->sweep();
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
    m_toolbar->setSweep(sweep);
}

void RacePage::setSubject(const Subject& subject)
{
    // A file that came before the first subject has brought its mode.
    const bool goalChanged =
        m_subject.language ? subject.options.search != m_subject.options.search : m_path.isEmpty();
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
    takeFile(paths.value(0), paths.isEmpty() && !m_subject.options.search ? Mode::Whole : Mode::Lines);
}

void RacePage::takeFile(const QString& path, Mode suited)
{
    m_path = path;
    m_setup->suggestMode(suited);
    m_setup->showInput(m_path);
    forgetScans();
}

void RacePage::shareInputs(const QStringList& paths, Mode mode)
{
    const auto file =
        std::ranges::find_if(paths, [](const QString& path) { return QFileInfo(path).isFile(); });
    if (file != paths.end())
        takeFile(*file, mode);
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
    const QString path = askForOneFile(this, tr("Open a File to Race On"), FileKind::Inputs);
    if (!path.isEmpty())
        openInputs({path});
}

void RacePage::askForTestInput()
{
    auto* dialog = new GenerateDialog(m_subject, m_setup->options().match.mode, this);
    connect(dialog, &GenerateDialog::generated, this,
            [this, dialog](const QString& path, const QString& notice) {
                takeFile(path, dialog->recipe().kind == TextKind::Word ? Mode::Whole : Mode::Lines);
                if (!notice.isEmpty())
                    m_banner->present(Banner::Tone::Info, notice);
            });
    dialog->open();
}

void RacePage::exportCsv()
{
    askToSaveCsv(this, "race-" + toQt(nameOf(sweep())) + ".csv", raceCsv(results()));
}

void RacePage::showState()
{
    const bool busy = m_job->isBusy();
    const bool ready = m_subject.language && !m_stale;
    using State = RaceToolbar::State;
    m_toolbar->setState(busy ? State::Running : ready ? State::Ready : State::Unready);
    m_setup->allowMaking(ready);
    busy ? m_timer->start() : m_timer->stop();
    showProgress();
    m_toolbar->offerSaving(results().empty() ? QList<QAction*>() : pane(sweep()).saveActions());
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
    if (shown.empty() && m_stale) {
        m_banner->present(Banner::Tone::Warning, tr("The pattern has an error. Mend it to start a race."));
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
        m_banner->present(Banner::Tone::Warning, text, {{tr("Count matching lines"), countLines}});
    else
        m_banner->present(Banner::Tone::Info, text);
}

void RacePage::showProgress()
{
    const auto progress = m_job->progress();
    if (m_undrawn && (!progress || ++m_ticks % kTicksBetweenCharts == 0))
        pane(m_running).setResults(*std::exchange(m_undrawn, std::nullopt));
    if (progress)
        m_toolbar->showProgress(m_step, *progress);
}

} // namespace automata
