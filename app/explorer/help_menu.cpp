#include "app/explorer/help_menu.h"

#include "app/explorer/main_window.h"
#include "app/explorer/page_stack.h"
#include "widgets/common/message_box.h"
#include "widgets/help/manual_window.h"

#include <QApplication>
#include <QMenu>

namespace automata {
namespace {

class HelpMenu {
    Q_DECLARE_TR_FUNCTIONS(HelpMenu)
};

QString manualPageOf(const QString& key)
{
    return (key == "draw" ? "drawing" : key == "match" ? "match-page" : key) + ".md";
}

void showAbout(MainWindow& window)
{
    QMessageBox* box = plainMessageBox(
        QMessageBox::NoIcon, HelpMenu::tr("About Automata Explorer"),
        HelpMenu::tr(
            "Automata Explorer %1 shows the automata of a regular expression, and matches files with "
            "them in parallel.")
            .arg(QApplication::applicationVersion()),
        QMessageBox::Close, &window);
    box->setIconPixmap(window.windowIcon().pixmap({64, 64}, window.devicePixelRatio()));
    box->setInformativeText(HelpMenu::tr(
        "It links Qt Charts, so the GNU General Public License, version 3, applies to this program. It comes "
        "with no warranty.\n\n"
        "It also uses Qt (LGPL 3), oneTBB (Apache 2.0), ICU (Unicode licence), CLI11 and zstd (BSD "
        "3-clause), "
        "fmt, nlohmann/json and pugixml (MIT), zlib and bzip2 (their own licences) and liblzma (public "
        "domain). Graphs are laid out by Graphviz (EPL 1.0), a separate program."));
    box->open();
}

} // namespace

void addHelpActions(MainWindow& window, QMenu& menu)
{
    const auto add = [&](const QString& title, const QString& place, const QKeySequence& key = {}) {
        menu.addAction(title, key, &window, [&window, place] { ManualWindow::present(&window, place); });
    };
    add(HelpMenu::tr("&Manual"), "tour.md");
    menu.addAction(HelpMenu::tr("Help on This &Page"), Qt::SHIFT | Qt::Key_F1, &window,
                   [&window] { ManualWindow::present(&window, manualPageOf(window.pages()->currentKey())); });
    add(HelpMenu::tr("&Syntax Reference"), "syntax.md", Qt::Key_F1);
    add(HelpMenu::tr("&Glossary"), "glossary.md");
    add(HelpMenu::tr("&Keyboard Shortcuts"), "window.md#keys");
    menu.addSeparator();
    menu.addAction(HelpMenu::tr("&About Automata Explorer"), &window, [&window] { showAbout(window); });
    menu.addAction(HelpMenu::tr("About &Qt"), &window, &QApplication::aboutQt);
}

} // namespace automata
