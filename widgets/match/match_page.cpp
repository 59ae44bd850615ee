#include "widgets/match/match_page.h"

#include "core/document/document.h"
#include "core/present/match/run_tables.h"
#include "widgets/common/banner.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/save_file.h"
#include "widgets/common/splitter.h"
#include "widgets/generate/generate_dialog.h"
#include "widgets/match/input_pane.h"
#include "widgets/match/match_browser.h"
#include "widgets/match/match_controls.h"
#include "widgets/match/match_welcome.h"
#include "widgets/match/method_switch.h"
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
    connect(m_controls, &MatchControls::engineChanged, this, &MatchPage::run);
    connect(m_verdict->methods(), &MethodSwitch::engineChosen, this, [this](Engine engine) {
        m_details->bringUp(engine == Engine::Sfa || m_input->isTyped() ? RunDetails::Tab::Chunk
                                                                       : RunDetails::Tab::Plan);
        m_controls->chooseEngine(engine);
    });
    connect(m_input, &InputPane::placeChosen, m_browser, &MatchBrowser::goToOffset);
    connect(m_details, &RunDetails::mappingChosen, this, [this](const Picture::NamedMapping& mapping) {
        emit mappingRequested(mapping, m_controls->mode());
    });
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
    Subject before = std::exchange(m_subject, subject);
    const Mode lastMode = m_controls->mode();
    suggestMode();
    if (!before.language || before.threads != subject.threads) {
        const QSignalBlocker quiet(m_controls);
        m_controls->setThreads(subject.threads);
    }
    // Whole word or Search bears on a run only through the mode.
    before.options.search = subject.options.search;
    if (before != subject || m_controls->mode() != lastMode)
        restart();
}

void MatchPage::suggestMode()
{
    const QSignalBlocker quiet(m_controls);
    m_controls->suggestMode(!m_files.empty()           ? m_suitedMode
                            : m_subject.options.search ? Mode::Spans
                                                       : Mode::Whole);
}

void MatchPage::chooseMode(Mode mode)
{
    m_controls->chooseMode(mode);
}

void MatchPage::restore(const Document& document)
{
    // A document that was saved on this page without a mode, and does not search, was matching whole texts.
    const bool wasWhole = document.page == "match" && !document.options.search;
    m_subject.options.search = document.options.search;
    const Mode before = m_controls->mode();
    {
        const QSignalBlocker quiet(m_controls);
        m_controls->chooseMode(document.matchMode || !wasWhole ? document.matchMode : Mode::Whole);
    }
    suggestMode();
    if (m_controls->mode() != before)
        restart();
}

void MatchPage::store(Document& document) const
{
    document.matchMode = m_files.empty() ? m_controls->chosenMode() : m_controls->mode();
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
    openFiles(paths, Mode::Spans);
}

void MatchPage::openFiles(const QStringList& paths, Mode suited)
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
    m_suitedMode = suited;
    suggestMode();
    m_details->bringUp(RunDetails::Tab::Plan);
    m_stack->setCurrentIndex(1);
    {
        // An encoding was chosen for other files.
        const QSignalBlocker quiet(m_input);
        m_input->setEncoding({});
    }
    restart();
    emit inputsOpened(paths, m_controls->mode());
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
    suggestMode();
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
    connect(dialog, &GenerateDialog::generated, this,
            [this, dialog](const QString& path, const QString& notice) {
                openFiles({path}, dialog->recipe().kind == TextKind::Word ? Mode::Whole : Mode::Spans);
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
    m_verdict->methods()->forgetSpeeds();
    run();
}

void MatchPage::run()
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
    if (const int above = m_input->isTyped() || m_controls->mode() == Mode::Whole ? 6400 : 5400;
        !m_splitMoved)
        m_split->setSizes({above, 10'000 - above});
    m_input->setStripVisible(!m_input->isTyped() && m_controls->mode() != Mode::Whole);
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
    m_verdict->methods()->present(run, run && run->passedOver ? Engine::Auto : m_controls->tunedEngine());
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
    if (!m_input->isTyped()) {
        m_input->showFile(toQt(shortNameOf(run ? *run : FileRun{.name = m_files.front().path.string()})),
                          run ? run->input : nullptr);
        m_input->showSurvey(run ? run->lines : nullptr, run ? run->density : nullptr);
    }
    if (before && m_shownResult && before->journal == run->journal && before->listed == run->listed)
        return;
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
    // The SFA that `auto` counts spans with is not the one that Explore shows.
    const FileRunPtr shown = shownRun();
    m_details->showStory(storyOf(m_runPane->tree(), node),
                         shown && shown->matcher && !shown->matcher->runsSpanDfa());
}

} // namespace automata
