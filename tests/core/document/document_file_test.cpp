#include "core/document/document_file.h"
#include "core/document/read_source.h"
#include "core/formats/text_file.h"
#include "core/support/output_file.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>
#include <QTest>

using namespace automata;

class DocumentFileTest : public QObject {
    Q_OBJECT

private slots:
    void readsVersionOne()
    {
        const Document document = readDocument(kFixture);
        QCOMPARE(document.notes,
                 "This file must stay readable for ever.\n\nDo not change it: é, ε, \"quotes\".");
        const std::vector<Rule>& rules = document.source.rules;
        QCOMPARE(rules.size(), 5U);
        QCOMPARE(rules[0].options, ParseOptions{Notation::Textbook});
        QCOMPARE(rules[1].options,
                 (ParseOptions{Notation::Perl, Unit::Byte, true, true, true, true, true, true, true, true}));
        QCOMPARE(rules[1].line, 7U);
        QVERIFY(rules[2].text == "a\xFF" && !rules[2].enabled);
        QCOMPARE(*rules[3].drawing, document.drawing);
        QCOMPARE(rules[4].drawing->states.at(0).name, "only");
        QCOMPARE(document.setAside.rules.at(0).text, "a*");
        QCOMPARE(document.options, (AnalysisOptions{true, NfaKind::Thompson, Construction::Hash}));
        QCOMPARE(document.drawing.states.at(0),
                 (Drawing::State{"p", true, false, Point{80, 120.5}, "start"}));
        QCOMPARE(document.drawing.edges.at(1).reads, (std::vector{SymbolSet('a'), SymbolSet(',')}));
        QCOMPARE(document.tests,
                 (std::vector<TestWord>{{"", Expectation::Accept}, {"b", Expectation::Reject}, {"01"}}));
        QVERIFY(document.page == "draw" && document.stage == Stage::Sfa && document.word == "0|1");
        QVERIFY(document.unknownKeys.empty() && document.source.notices.empty());
        QCOMPARE(documentText(document), readTextFile(kFixture));
    }

    void anyBytesSurvive()
    {
        for (unsigned seed = 0; seed < testing::seedCount(40); ++seed) {
            testing::RandomCases random(seed);
            const auto bytes = [&] {
                std::string text = random.text(6);
                for (std::size_t more = random.below(3); more > 0; --more)
                    text += static_cast<char>(random.below(256));
                return text;
            };
            Document document{.title = bytes(),
                              .notes = bytes() + "\n" + bytes(),
                              .source = {{{bytes(), bytes()}}, bytes()},
                              .tests = {{bytes()}},
                              .comparedWith = bytes()};
            document.drawing.states.push_back({.name = bytes(), .label = bytes()});
            document.drawing.notes.push_back({bytes(), {0.1, -1e30}});
            QVERIFY2(hasSameContent(readDocumentText(documentText(document)), document),
                     documentText(document).c_str());
        }
    }

    void unknownKeysAreNamedAndKept()
    {
        const Document document =
            readDocumentText(with("'course': {'week': [3]}, 'patterns': [{'text': 'a', 'colour': 'red'}]"));
        QVERIFY(document.source.notices.at(0).ends_with("course, patterns/0/colour."));
        const std::string text = documentText(document);
        QVERIFY(text.find("\"week\"") != std::string::npos && text.find("\"red\"") != std::string::npos);
        QCOMPARE(documentText(readDocumentText(text)), text);
    }

    void namesTheCause_data()
    {
        QTest::addColumn<std::string>("text");
        QTest::addColumn<QString>("cause");
        const auto row = [](const std::string& text, const char* cause) {
            QTest::newRow(cause) << text << cause;
        };
        row(" \n", "empty");
        row("[1]", "not a document");
        row("{\"format\": \"automata-explorer\", \"version\": 2, \"patterns\": 5}", "version 2");
        row("{\"format\": \"automata-explorer\"}", "\"version\" is missing");
        row("{\"format\": \"automata-ex", "cut short");
        row(with("\n\n'title': oops"), "Line 3");
        row(with("'title': 'caf\xE9'"), "legacy code page");
        row(with("'title': 1e999"), "too large");
        row(with("'title': {'hex': 'f'}"), "two hexadecimal digits");
        row(with("'search': 'yes'"), "true or false");
        row(with("'nfa': 'mine'"), "glushkov, thompson");
        row(with("'patterns': ['a']"), "\"patterns/0\" must be an object");
        row(with("'patterns': [{}]"), "\"patterns/0/text\" is missing");
        row(with("'drawing': {'states': [{}], 'edges': [{'from': 0, 'to': 1, 'reads': 'a'}]}"),
            "\"drawing/edges/0/to\" is 1");
        row(with("'drawing': {'states': [{}], 'edges': [{'from': 0, 'to': 0, 'reads': '[a'}]}"),
            "never closed");
        row(with("'deep': " + std::string(100'000, '[')), "limit on nesting");
    }

    void namesTheCause()
    {
        QFETCH(std::string, text);
        QFETCH(QString, cause);
        try {
            (void)readDocumentText(text);
            QFAIL("It was read.");
        } catch (const Error& error) {
            QVERIFY2(QString(error.what()).contains(cause), error.what());
        }
    }

    void isASourceUnderAnyName()
    {
        const QTemporaryDir folder;
        const std::filesystem::path path = folder.filePath("homework.json").toStdString();
        writeFile(path,
                  "\xEF\xBB\xBF" +
                      with("\r\n'patterns': [{'text': 'a+b', 'syntax': 'textbook'}], 'alphabet': 'ab'"));
        QVERIFY(isDocumentFile(path));
        QCOMPARE(guessRole(path), FileRole::Patterns);
        const Source source = readSource(path);
        QCOMPARE(source.rules.at(0).options.notation, Notation::Textbook);
        QCOMPARE(source.alphabet, "ab");
        QCOMPARE(detectFormat("{\"format\": \"other\"}"), SourceFormat::Plain);
    }

private:
    static constexpr const char* kFixture = "tests/core/document/version-1.automata";

    /// A document with these entries, written with single quotes.
    static std::string with(const std::string& entries)
    {
        std::string text = "{'format': 'automata-explorer', 'version': 1, " + entries + "}";
        std::ranges::replace(text, '\'', '"');
        return text;
    }
};

AUTOMATA_TEST(DocumentFileTest)
#include "document_file_test.moc"
