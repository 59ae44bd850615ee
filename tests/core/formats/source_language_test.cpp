#include "tests/core/formats/source_reading.h"
#include "tests/support/oracle.h"
#include "tests/support/registry.h"

using namespace automata;
using namespace automata::testing;

class SourceLanguageTest : public QObject {
    Q_OBJECT

private slots:
    void sameLanguage_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QByteArray>("perl");
        const auto row = [](const char* name, const char* file, const char* perl) {
            QTest::newRow(name) << QByteArray(file) << QByteArray(perl);
        };
        row("slashed", "/a [B1]+ # any/ix", "A[B1]+");
        row("snort end", "alert ip any any -> any any (pcre:\"/B$/\";)", "B$|B\\n\\z");
        row("snort anchored", "alert ip any any -> any any (pcre:\"/A|B./As\";)", "^(A|B[\\s\\S])");
        row("prosite", "PA   <A-x(0,2)-{B}-[B>].", "^A(?s:.){0,2}[^B](B|$)");
        row("jflap expression",
            "<structure><type>re</type><expression>(A+B1)*(!+1)A</expression></structure>", "(A|B1)*1?A");
        row("jflap automaton",
            "<structure><type>fa</type><state id='0'><initial/></state><state id='2'><final/></state>"
            "<transition><from>0</from><to>2</to><read>AB</read></transition>"
            "<transition><from>2</from><to>2</to><read>[0-9]</read></transition>"
            "<transition><from>2</from><to>0</to></transition></structure>",
            "(AB[0-9]*)+");
        row("grail", "(START) |- 0\n(START) |- 4\n0 A 0\n0 A 4\n4 1 9\n9 -| (FINAL)\n", "A*1");
    }

    /// On every text of up to four symbols, the file matches as often as a pattern written by other means.
    void sameLanguage()
    {
        QFETCH(QByteArray, file);
        QFETCH(QByteArray, perl);
        const Language read = load(sourceOfBytes(file.toStdString()));
        const std::shared_ptr<const Language> expected = languageOf({perl.toStdString()});
        // PCRE's $ holds before a line feed that the other pattern has to read.
        const bool sameEnds = !file.contains('$');
        std::vector<std::string> texts{""};
        for (std::size_t i = 0; texts[i].size() < 4; ++i)
            for (const char symbol : {'A', 'B', '1', '\n'})
                texts.push_back(texts[i] + symbol);
        int matched = 0;
        for (const std::string& text : texts) {
            const std::uint64_t ends = oracleCount(*expected, Mode::Ends, text);
            QVERIFY2(oracleCount(read, Mode::Ends, text) == ends, text.c_str());
            QVERIFY2(!sameEnds || oracleAccepts(read, text) == oracleAccepts(*expected, text), text.c_str());
            matched += ends > 0 ? 1 : 0;
        }
        QVERIFY(matched > 0);
    }
};

AUTOMATA_TEST(SourceLanguageTest)
#include "source_language_test.moc"
