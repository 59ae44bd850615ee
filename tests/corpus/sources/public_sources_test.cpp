#include "core/document/read_source.h"
#include "core/formats/source.h"
#include "core/formats/text_file.h"
#include "tests/support/corpus.h"
#include "tests/support/registry.h"

#include <map>

using namespace automata;
using namespace automata::testing;

class PublicSourcesTest : public QObject {
    Q_OBJECT

private slots:
    void init() { REQUIRE_CORPUS(); }

    void allPrositePatternsLoad()
    {
        const Language language = load(readSource(corpusFile("proteins/prosite-1309.dat")));
        QCOMPARE(language.patterns.size(), 1309U);
        QVERIFY(language.skipped.empty());
        const Language excerpt = load(readSource(corpusFile("proteins/prosite-excerpt.dat")));
        QCOMPARE(excerpt.patterns.front().name, "PS00237 G_PROTEIN_RECEP_F1_1");
    }

    void everyPcreIsLoadedOrListed_data()
    {
        QTest::addColumn<QString>("file");
        QTest::newRow("snort 3") << "rules/snort3-community.rules";
        QTest::newRow("suricata") << "rules/emerging-ftp.rules";
    }

    void everyPcreIsLoadedOrListed()
    {
        QFETCH(QString, file);
        const std::filesystem::path path = corpusFile(file.toStdString());
        const std::string text = readTextFile(path);
        std::size_t options = 0;
        for (TextLines lines(text); const std::optional<TextLine> line = lines.nextContent();)
            options += QByteArray::fromStdString(std::string(line->text)).count("pcre:");

        const Language language = load(readSource(path));
        QCOMPARE(language.patterns.size() + language.skipped.size(), options);
        QVERIFY(language.patterns.size() > 2 * language.skipped.size());
        for (const Pattern& pattern : language.patterns)
            QVERIFY2(QChar::fromLatin1(pattern.name.at(0)).isDigit(), pattern.text.c_str());
        std::map<std::string, int> reasons;
        for (const SkippedPattern& skipped : language.skipped)
            ++reasons[skipped.reason];
        qInfo("%zu loaded", language.patterns.size());
        for (const auto& [reason, count] : reasons) {
            qInfo("%d skipped: %s", count, reason.c_str());
            QVERIFY(reason == "negated" || reason == "back-reference" || reason == "look-around");
        }
    }

    void listsLoadEveryLine_data()
    {
        QTest::addColumn<QString>("file");
        for (const char* name :
             {"bro217.re", "snort24.re", "snort31.re", "tcp730.re", "long-words.txt", "snort-slashed.regex"})
            QTest::newRow(name) << QString("rules/") + name;
    }

    void listsLoadEveryLine()
    {
        QFETCH(QString, file);
        const std::filesystem::path path = corpusFile(file.toStdString());
        const std::string text = readTextFile(path);
        std::size_t count = 0;
        for (TextLines lines(text); lines.nextContent();)
            ++count;
        QCOMPARE(detectFormat(text), file.contains("slashed") ? SourceFormat::Slashed : SourceFormat::Plain);
        try {
            const Language language = load(readSource(path));
            QCOMPARE(language.patterns.size() + language.skipped.size(), count);
            QVERIFY(language.patterns.size() > 10 * language.skipped.size());
        } catch (const SyntaxError& error) {
            QFAIL((error.what() + (" " + error.text)).c_str());
        }
    }

    void everyJflapFileOpensOrIsRefusedByType()
    {
        int opened = 0;
        for (const auto& entry : std::filesystem::directory_iterator(corpusFile("jflap"))) {
            const std::string type = entry.path().stem().string().substr(3);
            if (type.find("fa") == std::string::npos && type.find("fsa") == std::string::npos) {
                QVERIFY_THROWS_EXCEPTION(Error, (void)readSource(entry.path()));
                continue;
            }
            const Source source = readSource(entry.path());
            QCOMPARE(load(source).patterns.size(), 1U);
            const QByteArray text = QByteArray::fromStdString(readTextFile(entry.path()));
            const Drawing& drawing = *source.rules.front().drawing;
            QCOMPARE(std::ssize(drawing.edges), text.count("<transition>") + text.count("<fsa_trans>"));
            QCOMPARE(std::ssize(drawing.states), text.count("<state ") + text.count("<state_point>"));
            ++opened;
        }
        QVERIFY(opened >= 16);
    }

    void rolesAreGuessed()
    {
        for (const char* name :
             {"rules/snort3-community.rules", "proteins/prosite-1309.dat", "proteins/prosite-excerpt.dat"})
            QCOMPARE(guessRole(corpusFile(name)), FileRole::Patterns);
        for (const char* name : {"text/english.txt", "text/russian.txt", "text/sherlock.txt",
                                 "logs/apache.log", "proteins/human.fasta"})
            QCOMPARE(guessRole(corpusFile(name)), FileRole::Input);
        QCOMPARE(guessRole(corpusFile("rules/long-words.txt")), FileRole::Either);
    }
};

AUTOMATA_TEST(PublicSourcesTest)
#include "public_sources_test.moc"
