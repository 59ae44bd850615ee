#include "app/explorer/menus.h"

#include "app/explorer/document_session.h"
#include "app/explorer/edit_menu.h"
#include "app/explorer/examples.h"
#include "app/explorer/export_menu.h"
#include "app/explorer/file_opener.h"
#include "app/explorer/help_menu.h"
#include "app/explorer/main_window.h"
#include "app/explorer/page_stack.h"
#include "app/explorer/presentation.h"
#include "app/explorer/remembered.h"
#include "widgets/draw/draw_page.h"
#include "widgets/explore/explore_page.h"
#include "widgets/explore/stage_display.h"
#include "widgets/explore/stage_graph.h"
#include "widgets/explore/word_bar.h"
#include "widgets/pattern/notes_panel.h"
#include "widgets/pattern/pattern_bar.h"

#include <QActionGroup>
#include <QCoreApplication>
#include <QMenuBar>

#include <functional>

namespace automata {
namespace {

class MenuMaker {
    Q_DECLARE_TR_FUNCTIONS(MenuMaker)

public:
    explicit MenuMaker(MainWindow& window) : m_window(&window) {}

    void addFile(QMenu* menu) const
    {
        menu->setTitle(tr("&File"));
        DocumentSession* session = m_window->session();
        menu->addAction(tr("&New"), QKeySequence::New, session, &DocumentSession::openBlank);
        menu->addAction(tr("&Open…"), QKeySequence::Open, m_window->opener(), &FileOpener::askForAnything);
        addRecent(menu->addMenu(tr("Open &Recent")));
        menu->addAction(tr("&Save"), QKeySequence::Save, session, &DocumentSession::save);
        menu->addAction(tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, session, &DocumentSession::saveAs);
        menu->addSeparator();
        addExportActions(*m_window, *menu);
        menu->addSeparator();
        menu->addAction(tr("&Match Files…"), Qt::CTRL | Qt::Key_M, m_window->opener(),
                        &FileOpener::askForInputs);
        menu->addSeparator();
        menu->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, m_window, &QWidget::close);
    }

    void addEdit(QMenu* menu) const
    {
        menu->setTitle(tr("&Edit"));
        DrawPage* draw = m_window->drawPage();
        addEditingActions(*m_window, *menu);
        menu->addSeparator();
        menu->addAction(tr("T&ype a Pattern"), Qt::CTRL | Qt::Key_L, m_window->patternBar(),
                        &PatternBar::startTyping);
        menu->addAction(tr("&Draw an Automaton"), draw, [draw, pages = m_window->pages()] {
            pages->setCurrentWidget(draw);
            draw->setFocus();
        });
        menu->addAction(tr("Copy the &Stage into the Editor"), Qt::CTRL | Qt::Key_E, draw,
                        [window = m_window, draw] {
                            window->pages()->setCurrentWidget(draw);
                            draw->copyStage(window->explorePage()->stage());
                        });
    }

    void addView(QMenu* menu) const
    {
        menu->setTitle(tr("&View"));
        menu->setToolTipsVisible(true);
        addPages(menu->addMenu(tr("P&age")));
        addStages(menu->addMenu(tr("&Stage")));
        NotesPanel* panel = m_window->notesPanel();
        QAction* notes = menu->addAction(tr("Not&es"), Qt::Key_F9, panel, &NotesPanel::setOpen);
        notes->setCheckable(true);
        QObject::connect(panel, &NotesPanel::openChanged, notes, &QAction::setChecked);
        menu->addSeparator();
        addExploring(menu);
        menu->addSeparator();
        addBuilding(menu);
        menu->addSeparator();
        addSchemes(menu->addMenu(tr("&Colours")));
        addScreenModes(menu);
    }

    void addExamples(QMenu* menu) const
    {
        menu->setTitle(tr("E&xamples"));
        int lesson = 0;
        for (const Document& example : courseExamples())
            addExample(menu, tr("%1. %2").arg(++lesson).arg(toQt(example.title)), example);
        menu->addSeparator();
        QMenu* more = menu->addMenu(tr("&More from the Papers"));
        for (const Document& example : furtherExamples())
            addExample(more, toQt(example.title), example);
    }

    void addHelp(QMenu* menu) const
    {
        menu->setTitle(tr("&Help"));
        addHelpActions(*m_window, *menu);
    }

private:
    void addRecent(QMenu* menu) const
    {
        QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, opener = m_window->opener()] {
            menu->clear();
            const QStringList paths = recentDocuments();
            int number = 0;
            for (const QString& path : paths) {
                QString title =
                    menu->fontMetrics().elidedText(path, Qt::ElideLeft, 32 * menu->fontMetrics().height());
                menu->addAction(QString("&%1  %2").arg(++number).arg(title.replace('&', "&&")), opener,
                                [opener, path] { opener->open({path}); });
            }
            menu->addSeparator();
            menu->addAction(tr("&Clear the List"), menu, &forgetRecent)->setEnabled(!paths.isEmpty());
        });
    }

    void addExample(QMenu* menu, const QString& title, const Document& example) const
    {
        menu->addAction(title, m_window,
                        [session = m_window->session(), example] { session->open(example); });
    }

    void addPages(QMenu* menu) const
    {
        PageStack* pages = m_window->pages();
        for (int i = 0; i < pages->count(); ++i)
            addChoice(
                menu, pages->tabText(i), QString("Ctrl+%1").arg(i + 1),
                [pages, i] { pages->setCurrentIndex(i); }, [pages, i] { return pages->currentIndex() == i; });
    }

    void addStages(QMenu* menu) const
    {
        ExplorePage* explore = m_window->explorePage();
        for (const Stage stage : allOf<Stage>()) {
            const auto choose = [pages = m_window->pages(), explore, stage] {
                pages->setCurrentWidget(explore);
                explore->setStage(stage);
            };
            addChoice(menu, toQt(titleOf(stage)), QString("Alt+%1").arg((static_cast<int>(stage) + 1) % 10),
                      choose, [explore, stage] { return explore->stage() == stage; });
        }
    }

    /// One of several that exclude each other, and which can also be chosen outside the menu.
    static void addChoice(QMenu* menu, const QString& title, const QKeySequence& key,
                          const std::function<void()>& choose, const std::function<bool()>& isChosen)
    {
        auto* group = menu->findChild<QActionGroup*>();
        QAction* action = menu->addAction(title, key, menu, choose);
        action->setCheckable(true);
        action->setActionGroup(group != nullptr ? group : new QActionGroup(menu));
        QObject::connect(menu, &QMenu::aboutToShow, action,
                         [action, isChosen] { action->setChecked(isChosen()); });
    }

    void addScreenModes(QMenu* menu) const
    {
        Presentation* presentation = m_window->presentation();
        QAction* large = menu->addAction(tr("&Presentation"), Qt::Key_F5, presentation, &Presentation::setOn);
        large->setCheckable(true);
        large->setToolTip(tr("Large type, without the notes and the options that are not in use"));
        QObject::connect(presentation, &Presentation::toggled, large, &QAction::setChecked);
        QAction* full = menu->addAction(tr("F&ull Screen"), Qt::Key_F11, m_window, [window = m_window] {
            window->setWindowState(window->windowState() ^ Qt::WindowFullScreen);
        });
        full->setCheckable(true);
        QObject::connect(menu, &QMenu::aboutToShow, full,
                         [full, window = m_window] { full->setChecked(window->isFullScreen()); });
    }

    /// These act on the Explore page, and leave their keys to the others while it is hidden.
    void addExploring(QMenu* menu) const
    {
        StageGraph* stageGraph = m_window->explorePage()->display()->stageGraph();
        GraphView* graph = stageGraph->graph();
        WordBar* word = m_window->explorePage()->display()->wordBar();
        QAction* dead =
            menu->addAction(tr("&Dead State"), Qt::CTRL | Qt::Key_D, stageGraph, &StageGraph::setShowsDead);
        dead->setCheckable(true);
        dead->setToolTip(tr("Also draw the state from which no word is accepted any more"));
        QAction* closer = menu->addAction(tr("Zoom &In"), graph, [graph] { graph->zoomBy(1.4); });
        closer->setShortcuts({Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal});
        QObject::connect(stageGraph, &StageGraph::showsDeadChanged, dead, &QAction::setChecked);
        auto* group = new QActionGroup(menu);
        group->setExclusionPolicy(QActionGroup::ExclusionPolicy::None);
        for (QAction* action :
             {dead, closer,
              menu->addAction(tr("Zoom &Out"), QKeySequence::ZoomOut, graph,
                              [graph] { graph->zoomBy(1 / 1.4); }),
              menu->addAction(tr("&Fit the Graph"), Qt::CTRL | Qt::Key_0, graph, &GraphView::fit),
              menu->addAction(tr("One Symbol &Back"), Qt::ALT | Qt::Key_Left, word,
                              [word] { word->stepBy(-1); }),
              menu->addAction(tr("One Symbol O&n"), Qt::ALT | Qt::Key_Right, word,
                              [word] { word->stepBy(1); })})
            group->addAction(action);
        QObject::connect(m_window->pages(), &QTabWidget::currentChanged, group,
                         [group, index = m_window->pages()->indexOf(m_window->explorePage())](int now) {
                             group->setEnabled(now == index);
                         });
    }

    void addBuilding(QMenu* menu) const
    {
        Workspace* workspace = m_window->workspace();
        QAction* thompson =
            menu->addAction(tr("Build the DFA from the &Thompson NFA"), workspace, [workspace](bool on) {
                AnalysisOptions options = workspace->subject().options;
                options.nfa = on ? NfaKind::Thompson : NfaKind::Glushkov;
                workspace->setOptions(options);
            });
        thompson->setCheckable(true);
        thompson->setToolTip(
            tr("Start the subset construction from the NFA with ε-transitions, not from Glushkov's"));
        QAction* reset =
            menu->addAction(tr("&Reset the Budget"), workspace, [workspace] { workspace->setBudget({}); });
        reset->setEnabled(false);
        reset->setToolTip(tr("Go back to the usual limits on the states and the memory of a construction"));
        QObject::connect(workspace, &Workspace::subjectChanged, menu, [workspace, thompson, reset] {
            thompson->setChecked(workspace->subject().options.nfa == NfaKind::Thompson);
            reset->setEnabled(workspace->subject().budget != Budget());
        });
    }

    static void addSchemes(QMenu* menu)
    {
        for (const auto& [scheme, title] :
             {std::pair(Scheme::System, tr("As the &Desktop")), std::pair(Scheme::Light, tr("&Light")),
              std::pair(Scheme::Dark, tr("Dar&k"))}) {
            const auto choose = [chosen = scheme] {
                applyScheme(chosen);
                rememberScheme(chosen);
            };
            addChoice(menu, title, {}, choose, [chosen = scheme] { return chosen == rememberedScheme(); });
        }
    }

    MainWindow* m_window;
};

} // namespace

void addMenus(MainWindow& window)
{
    const MenuMaker maker(window);
    for (const auto add : {&MenuMaker::addFile, &MenuMaker::addEdit, &MenuMaker::addView,
                           &MenuMaker::addExamples, &MenuMaker::addHelp})
        (maker.*add)(window.menuBar()->addMenu(QString()));
}

} // namespace automata
