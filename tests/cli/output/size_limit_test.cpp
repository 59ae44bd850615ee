#include "tests/support/program.h"
#include "tests/support/registry.h"

#include <QCoreApplication>
#include <QDir>

using namespace automata::testing;

class SizeLimitTest : public QObject {
    Q_OBJECT

private slots:
    void aFileThatDoesNotFitLeavesTheOlderOne_data()
    {
        QTest::addColumn<QStringList>("command");
        QTest::newRow("export") << QStringList{"export", "--stage", "min-dfa", "--format", "cpp"};
        QTest::newRow("generate") << QStringList{"generate", "--size", "100000"};
    }
    void aFileThatDoesNotFitLeavesTheOlderOne()
    {
        QFETCH(const QStringList, command);
        const Scratch folder;
        const QString path = folder.write("out", "older");
        const ProgramRun run =
            runProgram("sh", QStringList{"-c", "ulimit -f 1 && exec \"$@\"", "sh",
                                         QCoreApplication::applicationDirPath() + "/automata"} +
                                 command + QStringList{"-e", "(a|b)*abb", "-o", path});
        QCOMPARE(run.status, 2);
        QVERIFY2(run.errors.contains("out: File too large"), run.errors.constData());
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"out"});
        QFile file(path);
        QVERIFY(file.open(QIODevice::ReadOnly));
        QCOMPARE(file.readAll(), "older");
    }
};

AUTOMATA_TEST(SizeLimitTest)
#include "size_limit_test.moc"
