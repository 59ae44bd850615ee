#include "tests/support/oracle.h"
#include "tests/support/program.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"

#include <QStandardPaths>
#include <QTest>

namespace automata::testing {

/// Exports programs, compiles them with g++, and compares their counts with the oracle's.
class GeneratedProgramsTest : public QObject {
    Q_OBJECT

    Scratch m_scratch;

    /// The compiler's complaints, or nothing if the program `matcher` was built without any.
    QByteArray build(const QStringList& source)
    {
        const ProgramRun exported =
            runAutomata(QStringList{"export", "-o", m_scratch.path("matcher.cpp")} + source);
        if (exported.status != 0)
            return "Not exported: " + exported.errors;
        const ProgramRun compiled =
            runProgram("g++", {"-O2", "-fopenmp", "-Wall", "-Wextra", "-trigraphs",
                               m_scratch.path("matcher.cpp"), "-o", m_scratch.path("matcher")});
        return compiled.status == 0 ? compiled.errors : "Not compiled: " + compiled.errors;
    }

    QByteArray countOf(const std::string& text, int threads)
    {
        // Threads that spin while they wait would crowd each other out on a machine with fewer cores.
        return runProgram("env",
                          {QString("OMP_NUM_THREADS=%1").arg(threads), "OMP_WAIT_POLICY=passive",
                           m_scratch.path("matcher"), "-"},
                          QByteArray::fromStdString(text))
            .output;
    }

    static QByteArray countLine(std::uint64_t count) { return QByteArray::number(qulonglong{count}) + "\n"; }

private slots:
    void initTestCase()
    {
        if (QStandardPaths::findExecutable("g++").isEmpty())
            QSKIP("g++ is not installed.");
    }

    void searchesAgreeWithTheOracle_data()
    {
        QTest::addColumn<QString>("format");
        QTest::newRow("PaREM") << "cpp";
        QTest::newRow("branches") << "cpp-branches";
    }

    void searchesAgreeWithTheOracle()
    {
        QFETCH(QString, format);
        // The last four would end a comment, join lines, form a trigraph or start a directive if copied as
        // they are.
        const std::vector<std::string> patterns{"parallel", "a[ab]*c", "\\bb+\\b", "(?m)c$", "é.?",
                                                "^(..)*a",  "a*/\"",   "b\\\\",    "ca?\?/", "x\n#error\r"};
        QStringList source{"--search", "--format", format};
        for (const std::string& pattern : patterns)
            source << "-e" << QString::fromStdString(pattern);
        QCOMPARE(build(source), "");
        const auto language = languageOf(patterns);
        const std::string papers = "plaraparallelapareparapl";
        QCOMPARE(countOf(papers, 4), countLine(oracleCount(*language, Mode::Ends, papers)));
        for (unsigned seed = 0; seed < seedCount(24); ++seed) {
            const std::string text = RandomCases(seed).text(seed * 12);
            QCOMPARE(countOf(text, 1 + static_cast<int>(seed % 7)),
                     countLine(oracleCount(*language, Mode::Ends, text)));
        }
    }

    void matchesCountBeforeARouteDies()
    {
        const QString rules =
            m_scratch.write("a.rules", "alert tcp any any -> any any (pcre:\"/^a+/\"; sid:1;)\n"
                                       "alert tcp any any -> any any (pcre:\"/^a+$/\"; sid:2;)\n");
        QCOMPARE(build({"-f", rules, "--search", "--format", "cpp"}), "");
        for (const int threads : {1, 2, 3, 6}) {
            QCOMPARE(countOf("aaabaaa", threads), "3\n");
            QCOMPARE(countOf("aaa\n", threads), "4\n");
            QCOMPARE(countOf("aaa\n\n", threads), "3\n");
        }
    }

    void wholeFilesSpanSeveralBlocks()
    {
        QCOMPARE(build({"-e", "([0-4]{5}[5-9]{5})*", "--stage", "min-dfa"}), "");
        std::string word;
        while (word.size() < 7'000'000)
            word += "0123456789";
        QCOMPARE(countOf("", 3), "1\n");
        QCOMPARE(countOf(word, 1), "1\n");
        QCOMPARE(countOf(word, 3), "1\n");
        QCOMPARE(countOf(word + "0", 3), "0\n");
        word[5'000'000] = '9';
        QCOMPARE(countOf(word, 2), "0\n");

        QCOMPARE(runProgram(m_scratch.path("matcher"), {m_scratch.write("word", "0000055555")}).output,
                 "1\n");
        for (const QString& unreadable : {m_scratch.path("missing"), m_scratch.path()}) {
            const ProgramRun run = runProgram(m_scratch.path("matcher"), {unreadable});
            QVERIFY(run.status == 2 && run.output.isEmpty() && run.errors.startsWith("Cannot read"));
        }
    }
};

AUTOMATA_TEST(GeneratedProgramsTest)

} // namespace automata::testing

#include "generated_programs_test.moc"
