#include "app/explorer/main_window.h"

#include "app/explorer/document_session.h"
#include "app/explorer/file_opener.h"
#include "app/explorer/menus.h"
#include "app/explorer/page_stack.h"
#include "app/explorer/presentation.h"
#include "app/explorer/remembered.h"
#include "app/explorer/scrolling_column.h"
#include "core/formats/reading.h"
#include "core/support/wording.h"
#include "widgets/check/check_page.h"
#include "widgets/common/fonts.h"
#include "widgets/common/table_view.h"
#include "widgets/draw/draw_page.h"
#include "widgets/explore/explore_page.h"
#include "widgets/explore/stage_display.h"
#include "widgets/explore/word_bar.h"
#include "widgets/explosion/explosion_page.h"
#include "widgets/help/manual_window.h"
#include "widgets/match/match_page.h"
#include "widgets/pattern/notes_panel.h"
#include "widgets/pattern/pattern_bar.h"
#include "widgets/pattern/source_notes.h"
#include "widgets/race/race_page.h"
#include "widgets/watch/watch_page.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QDropEvent>
#include <QFileInfo>
#include <QVBoxLayout>

namespace automata {

namespace {

/// Qt 6.4 keeps a combo box's least size through a change of font, though not through one of style.
void remeasureComboBoxes(const QWidget& window)
{
    for (QComboBox* box : window.findChildren<QComboBox*>()) {
        QEvent change(QEvent::StyleChange);
        QCoreApplication::sendEvent(box, &change);
    }
}

} // namespace

MainWindow::MainWindow(QWidget* parent)
    : QMainWindow(parent), m_workspace(new Workspace(this)), m_opener(new FileOpener(this)),
      m_patternBar(new PatternBar), m_banner(new Banner), m_notes(new SourceNotes),
      m_pages(new PageStack(m_workspace)), m_explore(new ExplorePage), m_draw(new DrawPage),
      m_match(new MatchPage), m_notesPanel(new NotesPanel), m_recoveryBanner(new Banner),
      m_session(new DocumentSession(this, m_recoveryBanner)), m_presentation(new Presentation(this))
{
    setWindowIcon(QIcon(":/resources/automata-explorer.svg"));
    setAcceptDrops(true);
    m_banner->setObjectName("windowBanner");
    m_recoveryBanner->setObjectName("recoveryBanner");
    addPages();

    auto* content = new ScrollingColumn;
    setCentralWidget(content);
    QVBoxLayout* layout = content->column();
    layout->setContentsMargins(10, 8, 10, 4);
    layout->setSpacing(4);
    layout->addWidget(m_recoveryBanner);
    layout->addWidget(m_patternBar);
    layout->addWidget(m_banner);
    layout->addWidget(m_notes);
    layout->addWidget(m_notesPanel);
    layout->addWidget(m_pages, 1);

    wirePatternBar();
    wireOpener();
    wireDocument();
    connect(m_presentation, &Presentation::toggled, this, &MainWindow::adaptToPresentation);
    followFont(this, [this] { remeasureComboBoxes(*this); });
    addMenus(*this);
    restoreLayout(*this);
    m_session->markAsOpening();
    // Otherwise the first key would go to the offer of recovered work.
    m_patternBar->takeFocus();
}

MainWindow::~MainWindow()
{
    // The font goes back while the widgets that follow it are still whole.
    m_presentation->setOn(false);
}

void MainWindow::addPages()
{
    auto* check = new CheckPage;
    auto* race = new RacePage;
    using enum PageStack::Requests;
    m_pages->addPage(m_explore, "explore", tr("The automata of the pattern, as graphs and tables"));
    m_pages->addPage(new WatchPage, "watch", tr("An algorithm, step by step"), Replace);
    m_pages->addPage(m_draw, "draw", tr("Draw an automaton of your own"));
    m_pages->addPage(check, "check", tr("Test words, compare languages and grade answers"), Replace);
    m_pages->addPage(new ExplosionPage, "explosion",
                     tr("How large the automata of a set of rules get, and why"));
    m_pages->addPage(m_match, "match", tr("Match files in parallel, and see how it was done"));
    m_pages->addPage(race, "race", tr("Time the methods against each other"));
    connect(m_match, &MatchPage::inputsOpened, race, &RacePage::shareInputs);
    connect(m_match, &MatchPage::mappingRequested, this, &MainWindow::showMapping);
    connect(check, &CheckPage::stepRequested, this, &MainWindow::stepThrough);
}

void MainWindow::stepThrough(const Source& source, const QString& word)
{
    m_pages->setCurrentWidget(m_explore);
    m_workspace->visit(source);
    if (m_explore->stage() == Stage::Tree)
        m_explore->setStage(Stage::MinDfa);
    WordBar* bar = m_explore->display()->wordBar();
    bar->setText(word);
    bar->moveTo(0);
    bar->startTyping();
}

void MainWindow::showMapping(const Picture::NamedMapping& mapping, Mode mode)
{
    m_pages->setCurrentWidget(m_explore);
    AnalysisOptions options = m_workspace->subject().options;
    options.search = mode != Mode::Whole;
    m_workspace->setOptions(options);
    disconnect(m_explore, &ExplorePage::mappingShown, this, nullptr);
    connect(m_explore, &ExplorePage::mappingShown, this, [this, mapping](std::optional<MappingId> shown) {
        const QString word = toQt(printable(mapping.word, 40));
        if (!shown)
            notify(Banner::Tone::Info,
                   tr("This SFA has no row for “%1”, the text of f%2: it is built over characters and not "
                      "bytes, or only in part.")
                       .arg(word)
                       .arg(mapping.number));
        else if (raw(*shown) != mapping.number)
            notify(Banner::Tone::Info, tr("The mapping of “%1” is f%2 here. It is f%3 on the Match page, "
                                          "whose SFA also reads single bytes and line ends.")
                                           .arg(word)
                                           .arg(raw(*shown))
                                           .arg(mapping.number));
    });
    m_explore->showMappingOf(mapping.word);
    m_explore->display()->table()->grid()->setFocus();
}

void MainWindow::notify(Banner::Tone tone, const QString& message, std::vector<Banner::Offer> offers)
{
    offers.push_back({tr("Dismiss"), [this] { m_banner->clear(); }});
    m_banner->present(tone, message, std::move(offers));
}

void MainWindow::wireDocument()
{
    connect(m_pages, &PageStack::documentEdited, m_session, &DocumentSession::noteEdit);
    connect(m_notesPanel, &NotesPanel::edited, m_session, &DocumentSession::noteEdit);
    connect(m_workspace, &Workspace::subjectChanged, m_session, &DocumentSession::noteEdit);
    connect(m_workspace, &Workspace::sourceChanged, this, [this] {
        m_draw->followSource(m_workspace->home());
        m_patternBar->offerWayBack(m_workspace->isVisiting() ? *m_workspace->home()
                                                             : *m_workspace->setAside());
        m_session->noteEdit();
    });
    connect(m_patternBar, &PatternBar::blankRequested, this,
            [this] { m_workspace->replaceSource({{Rule()}}); });
    connect(m_draw, &DrawPage::emptied, m_workspace, &Workspace::goBack);
    connect(m_patternBar, &PatternBar::backRequested, m_workspace, &Workspace::goBack);
}

void MainWindow::wirePatternBar()
{
    connect(m_patternBar, &PatternBar::sourceRequested, m_workspace, &Workspace::setSource);
    connect(m_patternBar, &PatternBar::optionsRequested, m_workspace, &Workspace::setOptions);
    connect(m_patternBar, &PatternBar::referenceRequested, this,
            [this] { ManualWindow::present(this, "syntax.md"); });
    connect(m_patternBar, &PatternBar::pointedAt, m_explore->display(), &StageDisplay::pointAt);
    connect(m_notes, &SourceNotes::sourceRequested, m_workspace, &Workspace::setSource);
    connect(m_pages, &PageStack::spansMarked, m_patternBar, &PatternBar::markSpans);
    connect(m_pages, &QTabWidget::currentChanged, this,
            [this] { m_patternBar->setGoalVisible(m_pages->currentPage() != m_match); });
    connect(m_workspace, &Workspace::loadFailed, m_patternBar, &PatternBar::showFailure);
    connect(m_workspace, &Workspace::sourceChanged, this, [this] {
        m_banner->clear();
        m_patternBar->setSource(m_workspace->source());
        // Only a notation that the user chose for typing carries over to the files they open.
        m_opener->setNotation(typedOptions(*m_workspace->source()).value_or(ParseOptions()).notation);
    });
    connect(m_workspace, &Workspace::loaded, this, [this] {
        m_patternBar->showLoaded(*m_workspace->subject().language);
        m_notes->setSubject(m_workspace->subject());
    });
    connect(m_workspace, &Workspace::subjectChanged, this,
            [this] { m_patternBar->setOptions(m_workspace->subject().options); });
}

void MainWindow::wireOpener()
{
    connect(m_patternBar, &PatternBar::listPasted, m_opener, &FileOpener::openPasted);
    connect(m_opener, &FileOpener::documentRead, m_session, &DocumentSession::open);
    connect(m_opener, &FileOpener::sourceRead, this, [this](const Source& source) {
        m_session->import(source);
        if (m_draw->isSource() && m_pages->currentPage() == m_explore)
            m_pages->setCurrentWidget(m_draw);
    });
    connect(m_opener, &FileOpener::patternFileRead, this, &rememberRecent);
    connect(m_opener, &FileOpener::inputsChosen, m_banner, &Banner::clear);
    connect(m_opener, &FileOpener::inputsChosen, m_pages, &PageStack::openInputs);
    connect(m_opener, &FileOpener::failed, this,
            [this](const QString& message) { notify(Banner::Tone::Error, message); });
    connect(m_opener, &FileOpener::takenAsInput, this, [this](const QString& path) {
        notify(Banner::Tone::Info,
               tr("“%1” looks like a text, so it is searched.").arg(QFileInfo(path).fileName()),
               {{tr("Load it as patterns"), [this, path] { m_opener->open({path}); }}});
    });
}

Document MainWindow::document() const
{
    Document document{.source = *m_workspace->home(),
                      .setAside = *m_workspace->setAside(),
                      .options = m_workspace->subject().options,
                      .stage = m_explore->stage(),
                      .word = m_explore->display()->wordBar()->text().toStdString(),
                      .unknownKeys = m_unknownKeys};
    m_notesPanel->store(document);
    m_pages->store(document);
    return document;
}

void MainWindow::setDocument(const Document& document)
{
    m_unknownKeys = document.unknownKeys;
    m_workspace->restoreSources(document.source, document.setAside);
    m_workspace->setOptions(document.options);
    m_explore->setStage(document.stage);
    m_explore->display()->wordBar()->setText(toQt(document.word));
    m_notesPanel->restore(document);
    m_pages->restore(document);
    if (m_pages->currentPage() == m_draw)
        m_draw->setFocus();
}

void MainWindow::adaptToPresentation(bool presenting)
{
    m_patternBar->setSpare(presenting);
    if (presenting)
        m_notesWereOpen = m_notesPanel->isVisibleTo(this);
    if (m_notesWereOpen)
        m_notesPanel->setOpen(!presenting);
}

bool MainWindow::isSettled() const
{
    return !Job::anyBusyUnder(*m_opener) && !Job::anyBusyUnder(*m_session) && !m_workspace->isLoading() &&
           m_pages->currentPage()->isSettled();
}

bool MainWindow::focusNextPrevChild(bool next)
{
    QWidget* start = focusWidget() != nullptr ? focusWidget() : this;
    const auto after = [next](const QWidget* widget) {
        return next ? widget->nextInFocusChain() : widget->previousInFocusChain();
    };
    for (QWidget* widget = after(start); widget != start; widget = after(widget)) {
        if ((widget->focusPolicy() & Qt::TabFocus) != 0 && widget->focusProxy() == nullptr &&
            widget->isEnabled() && widget->isVisible() && widget->window() == this) {
            setAttribute(Qt::WA_KeyboardFocusChange);
            widget->setFocus(next ? Qt::TabFocusReason : Qt::BacktabFocusReason);
            return true;
        }
    }
    return false;
}

void MainWindow::keyPressEvent(QKeyEvent* event)
{
    if (event->matches(QKeySequence::Cancel) && m_presentation->isOn())
        m_presentation->setOn(false);
    else
        QMainWindow::keyPressEvent(event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (FileOpener::localFilesIn(*event->mimeData()).isEmpty())
        return;
    // A file manager may propose a move, after which it would delete the file.
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    m_opener->openDropped(FileOpener::localFilesIn(*event->mimeData()));
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (m_session->isModified()) {
        event->ignore();
        m_session->whenSafe([this] {
            m_session->finish();
            close();
        });
        return;
    }
    m_session->finish();
    rememberLayout(*this);
    QMainWindow::closeEvent(event);
}

} // namespace automata
