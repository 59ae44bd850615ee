#include "app/explorer/document_session.h"
#include "app/explorer/examples.h"
#include "app/explorer/main_window.h"
#include "app/explorer/page_stack.h"
#include "app/explorer/remembered.h"
#include "app/explorer/translation.h"
#include "app/options/source_options.h"
#include "core/document/document_file.h"
#include "core/support/output_file.h"
#include "widgets/common/save_file.h"
#include "widgets/draw/draw_page.h"
#include "widgets/explore/explore_page.h"
#include "widgets/match/match_page.h"

#include <QApplication>
#include <QBuffer>
#include <QStandardPaths>
#include <QTimer>

#include <fmt/core.h>

#include <utility>

namespace automata {
namespace {

constexpr int kBadInput = 2;

struct Launch {
    SourceOptions source;
    std::optional<Stage> stage;
    std::optional<Mode> mode;
    std::optional<std::string> screenshot;
    std::vector<std::string> files;
};

/// A document as it was saved, except for what the command line asks for in so many words.
Document launchedDocument(const SourceOptions& options)
{
    Document document = readDocument(options.items.front().value);
    document.options = options.analysis(document.options);
    if (options.alphabet)
        document.source.alphabet = options.alphabet;
    for (Rule& rule : document.source.rules)
        rule.options.ignoreCase = rule.options.ignoreCase || options.parse.ignoreCase;
    return document;
}

void openSource(MainWindow& window, const SourceOptions& options)
{
    using Kind = SourceOptions::Item::Kind;
    DocumentSession& session = *window.session();
    const auto& items = options.items;
    if (items.size() == 1 && items.front().kind == Kind::File && isDocumentFile(items.front().value)) {
        session.begin(launchedDocument(options), fromPath(items.front().value));
        return;
    }
    window.workspace()->setOptions(options.analysis());
    if (items.empty()) {
        Document example = welcomeExample();
        // The example is typed over, so it takes the notation and flags that were asked for.
        example.source = options.sourceOf({Kind::Pattern, example.source.rules.at(0).text});
        example.options = options.analysis();
        session.begin(example);
    } else {
        window.workspace()->setSource(options.source());
    }
    session.markAsOpening();
}

void openLaunch(MainWindow& window, const Launch& launch)
{
    openSource(window, launch.source);
    window.workspace()->setBudget(launch.source.budget());
    window.workspace()->setThreads(launch.source.threads);
    if (launch.stage) {
        window.pages()->setCurrentWidget(window.explorePage());
        window.explorePage()->setStage(*launch.stage);
    } else if (window.session()->path().isEmpty() && window.drawPage()->isSource()) {
        window.pages()->setCurrentWidget(window.drawPage());
    }
    if (!launch.screenshot && !window.session()->path().isEmpty())
        rememberRecent(window.session()->path());
    if (launch.mode)
        window.matchPage()->chooseMode(*launch.mode);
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
    line.choice<Mode>("--mode", launch.mode, "What is counted in FILE (default spans)");
    line.option("--screenshot", "FILE.png",
                "Wait until the stage is drawn or FILE is matched, save the window and exit",
                [&](const std::string& path) { launch.screenshot = path; });
    line.arguments("FILE", launch.files, "Files to match; first, without a SOURCE, a document to open");
    if (!line.parse(argc, argv))
        return 0;
    if (launch.source.items.empty() && !launch.files.empty() && isDocumentFile(launch.files.front())) {
        launch.source.items.push_back({SourceOptions::Item::Kind::File, launch.files.front()});
        launch.files.erase(launch.files.begin());
    }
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
    QApplication::setApplicationVersion(AUTOMATA_VERSION);
    QApplication::setDesktopFileName("automata-explorer");
    QObject translations;
    installTranslations(QLocale(), &translations);
    applyScheme(rememberedScheme());
    MainWindow window;
    openLaunch(window, launch);
    window.show();
    if (!launch.screenshot) {
        window.session()->startRecovery(
            QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
            "/automata-explorer/recovery");
        return QApplication::exec();
    }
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
