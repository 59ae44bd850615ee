#include "widgets/match/match_page.h"

#include "core/match/display/run_tables.h"
#include "widgets/common/banner.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/save_file.h"
#include "widgets/common/splitter.h"
#include "widgets/generate/generate_dialog.h"
#include "widgets/match/input_pane.h"
#include "widgets/match/match_browser.h"
#include "widgets/match/match_controls.h"
#include "widgets/match/match_welcome.h"
#include "widgets/match/run_details.h"
#include "widgets/match/run_pane.h"
#include "widgets/match/typed_text_edit.h"
#include "widgets/match/verdict_strip.h"

#include <QStackedWidget>
#include <QVBoxLayout>

#include <algorithm>
#include <utility>

namespace automata {
namespace {

/// The page is painted before the scan begins, so that the two do not compete.
constexpr int kFileDelayMilliseconds = 30;

} // namespace

MatchPage::MatchPage(QWidget* parent)
    : Page(parent), m_runner(new MatchRunner(this)), m_controls(new MatchControls), m_banner(new Banner),
      m_stack(new QStackedWidget), m_verdict(new VerdictStrip), m_runPane(new RunPane),
      m_details(new RunDetails), m_browser(new MatchBrowser), m_input(new InputPane)
{
    m_banner->setObjectName("matchBanner");
    arrange();
    wire();
}

void MatchPage::arrange()
{
    auto* welcome = new MatchWelcome;
    connect(welcome, &MatchWelcome::openRequested, this, &MatchPage::askForFiles);
    connect(welcome, &MatchWelcome::typingRequested, this, &MatchPage::startTyping);
    connect(welcome, &MatchWelcome::generateRequested, this, &MatchPage::askForTestInput);

    auto* results = new QWidget;
    auto* column = new QVBoxLayout(results);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(4);
    column->addWidget(m_verdict);
    // The outer one has no name, since a remembered position would not follow the mode.
    m_split = splitterOf({}, Qt::Vertical, splitterOf("matchRun", Qt::Horizontal, m_runPane, m_details, 68),
                         splitterOf("matchText", Qt::Horizontal, m_input, m_browser, 55), 50);
    connect(m_split, &QSplitter::splitterMoved, this, [this] { m_splitMoved = true; });
    column->addWidget(m_split, 1);
    m_stack->addWidget(welcome);
    m_stack->addWidget(results);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 2, 0, 0);
    layout->setSpacing(4);
    layout->addWidget(m_controls);
    layout->addWidget(m_banner);
    layout->addWidget(m_stack, 1);
}

void MatchPage::wire()
{
    connect(m_runner, &MatchRunner::frame, this, &MatchPage::showFrame);
    connect(m_controls, &MatchControls::changed, this, &MatchPage::restart);
    connect(m_controls, &MatchControls::runRequested, this, &MatchPage::reopen);
    connect(m_controls, &MatchControls::cancelRequested, m_runner, &MatchRunner::cancel);
    connect(m_input, &InputPane::openRequested, this, &MatchPage::askForFiles);
    connect(m_input, &InputPane::typingRequested, this, &MatchPage::startTyping);
    connect(m_input, &InputPane::generateRequested, this, &MatchPage::askForTestInput);
    connect(m_input, &InputPane::textEdited, this, &MatchPage::restart);
    connect(m_input, &InputPane::readingChanged, this, &MatchPage::reopen);
    connect(m_input, &InputPane::scrolledTo, m_browser, &MatchBrowser::cover);
    connect(m_browser, &MatchBrowser::listChanged, m_input, &InputPane::setMatches);
    connect(m_browser, &MatchBrowser::matchChosen, this,
            [this](const Match& match) { m_input->focusOn(TextMarks::rangeOf(match)); });
    connect(m_browser, &MatchBrowser::failed, this, [this](const QString& message) {
        m_banner->present(Banner::Tone::Error, message, {{tr("Run again"), [this] { reopen(); }}});
    });
    connect(m_runPane, &RunPane::nodeChosen, this, [this](std::size_t node) {
        m_chosenNode = node;
        showNode(node);
        m_details->bringUp(RunDetails::Tab::Chunk);
        if (m_input->isTyped())
            m_input->focusOn({m_runPane->tree().nodes[node].begin, m_runPane->tree().nodes[node].end});
    });
    connect(m_details, &RunDetails::patternCountsRequested, this, [this] {
        m_perPattern = true;
        restart();
    });
    // Queued, since showing a file replaces the table that was clicked.
    connect(
        m_details, &RunDetails::fileChosen, this,
        [this](std::size_t index) {
            m_chosenFile = index;
            m_shown.clear();
            showFrame();
        },
        Qt::QueuedConnection);
}

void MatchPage::setSubject(const Subject& subject)
{
    const Subject before = std::exchange(m_subject, subject);
    {
        const QSignalBlocker quiet(m_controls);
        if (!before.language || before.options.search != subject.options.search)
            m_controls->setMode(subject.options.search ? Mode::Spans : Mode::Whole);
        if (!before.language || before.threads != subject.threads)
            m_controls->setThreads(subject.threads);
    }
    restart();
}

void MatchPage::setStale(bool stale)
{
    if (std::exchange(m_stale, stale) != stale)
        advise(shownRun());
}

bool MatchPage::isSettled() const
{
    return !m_runner->isRunning() && Page::isSettled();
}

void MatchPage::openInputs(const QStringList& paths)
{
    if (paths.size() > kMostFiles)
        m_banner->present(Banner::Tone::Error,
                          tr("The window matches up to %1 files at once, and these are %2. The command "
                             "“automata match” takes any number.")
                              .arg(kMostFiles)
                              .arg(paths.size()));
    if (paths.isEmpty() || paths.size() > kMostFiles)
        return;
    m_files.clear();
    m_notice.clear();
    for (const QString& path : paths)
        m_files.push_back({toPath(path)});
    m_chosenFile.reset();
    m_chosenNode.reset();
    m_perPattern = false;
    m_input->setTyped(false);
    m_controls->setTyped(false);
    m_details->bringUp(RunDetails::Tab::Plan);
    m_stack->setCurrentIndex(1);
    {
        // An encoding was chosen for other files.
        const QSignalBlocker quiet(m_input);
        m_input->setEncoding({});
    }
    restart();
    emit inputsOpened(paths);
}

void MatchPage::matchText(const QString& text)
{
    m_input->editor()->setPlainText(text);
    startTyping();
}

void MatchPage::startTyping()
{
    m_files.clear();
    m_notice.clear();
    m_chosenFile.reset();
    m_input->setTyped(true);
    m_controls->setTyped(true);
    m_details->bringUp(RunDetails::Tab::Chunk);
    m_stack->setCurrentIndex(1);
    m_input->editor()->setFocus();
    restart();
}

void MatchPage::askForFiles()
{
    openInputs(askWhatToOpen(this, tr("Open Files to Match"), FileKind::Inputs));
}

void MatchPage::askForTestInput()
{
    if (!m_subject.language) {
        m_banner->present(Banner::Tone::Info, tr("Type a pattern first: the test input is made to suit it."));
        return;
    }
    auto* dialog = new GenerateDialog(m_subject, m_controls->mode(), this);
    connect(dialog, &GenerateDialog::generated, this, [this](const QString& path, const QString& notice) {
        openInputs({path});
        m_notice = notice;
    });
    dialog->open();
}

void MatchPage::reopen()
{
    for (SessionInput& file : m_files)
        file.ready.reset();
    restart();
}

std::size_t MatchPage::inputCount() const
{
    return m_input->isTyped() ? 1 : m_files.size();
}

void MatchPage::restart()
{
    if (inputCount() == 0)
        return;
    if (!m_subject.language) {
        m_verdict->announce(tr("Waiting for a pattern"));
        return;
    }
    SessionRequest request{m_subject.source, m_subject.language, m_files, m_input->reading()};
    if (m_input->isTyped())
        request.inputs = {{{}, std::make_shared<const Input>(typedInput(m_input->editor()->bytes()))}};
    m_controls->fill(request);
    request.options.nfa = m_subject.options.nfa;
    request.options.construction = m_subject.options.construction;
    request.options.perPattern = m_perPattern;
    m_runner->start(std::move(request), m_subject.budget, m_controls->threads(),
                    m_input->isTyped() ? 0 : kFileDelayMilliseconds);
    if (const int run = !m_input->isTyped() && m_controls->mode() == Mode::Spans ? 4000 : 6400; !m_splitMoved)
        m_split->setSizes({run, 10'000 - run});
    // A typed text has its result before the next frame, so the old one may stay until then, without flicker.
    if (!m_input->isTyped())
        showFrame();
}

FileRunPtr MatchPage::shownRun() const
{
    if (runs().empty())
        return nullptr;
    if (m_chosenFile && *m_chosenFile < runs().size())
        return runs()[*m_chosenFile];
    if (runs().back()->phase != FileRun::Phase::Done && !runs().back()->result)
        return runs().back();
    // Of several, the one that has a speed-up to show.
    return *std::ranges::max_element(
        runs(), {}, [](const FileRunPtr& run) { return run->result ? run->result->bytes + 1 : 0; });
}

void MatchPage::showFrame()
{
    const FileRunPtr run = shownRun();
    const bool running = m_runner->isRunning();
    m_controls->setState(true, running);
    m_runPane->present(run, running && run);
    // During a single scan only the run pane moves.
    const bool quietScan = running && run && !run->result && inputCount() == 1 && !m_shownResult;
    if (quietScan || (running && run && m_shown == runs()))
        return;
    const bool severalAppeared = m_shown.size() < 2 && runs().size() > 1;
    m_shown = runs();
    for (const FileRunPtr& each : runs())
        if (each->worthKeeping && each->index < m_files.size())
            m_files[each->index].ready = each->input;
    m_verdict->present(*m_runner, run, inputCount());
    m_details->showCounts(runs(), run ? run->index : 0);
    if (severalAppeared)
        m_details->bringUp(RunDetails::Tab::Files);
    showRun(run);
    advise(run);
}

void MatchPage::showRun(const FileRunPtr& run)
{
    m_details->showPlan(run);
    const FileRunPtr before = std::exchange(m_shownResult, run && run->result ? run : nullptr);
    if (before && m_shownResult && before->listed == run->listed)
        return;
    if (!m_input->isTyped())
        m_input->showFile(toQt(shortNameOf(run ? *run : FileRun{.name = m_files.front().path.string()})),
                          run ? run->input : nullptr);
    m_browser->setRun(m_shownResult, m_subject.budget, m_controls->threads());
    const ReductionTree& tree = m_runPane->tree();
    if (!m_shownResult || tree.leaves == 0) {
        m_runPane->select(std::nullopt);
        m_details->showStory({});
        return;
    }
    // The second chunk is the first that cannot know its entry.
    showNode(m_chosenNode && *m_chosenNode < tree.nodes.size() ? *m_chosenNode
                                                               : std::min<std::size_t>(1, tree.leaves - 1));
    const std::optional<Offset> died = run->result->diedAt;
    if (died && m_input->isTyped())
        m_input->mark({*died, *died + 1});
    else if (died)
        m_input->focusOn({*died, *died + 1});
    else if (!m_input->isTyped() && run->options.mode != Mode::Whole)
        m_browser->goTo(0);
}

void MatchPage::showNode(std::size_t node)
{
    m_runPane->select(node);
    m_details->showStory(storyOf(m_runPane->tree(), node));
}

} // namespace automata
