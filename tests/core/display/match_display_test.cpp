#include "core/present/match/node_story.h"
#include "core/present/match/result_text.h"
#include "core/present/match/session.h"
#include "core/present/match/text_window.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>

#include <fmt/format.h>

#include <fstream>
#include <numeric>
#include <random>

namespace automata {
namespace {

SessionRequest requestFor(const std::string& pattern, Mode mode, std::string text)
{
    const auto source = std::make_shared<const Source>(Source{{{pattern}}});
    return {.source = source,
            .language = std::make_shared<const Language>(load(*source)),
            .inputs = {{{}, std::make_shared<const Input>(typedInput(std::move(text)))}},
            .options = {.mode = mode}};
}

FileRun finalRunOf(const SessionRequest& request, int threads = 1)
{
    FileRun last;
    runSession(request, {.threads = threads}, [&](const FileRun& run) { last = run; });
    return last;
}

/// A text of any length that takes no memory, and counts what is read of it.
class EndlessLine final : public Text {
public:
    [[nodiscard]] Offset size() const override { return Offset{1} << 40; }
    [[nodiscard]] bool inMemory() const override { return false; }
    [[nodiscard]] Bytes read(Offset, std::size_t length, std::vector<std::uint8_t>& buffer) const override
    {
        bytesRead += length;
        buffer.assign(length, 'x');
        return buffer;
    }

    mutable Offset bytesRead = 0;
};

} // namespace

class MatchDisplayTest : public QObject {
    Q_OBJECT

private slots:
    void treeJoinsEveryChunk_data()
    {
        QTest::addColumn<int>("chunks");
        QTest::addColumn<bool>("sequential");
        for (const int chunks : {1, 2, 7, 32, 1000}) {
            QTest::addRow("tree of %d", chunks) << chunks << false;
            QTest::addRow("chain of %d", chunks) << chunks << true;
        }
    }

    void treeJoinsEveryChunk()
    {
        QFETCH(int, chunks);
        QFETCH(bool, sequential);
        const auto count = static_cast<std::size_t>(chunks);
        SessionRequest request = requestFor("(aaa)*", Mode::Whole, std::string(2 * count, 'a'));
        request.options.engine = Engine::Sfa;
        request.options.chunkSize = 2;
        request.options.reduction = sequential ? Reduction::Sequential : Reduction::Tree;
        const FileRun run = finalRunOf(request, 3);
        const ReductionTree tree =
            reductionTree(run.journal->snapshot(), run.options.reduction, *run.input->text);
        QCOMPARE(tree.leaves, count);
        QCOMPARE(tree.nodes.size(), 2 * count - 1);
        QCOMPARE(tree.nodes.back().begin, 0U);
        QCOMPARE(tree.nodes.back().end, 2 * count);
        QCOMPARE(arrowText(*tree.nodes.back().route), "0→" + configText(tree.nodes[count - 1].route->to));
        QCOMPARE(tree.nodes.back().route->to == Config{kStart}, 2 * count % 3 == 0);

        Offset bytes = 0;
        for (const ThreadWork& work : workAt(tree, tree.end))
            bytes += work.bytes;
        QCOMPARE(bytes, 2 * count);
        QCOMPARE(replayAt(tree, 0).moment, 0.0);
        QVERIFY(replayAt(tree, 1).slowdown >= 2);
        QVERIFY(replayAt(tree, 1e6).over);
    }

    void rowsCoverAnyBytes()
    {
        std::mt19937 random(5);
        const std::vector<std::string> pieces{
            "a", "\n", "\r\n", "é", "€", "😀", "\x80", "\xE2", std::string(1, '\0'), "longer word"};
        for (int round = 0; round < 60; ++round) {
            std::string text;
            for (int i = 0; i < round * 3; ++i)
                text += pieces[random() % pieces.size()];
            const Input input = typedInput(text);
            const std::size_t columns = 4 + random() % 12;
            const TextWindow all = readWindow(input, {0, 0, columns, text.size() + 1});
            Offset at = 0;
            for (const TextWindow::Row& row : all.rows) {
                QCOMPARE(row.begin, at);
                QVERIFY(row.cells.size() <= columns);
                at = row.end;
            }
            QCOMPARE(at, text.size());
            Offset top = text.size();
            for (std::size_t row = all.rows.size(); row-- > 0;) {
                const TextWindow one =
                    readWindow(input, {top, row + 1 == all.rows.size() ? 0 : -1, columns, 1});
                QCOMPARE(one.rows.at(0).begin, all.rows[row].begin);
                top = one.top;
            }
        }
    }

    void windowReadsLittleOfALongLine()
    {
        const auto line = std::make_shared<EndlessLine>();
        const LineIndex noLines(typedInput("x"), {});
        const TextWindow window = readWindow({"line", line}, {1'000'000'000'050, -2, 100, 20}, &noLines);
        QCOMPARE(window.rows.size(), 20U);
        QCOMPARE(window.rows[2].label, "byte 1,000,000,000,000");
        QVERIFY(line->bytesRead < 100 * kKiB);
    }

    void listsAroundAnyMatch()
    {
        std::string text;
        for (int i = 0; i < 9000; ++i)
            text += "xab\n";
        for (const Mode mode : {Mode::Lines, Mode::Ends, Mode::Spans}) {
            const FileRun run = finalRunOf(requestFor("ab", mode, text), 2);
            QCOMPARE(run.listed->total, 9000U);
            QCOMPARE(run.listed->matches.size(), MatchList::kMost);
            QVERIFY(run.listed->covers(0, 100) && !run.listed->covers(30'000, 30'100));
            const ListedMatch& second = run.listed->matches[1];
            QCOMPARE(second.before + second.text + second.after, "xab");

            const MatchList later =
                listAround(*run.matcher, *run.input, {.offset = 30'000}, 9000, run.lines.get(), {});
            QVERIFY(later.covers(30'000, 30'100) && later.holds(8999));
            QCOMPARE(later.matches.at(7500 - later.first).match.end, 30'003U);
            QCOMPARE(later.matches.at(7500 - later.first).match.line, 7501U);
        }
    }

    void wishedEngineGivesWay()
    {
        SessionRequest request = requestFor("(a|b)*abb", Mode::Whole, "ababb");
        request.options.engine = Engine::Sfa;
        request.engineIsWish = true;
        request.chunks = 4;
        FileRun last;
        runSession(request, {.budget = {.maxStates = 2}}, [&](const FileRun& run) { last = run; });
        QCOMPARE(last.result.value().count, 1U);
        QCOMPARE(last.passedOver, Engine::Sfa);
    }

    void fileThatShrinksIsReported()
    {
        const QTemporaryDir folder;
        const std::filesystem::path path = folder.filePath("shrinks").toStdString();
        std::ofstream(path) << std::string(2 * kMiB, 'a');
        SessionRequest request = requestFor("a*", Mode::Whole, "");
        request.inputs = {{path}};
        FileRun last;
        runSession(request, {}, [&](const FileRun& run) {
            if (run.phase == FileRun::Phase::Scanning)
                std::filesystem::resize_file(path, kMiB);
            last = run;
        });
        QVERIFY(!last.result);
        QVERIFY(last.error.find("became shorter") != std::string::npos);
    }

    void referencesAreTimedOrExplained()
    {
        SessionRequest request = requestFor("[ab]*a[ab]{6}", Mode::Whole, std::string(kShortestTimed, 'a'));
        const FileRun timed = finalRunOf(request);
        QCOMPARE(timed.references.at(Engine::Dfa).bytes, kShortestTimed);
        QCOMPARE(timed.references.at(Engine::Sfa).method, "sfa");
        QVERIFY(!timed.references.contains(Engine::Auto));
        FileRun last;
        runSession(request, {.budget = {.maxStates = 50}}, [&](const FileRun& run) { last = run; });
        QCOMPARE(last.result.value().count, 1U);
        QCOMPARE(last.references.at(Engine::Dfa).limit, "50 states");
        const FileRun small = finalRunOf(requestFor("a*", Mode::Whole, "aaa"));
        QVERIFY(!small.speed() && small.references.empty());
    }

    void linesAreIndexed()
    {
        std::string text;
        for (std::size_t line = 0; text.size() < 600 * kKiB; ++line)
            text += std::string(line * 7919 % 300, 'x') + "\n";
        const Input input = typedInput(text);
        const LineIndex lines(input, {.threads = 2});
        QVERIFY(lines.isUseful());
        for (const Offset at :
             {Offset{0}, Offset{1}, Offset{16 * kKiB}, Offset{300'001}, Offset{text.size()}})
            QCOMPARE(lines.lineAt(at), 1U + std::count(text.data(), text.data() + at, '\n'));
        const TextWindow window = readWindow(input, {0, 1, 100, 3}, &lines);
        QCOMPARE(window.rows.at(0).label + "|" + window.rows.at(1).label + "|" + window.rows.at(2).label,
                 "2||3");
        QVERIFY(!LineIndex(typedInput(std::string(40'000, 'x') + "\n"), {}).isUseful());
    }

    void densityCountsEveryMatchWhereItEnds()
    {
        for (const char* pattern : {"ab", "ab+", "a.*c|ab+"}) {
            for (const int matches : {30, 5000}) {
                std::string text(40'000, '-');
                for (int i = 0; i < matches; ++i)
                    text += "\nabb";
                const FileRun run = finalRunOf(requestFor(pattern, Mode::Spans, text), 2);
                const auto& counts = run.density->counts;
                const auto firstMatch =
                    counts.begin() + static_cast<std::ptrdiff_t>(40'000 / run.density->partSize);
                QCOMPARE(std::accumulate(counts.begin(), firstMatch, std::uint64_t{0}), 0U);
                QCOMPARE(std::accumulate(firstMatch, counts.end(), std::uint64_t{0}), std::uint64_t(matches));
            }
        }
    }

    /// Whether a chunk begins on an even byte cannot be guessed from the 16 bytes before it.
    void aWrongGuessIsToldWithItsRepair()
    {
        SessionRequest request = requestFor("(aa)*", Mode::Whole, std::string(74, 'a'));
        request.options.engine = Engine::Delta;
        request.options.chunkSize = 37;
        const FileRun run = finalRunOf(request);
        const ReductionTree tree = reductionTree(run.journal->snapshot(), Reduction::Tree, *run.input->text);
        QCOMPARE(tree.wrongGuesses, 1U);
        const auto story = [&](std::size_t node) {
            return QString::fromStdString(fmt::format("{}", fmt::join(storyOf(tree, node).lines, " ")));
        };
        QVERIFY2(story(1).contains("guessed to begin in 0") &&
                     story(1).contains("wrong: the chunk before ended in 1") &&
                     story(1).contains("walked it again from there, to 0"),
                 qPrintable(story(1)));
        QVERIFY2(story(2).startsWith("The guesses disagree") && story(2).contains("0→0"),
                 qPrintable(story(2)));
        QVERIFY(tree.nodes[1].secondPass->finished <= tree.end);
    }
};

} // namespace automata

using automata::MatchDisplayTest;
AUTOMATA_TEST(MatchDisplayTest)
#include "match_display_test.moc"
