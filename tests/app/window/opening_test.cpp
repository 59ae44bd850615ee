#include "app/explorer/file_opener.h"
#include "app/explorer/page_stack.h"
#include "core/document/read_source.h"
#include "tests/app/window/window_driver.h"
#include "tests/support/registry.h"
#include "widgets/help/manual_view.h"
#include "widgets/pattern/source_notes.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QImage>
#include <QLabel>
#include <QMessageBox>
#include <QProcess>
#include <QPushButton>
#include <QTemporaryDir>

using namespace automata;
using automata::testing::WindowDriver;

class OpeningTest : public QObject {
    Q_OBJECT

private slots:
    void aDroppedRuleFileListsWhatWasSkipped()
    {
        WindowDriver user;
        QVERIFY(user.drop(fileWith(
            "my règles.rules", "alert tcp any any -> any any (msg:\"one\"; pcre:\"/ab+c/\"; sid:1;)\n"
                               "alert tcp any any -> any any (msg:\"two\"; pcre:\"/(a)\\1/\"; sid:2;)\n"
                               "alert tcp any any -> any any (msg:\"three\"; pcre:\"/xy/i\"; sid:3;)\n")));
        QCOMPARE(user.window.workspace()->subject().language->patterns.size(), 2U);
        QVERIFY(!user.find<PatternEdit>()->isVisible());
        QVERIFY(user.find<SourceNotes>()->text().startsWith("2 patterns loaded, 1 skipped."));
        QVERIFY(user.click("Details"));
        QVERIFY(user.find<SourceNotes>()->findChild<QDialog*>()->isVisible());
        QVERIFY(user.click("New pattern"));
        QVERIFY(user.find<PatternEdit>()->isVisible());
        QVERIFY(!user.find<SourceNotes>()->isVisible());
    }

    void offersTheOtherReadingOfAJflapFile()
    {
        WindowDriver user;
        QVERIFY(user.drop(
            fileWith("a.jff", "<structure><type>fa</type><automaton><state id='0' name='p'><initial/></state>"
                              "<state id='1' name='q'><final/></state><transition><from>0</from><to>1</to>"
                              "<read>a,b</read></transition></automaton></structure>")));
        user.window.pages()->setCurrentWidget(user.window.explorePage());
        QVERIFY(user.settle());
        QCOMPARE(user.sizeOf(Stage::MinDfa), "4 + dead");
        QVERIFY(user.click("Use the other reading"));
        QCOMPARE(user.sizeOf(Stage::MinDfa), "2 + dead");
    }

    void aBadFileLosesNothing()
    {
        WindowDriver user;
        QVERIFY(user.type("ab"));
        QVERIFY(user.drop(fileWith("stack.jff", "<structure><type>pda</type></structure>")));
        QVERIFY(user.find<Banner>("windowBanner")->text().contains("stack.jff"));
        QCOMPARE(user.find<PatternEdit>()->pattern(), "ab");
    }

    void asksWhenADropCouldBeEither()
    {
        WindowDriver user;
        const QString path = fileWith("list.txt", "ab*c\nx[0-9]+\nhello\n");
        QCOMPARE(guessRole(QFile::encodeName(path).toStdString()), FileRole::Either);
        QVERIFY(user.drop(path));
        QVERIFY(user.find<QMessageBox>());
        QVERIFY(user.click("Load as"));
        QCOMPARE(user.window.workspace()->source()->rules.size(), 3U);
        QVERIFY(user.drop(path));
        QVERIFY(user.click("&Match it"));
        QVERIFY(user.window.pages()->currentPage()->takesInputs());
    }

    void anOpenedTextIsSearchedAndItsMappingsLeadToExplore()
    {
        WindowDriver user;
        QVERIFY(user.type("is+"));
        user.window.opener()->openChosen({fileWith("notes.txt", "This is a text,\nand no miss")});
        QVERIFY(user.settle());
        QCOMPARE(user.find<QLabel>("verdict")->text(), "3 matches");
        user.find<QPushButton>("paperMethod")->click();
        QVERIFY(user.settle());
        const QString link = user.find<QPushButton>("mappingLink")->text();
        user.find<QPushButton>("mappingLink")->click();
        QVERIFY(user.settle());
        QCOMPARE(user.window.pages()->currentPage(), user.window.explorePage());
        QCOMPARE(link, QString("Show f%1 in Explore")
                           .arg(raw(user.window.explorePage()->display()->selected().value())));
        QVERIFY(user.click("Load it as patterns"));
        QCOMPARE(user.window.workspace()->source()->rules.size(), 2U);
    }

    void pastedLinesBecomePatternsAndNothingIsCut()
    {
        const WindowDriver user;
        user.window.workspace()->setBudget({.maxStates = 50, .maxBytes = kMiB});
        QGuiApplication::clipboard()->setText("he\nshe\n");
        user.find<PatternEdit>()->paste();
        QVERIFY(user.settle());
        QCOMPARE(user.window.workspace()->source()->rules.size(), 2U);
        QVERIFY(user.click("New pattern"));
        QGuiApplication::clipboard()->setText(QString(5000, 'a'));
        user.find<PatternEdit>()->paste();
        QCOMPARE(user.window.workspace()->source()->rules.at(0).text.size(), 5000U);
    }

    void showsTheSyntaxReference()
    {
        const WindowDriver user;
        QVERIFY(user.click("Syntax reference"));
        QVERIFY(user.find<ManualView>()->toPlainText().contains("(0|1)*1"));
    }

    void takesAScreenshotFromTheCommandLine()
    {
        const QString program = QCoreApplication::applicationDirPath() + "/automata-explorer";
        const QString picture = m_folder.filePath("window.png");
        QCOMPARE(QProcess::execute(program, {"-e", "(ab)*", "--stage", "sfa", "--screenshot", picture}), 0);
        QVERIFY(QImage(picture).width() >= 800);
        QCOMPARE(QProcess::execute(program, {"-e", "(ab", "--screenshot", picture}), 2);
        QCOMPARE(QProcess::execute(program, {"--stage", "none"}), 2);
    }

private:
    [[nodiscard]] QString fileWith(const QString& name, const QByteArray& bytes) const
    {
        QFile file(m_folder.filePath(name));
        return file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() ? file.fileName()
                                                                                    : QString();
    }

    QTemporaryDir m_folder;
};

AUTOMATA_TEST(OpeningTest)
#include "opening_test.moc"
