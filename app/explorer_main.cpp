#include "app/explorer/examples.h"
#include "app/explorer/main_window.h"
#include "app/explorer/page_stack.h"
#include "app/explorer/remembered.h"
#include "app/options/source_options.h"
#include "core/support/output_file.h"
#include "widgets/common/save_file.h"
#include "widgets/explore/explore_page.h"

#include <QApplication>
#include <QBuffer>
#include <QTimer>

#include <fmt/core.h>

#include <utility>

namespace automata {
namespace {

constexpr int kBadInput = 2;

struct Launch {
    SourceOptions source;
    std::optional<Stage> stage;
    std::optional<std::string> screenshot;
    std::vector<std::string> files;
};

void openLaunch(MainWindow& window, const Launch& launch)
{
    const SourceOptions& options = launch.source;
    Workspace& workspace = *window.workspace();
    if (options.items.empty()) {
        Example example = embeddedExamples().at(0);
        // The first example is typed over, so it takes the notation and flags that were asked for.
        example.source =
            options.sourceOf({SourceOptions::Item::Kind::Pattern, example.source.rules.at(0).text});
        window.openExample(example);
    } else {
        workspace.setSource(options.source());
    }
    workspace.setOptions(options.analysis);
    workspace.setBudget(options.budget());
    workspace.setThreads(options.threads);
    if (launch.stage)
        window.explorePage()->setStage(*launch.stage);
    QStringList paths;
    for (const std::string& file : launch.files)
        paths << fromPath(file);
    window.pages()->openInputs(paths);
}

/// Waits until the window has been settled twice in a row, since a page may start work from a queued event.
void saveScreenshot(MainWindow& window, const std::string& path)
{
    QEventLoop loop;
    QTimer timer;
    QObject::connect(&timer, &QTimer::timeout, &loop, [&, before = false]() mutable {
        if (const bool settled = window.isSettled(); std::exchange(before, settled) && settled)
            loop.quit();
    });
    timer.start(30);
    loop.exec();
    QBuffer picture;
    window.grab().save(&picture, "PNG");
    writeFile(path, picture.data().toStdString());
    if (const QString& error = window.workspace()->error(); !error.isEmpty())
        throw Error(error.toStdString());
}

int run(int argc, char** argv)
{
    Launch launch;
    CommandLine line("automata-explorer",
                     "Shows the automata of a regular expression, and matches files with them.");
    launch.source.declare(line);
    line.choice<Stage>("--stage", launch.stage, "The stage to show first (default min-dfa)");
    line.option("--screenshot", "FILE.png",
                "Wait until the stage is drawn or FILE is matched, save the window and exit",
                [&](const std::string& path) { launch.screenshot = path; });
    line.arguments("FILE", launch.files, "Files to match");
    if (!line.parse(argc, argv))
        return 0;
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM") && qEnvironmentVariableIsEmpty("DISPLAY") &&
        qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY")) {
        if (!launch.screenshot)
            throw Error(
                "There is no display to open a window on. Use --screenshot, or the command automata.");
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }

    int nameOnly = 1; // Qt would take a pattern such as -style for an option of its own.
    const QApplication application(nameOnly, argv);
    QApplication::setOrganizationName("automata-explorer");
    QApplication::setApplicationName("automata-explorer");
    applyScheme(rememberedScheme());
    MainWindow window;
    openLaunch(window, launch);
    window.show();
    if (!launch.screenshot)
        return QApplication::exec();
    saveScreenshot(window, *launch.screenshot);
    return 0;
}

} // namespace
} // namespace automata

int main(int argc, char** argv)
{
    try {
        return automata::run(argc, argv);
    } catch (const std::exception& error) {
        fmt::print(stderr, "automata-explorer: {}\n", error.what());
        return automata::kBadInput;
    }
}
