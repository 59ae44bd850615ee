#include "app/explorer/export_menu.h"

#include "app/explorer/main_window.h"
#include "app/explorer/page_stack.h"
#include "core/algebra/drawing_of.h"
#include "widgets/draw/draw_page.h"
#include "widgets/explore/explore_page.h"
#include "widgets/export/exporter.h"

#include <QMenu>

namespace automata {
namespace {

std::shared_ptr<const Figure> figureInFront(const MainWindow& window)
{
    const Page* page = window.pages()->currentPage();
    return page == window.drawPage() ? window.drawPage()->figure() : Exporter::figureIn(*page);
}

/// The drawing as it is drawn, the stage that Explore shows, or else the minimal DFA.
void askToSaveAutomaton(const MainWindow& window, Exporter& exporter)
{
    const Page* page = window.pages()->currentPage();
    const Subject subject = window.workspace()->subject();
    if (page == window.drawPage() && window.drawPage()->figure())
        exporter.askToSave({std::make_shared<const Language>(drawnLanguage(window.document().drawing))},
                           Stage::Tree, subject.budget);
    else if (page == window.explorePage())
        exporter.askToSave(window.explorePage()->analysis(), window.explorePage()->stage(), subject.budget);
    else
        exporter.askToSave({subject.language, subject.options}, Stage::MinDfa, subject.budget);
}

} // namespace

void addExportActions(MainWindow& window, QMenu& menu)
{
    auto* exporter = new Exporter(&window);
    QMenu* formats = menu.addMenu(MainWindow::tr("&Export"));
    formats->addAction(MainWindow::tr("&Graph as SVG, PDF, PNG, TikZ or DOT…"),
                       Qt::CTRL | Qt::SHIFT | Qt::Key_E, &window,
                       [&window, exporter] { exporter->askToSave(figureInFront(window)); });
    formats->addAction(MainWindow::tr("&Table as CSV or LaTeX…"), &window, [&window, exporter] {
        exporter->askToSave(Exporter::tableIn(*window.pages()->currentPage()));
    });
    formats->addAction(MainWindow::tr("&Automaton as JFLAP, Grail, Regex or C++…"), &window,
                       [&window, exporter] { askToSaveAutomaton(window, *exporter); });
    menu.addAction(MainWindow::tr("Copy &Picture"), Qt::CTRL | Qt::SHIFT | Qt::Key_C, &window,
                   [&window, exporter] { exporter->copy(figureInFront(window)); });
}

} // namespace automata
