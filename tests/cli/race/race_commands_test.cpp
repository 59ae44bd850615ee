#include "tests/support/program.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QProcess>
#include <QTest>

namespace automata::testing {

/// The commands export, generate and bench.
class RaceCommandsTest : public QObject {
    Q_OBJECT

private slots:
    void everyStageExportsAsTableAndGraph()
    {
        for (const char* stage :
             {"tree", "thompson", "glushkov", "dfa", "min-dfa", "sfa", "nsfa", "cdfa", "delta", "csdfa"}) {
            const ProgramRun table =
                runAutomata({"export", "-e", "a(b|c)*", "--stage", stage, "--format", "csv"});
            QVERIFY2(table.status == 0 && table.output.count('\n') > 2, stage);
            const ProgramRun graph =
                runAutomata({"export", "-e", "a(b|c)*", "--stage", stage, "--format", "dot"});
            QVERIFY2(graph.status == 0 && graph.output.contains("graph automaton {"), stage);
        }
    }

    void aLargeGraphIsExportedWhole()
    {
        const ProgramRun run = runAutomata({"export", "-e", "a{300}", "--format", "dot"});
        QCOMPARE(run.output.count("[label=\"a\"]"), 300);
    }

    void tablesHoldNoFormula()
    {
        for (const char* stage : {"tree", "glushkov", "sfa"}) {
            const QByteArray csv =
                runAutomata({"export", "-e", "=1|@A|-", "--stage", stage, "--format", "csv"}).output;
            QVERIFY(csv.contains('@'));
            for (const char* formula : {",=", ",@", ",-", "\n=", "\n@", "\"=", "\"@"})
                QVERIFY2(!csv.contains(formula), csv);
        }
    }

    void aHaltedStageExportsItsPart()
    {
        const Scratch scratch;
        const QStringList source{"export", "-e", "[ab]*a[ab]{9}", "--max-states", "20"};
        const ProgramRun part = runAutomata(source + QStringList{"--stage", "dfa", "--format", "csv"});
        QCOMPARE(part.status, 3);
        QCOMPARE(part.output.count('\n'), 21);
        QCOMPARE(runAutomata(source + QStringList{"-o", scratch.path("part.cpp")}).status, 3);
        QVERIFY(QDir(scratch.path()).isEmpty(QDir::Files | QDir::Hidden));
    }

    void badOptionsAreRefused()
    {
        const Scratch scratch;
        for (const QStringList& arguments :
             QList<QStringList>{{"export", "-e", "a"},
                                {"export", "-e", "a", "-o", scratch.path("no/folder.dot")},
                                {"generate", "-e", "abc", "--kind", "word", "--size", "2"},
                                {"generate", "-e", "abc", "--kind", "random", "--matches", "2"},
                                {"bench", "-e", "a", "--time-limit", "0"},
                                {"bench", "-e", "a", scratch.path("missing")}}) {
            const ProgramRun run = runAutomata(arguments);
            QVERIFY2(run.status == 2 && run.output.isEmpty() && !run.errors.isEmpty(),
                     qPrintable(arguments.join(' ')));
        }
    }

    void benchRacesPlainFormsWhenAsked()
    {
        const QStringList race{"bench", "-e", "ab", "--size", "2K", "--engine", "sfa,dfa", "--csv"};
        QVERIFY(!runAutomata(race).output.contains("plain"));
        const ProgramRun both = runAutomata(race + QStringList{"--plain"});
        QCOMPARE(both.status, 0);
        QVERIFY(both.output.contains("\nsfa,") && both.output.contains("\nsfa-plain,") &&
                !both.output.contains("dfa-plain"));
    }

    void benchCountsWhatGeneratePlanted()
    {
        const Scratch scratch;
        const QString path = scratch.path("text");
        QCOMPARE(
            runAutomata({"generate", "-e", "needle", "--size", "20K", "--matches", "9", "-o", path}).status,
            0);
        QCOMPARE(QFileInfo(path).size(), 20 * 1024);
        const QStringList race{"bench",         "-e",           "needle", "--engine",
                               "dfa,parem,sfa", "--time-limit", "1e6",    path};
        const ProgramRun run = runAutomata(race);
        QCOMPARE(run.status, 0);
        QVERIFY2(run.output.contains("All 3 runs that finished agree on a count of 9."), run.output);
        const QList<QByteArray> rows = runAutomata(race + QStringList{"--csv"}).output.split('\n');
        QCOMPARE(rows.at(2).split(',').at(rows.at(0).split(',').indexOf("count")), "9");
    }

    void anInterruptedFileLeavesNothing()
    {
        const Scratch scratch;
        const auto files = [&] { return QDir(scratch.path()).entryList(QDir::Files | QDir::Hidden); };
        QProcess process;
        process.start(QCoreApplication::applicationDirPath() + "/automata",
                      {"generate", "-e", "a", "--size", "1000G", "-o", scratch.path("huge")});
        QTRY_VERIFY_WITH_TIMEOUT(!files().isEmpty() || process.state() == QProcess::NotRunning, 30000);
        process.terminate();
        QTRY_COMPARE_WITH_TIMEOUT(process.state(), QProcess::NotRunning, 30000);
        QCOMPARE(files(), QStringList());
    }
};

AUTOMATA_TEST(RaceCommandsTest)

} // namespace automata::testing

#include "race_commands_test.moc"
