#include "tests/support/program.h"
#include "tests/support/registry.h"

#include <QJsonArray>

using namespace automata::testing;

class CommandsTest : public QObject {
    Q_OBJECT

private slots:
    void inspectPrintsTheSizes()
    {
        const ProgramRun run =
            runAutomata({"inspect", "-e", "([0-4]{5}[5-9]{5})*", "--stage", "min-dfa,sfa", "--json"});
        QCOMPARE(run.status, 0);
        QCOMPARE(run.json()["patterns"], 1);
        const QJsonValue stages = run.json().value("stages");
        QCOMPARE(stages["min-dfa"]["states"], 11);
        QCOMPARE(stages["min-dfa"]["dead"], true);
        QCOMPARE(stages["sfa"]["states"], 110);
        QVERIFY(runAutomata({"inspect", "-e", "([0-4]{5}[5-9]{5})*"}).output.contains("109 + dead"));
    }

    void aBudgetStopsWithStatusThreeAndOutput()
    {
        const ProgramRun run =
            runAutomata({"inspect", "-e", "[ab]*a[ab]{24}", "--max-states", "500", "--json"});
        QCOMPARE(run.status, 3);
        const QJsonValue stages = run.json().value("stages");
        QCOMPARE(stages["dfa"]["states"], 500);
        QCOMPARE(stages["dfa"]["stopped"], "states");
        QCOMPARE(stages["sfa"]["blocked_by"], "dfa");
        const ProgramRun match = runAutomata(
            {"match", "-e", "a[ab]{24}", "--engine", "dfa", "--max-states", "500", "--json", "-"}, "a");
        QCOMPARE(match.status, 3);
        QCOMPARE(match.json()["stopped"], "states");
    }

    void plainRunsOnlyAPapersEngine()
    {
        const auto run = [](const char* engine) {
            return runAutomata({"match", "-e", "ab+", "--mode", "spans", "--plain", "--engine", engine,
                                "--chunk-size", "2", "--explain", "--json", "-"},
                               "xabbab");
        };
        const auto json = run("parem").json();
        QCOMPARE(json["count"], 2);
        QCOMPARE(json["plain"], true);
        QCOMPARE(json["chunks"][1]["sets"]["R"], json["chunks"][1]["starts"]);
        QCOMPARE(json["chunks"][1]["entry"], json["chunks"][0]["exit"]);
        QCOMPARE(run("dfa").status, 2);
    }

    void matchListsAndExplains()
    {
        const ProgramRun run = runAutomata({"match", "-e", "parallel", "--mode", "ends", "--engine", "parem",
                                            "--chunk-size", "6", "--list", "--explain", "--json", "-"},
                                           "plaraparallelapareparapl");
        QCOMPARE(run.status, 0);
        const QJsonValue json = run.json();
        QCOMPARE(json["count"], 1);
        QCOMPARE(json["bytes"], 24);
        QCOMPARE(json["engine"], "parem");
        QCOMPARE(json["matches"][0]["end"], 13);
        QCOMPARE(json["chunks"][2]["begin"], 12);
        QCOMPARE(json["chunks"][2]["starts"].toArray(), (QJsonArray{0, 7}));
    }

    void severalFilesAreSummedAndABadOneDoesNotStopTheRest()
    {
        const Scratch scratch;
        const ProgramRun run = runAutomata({"match", "-e", "a", "-e", "b", "--json", "--list",
                                            scratch.write("é one.txt", "a\nc\nab\n"), scratch.path("missing"),
                                            scratch.write("empty", ""), scratch.write("two", "b")});
        QCOMPARE(run.status, 2);
        QVERIFY(run.errors.contains("missing"));
        const QJsonValue json = run.json();
        QCOMPARE(json["count"], 3);
        QCOMPARE(json["matches"][1]["line"], 3);
        QCOMPARE(json["matches"][1]["file"], scratch.path("é one.txt"));
        QCOMPARE(json["per_pattern"][1]["count"], 2);
    }

    void fastaPositionsCountResidues()
    {
        const QStringList arguments{"match",  "--syntax", "prosite", "-e", "R-G",
                                    "--mode", "spans",    "--list",  "-"};
        const QByteArray fasta = ">one\nAAR\n>two\nGAr\ngA\n";
        QVERIFY(runAutomata(arguments, fasta).output.contains("two 3-4: rg"));
        const QJsonValue json = runAutomata(arguments + QStringList{"--json"}, fasta).json();
        QCOMPARE(json["count"], 1);
        QCOMPARE(json["matches"][0]["start"], 2);
        QCOMPARE(json["matches"][0]["record"], "two");
    }

    void aRejectionIsExplained()
    {
        const ProgramRun run = runAutomata({"match", "-e", "(ab)*", "--mode", "whole", "-"}, "abab\n");
        QCOMPARE(run.status, 1);
        QVERIFY(run.output.contains("byte 4") && run.output.contains("--trim"));
    }

    void compareGivesTheFirstShortestWitness()
    {
        QCOMPARE(runAutomata({"compare", "-e", "(ab)*a", "-e", "a(ba)*"}).status, 0);
        const ProgramRun run = runAutomata({"compare", "-e", "a*b*", "-e", "a*|b*", "--json"});
        QCOMPARE(run.status, 1);
        QCOMPARE(run.json(),
                 (QJsonObject{{"equal", false}, {"witness", "ab"}, {"accepted_by", 0}, {"subset", 1}}));
        QCOMPARE(runAutomata({"compare", "-e", "[ab]*a[ab]{9}", "-e", "[ab]*a[ab]{9}", "--max-states", "50"})
                     .status,
                 3);
        QCOMPARE(runAutomata({"compare", "-e", "a"}).status, 2);
    }

    void gradeGoesOnPastABrokenAnswer()
    {
        const Scratch scratch;
        scratch.write("1.txt", "a(ba)*\n");
        scratch.write("2.jff", "<structure><type>pda");
        scratch.write("=3.txt", "(ab)*\n");
        scratch.write(".hidden", "(");
        const ProgramRun run = runAutomata({"grade", "-e", "(ab)*a", scratch.path()});
        QCOMPARE(run.status, 0);
        const QByteArrayList rows = run.output.trimmed().split('\n');
        QCOMPARE(rows.size(), 4);
        QCOMPARE(rows[1], "1.txt,correct,,,");
        QVERIFY(rows[2].startsWith("2.jff,unreadable,"));
        QCOMPARE(rows[3], "'=3.txt,wrong,ε,answer,");
    }

    void badInputNamesItsCause_data()
    {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<QString>("message");
        QTest::newRow("no command") << QStringList{} << "--help";
        QTest::newRow("no pattern") << QStringList{"inspect"} << "-e PATTERN";
        QTest::newRow("no file") << QStringList{"match", "-e", "a"} << "No file";
        QTest::newRow("a folder") << QStringList{"match", "-e", "a", "core"} << "folder";
        QTest::newRow("a bad pattern") << QStringList{"inspect", "-e", "é(b"} << "é(b\n   ^";
        QTest::newRow("a bad stage") << QStringList{"inspect", "-e", "a", "--stage", "dfa,x"}
                                     << "one of tree|";
        QTest::newRow("no threads") << QStringList{"inspect", "-e", "a", "--threads", "0"} << "from 1 to 256";
        QTest::newRow("an unknown option") << QStringList{"inspect", "-e", "a", "--wat"} << "--wat";
    }

    void badInputNamesItsCause()
    {
        QFETCH(const QStringList, arguments);
        QFETCH(const QString, message);
        const ProgramRun run = runAutomata(arguments);
        QCOMPARE(run.status, 2);
        QVERIFY2(run.errors.contains(message.toUtf8()), run.errors);
    }

    void patternsMayBeEmptyOrLookLikeOptions()
    {
        for (const char* pattern : {"", "-x", "[a,b]", "--json"})
            QCOMPARE(runAutomata({"match", "-e", pattern, "--json", "-"}, "a -x --json").json()["count"], 1);
    }
};

AUTOMATA_TEST(CommandsTest)
#include "commands_test.moc"
