#include "tests/bench/window/match_bench.h"

#include "core/support/error.h"
#include "widgets/match/match_controls.h"
#include "widgets/match/match_page.h"

#include <QEventLoop>
#include <QFile>
#include <QTemporaryDir>

#include <fmt/core.h>

#include <algorithm>

namespace automata {
namespace {

constexpr double kShareTarget = 0.95;
constexpr int kScanRounds = 41;

void writeDigits(const QString& path)
{
    const QByteArray block = QByteArray("0123456789").repeated(100'000);
    QFile file(path);
    bool written = file.open(QFile::WriteOnly);
    for (int i = 0; written && i < 1000; ++i)
        written = file.write(block) == block.size();
    if (!written)
        throw Error("Cannot write " + path.toStdString() + ".");
}

double secondsOnPage(MatchPage& page, const QString& path)
{
    page.openInputs({path});
    QEventLoop loop;
    QTimer poll;
    QObject::connect(&poll, &QTimer::timeout, &loop, [&] {
        if (page.isSettled())
            loop.quit();
    });
    poll.start(50);
    loop.exec();
    return page.runs().at(0)->result.value().seconds;
}

double medianSeconds(std::vector<double> seconds)
{
    std::ranges::sort(seconds);
    return seconds[seconds.size() / 2];
}

} // namespace

bool measureMatchPage()
{
    struct Case {
        const char* pattern;
        Mode mode;
    };
    const QTemporaryDir folder;
    const QString path = folder.filePath("digits");
    writeDigits(path);
    const Input input = openInput(path.toStdString());
    const Control control{.threads = coreCount()};
    MatchPage page;
    page.resize(1280, 620);
    page.show();

    bool met = true;
    fmt::print("Scan of 1 GB, GB/s (target {:.0f}%)       plain   page  share\n", 100 * kShareTarget);
    for (const Case& each : {Case{"([0-4]{5}[5-9]{5})*", Mode::Whole}, Case{"[0-4]{3}[5-9]", Mode::Ends}}) {
        const auto source = std::make_shared<const Source>(Source{{{each.pattern}}});
        const auto language = std::make_shared<const Language>(load(*source));
        const Matcher matcher(language, {.mode = each.mode}, input, control);
        page.setSubject({source, language, {}, {}, control.threads});
        page.findChild<MatchControls*>()->chooseMode(each.mode);
        std::vector<double> plain;
        std::vector<double> shown;
        for (int round = 0; round < kScanRounds; ++round) {
            shown.push_back(secondsOnPage(page, path));
            plain.push_back(matcher.scan(input, control).seconds);
        }
        const double share = medianSeconds(plain) / medianSeconds(shown);
        fmt::print("  {:<34} {:6.1f} {:6.1f} {:5.0f}%\n",
                   fmt::format("{}, {}", each.pattern, nameOf(each.mode)), 1 / medianSeconds(plain),
                   1 / medianSeconds(shown), 100 * share);
        met = met && share >= kShareTarget;
    }
    return met;
}

} // namespace automata
