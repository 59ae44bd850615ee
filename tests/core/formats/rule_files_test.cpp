#include "core/document/read_source.h"
#include "core/support/output_file.h"
#include "core/syntax/size_limits.h"
#include "tests/core/formats/source_reading.h"
#include "tests/support/registry.h"

#include <QStringEncoder>
#include <QTemporaryDir>

#include <fmt/core.h>

using namespace automata;
using namespace automata::testing;

namespace {

/// Each rule as "line|name|text", with a # before one that is off.
QStringList listedRules(const Source& source)
{
    QStringList rules;
    for (const Rule& rule : source.rules)
        rules << QString::fromStdString(
            fmt::format("{}{}|{}|{}", rule.enabled ? "" : "#", rule.line, rule.name, rule.text));
    return rules;
}

std::string snortRuleWith(std::string_view options)
{
    return fmt::format("alert tcp any any -> any 80 ({})\n", options);
}

} // namespace

class RuleFilesTest : public QObject {
    Q_OBJECT

private slots:
    void rules_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QStringList>("expected");
        const auto row = [](const char* name, const std::string& file, const QStringList& expected) {
            QTest::newRow(name) << QString::fromStdString(file) << expected;
        };
        row("plain", "# note\né+ \n\n \nb#c\n", {"2||é+ ", "5||b#c"});
        row("paths", "/usr/bin\n/etc/\n", {"1||/usr/bin", "2||/etc/"});
        row("addresses", "http://a/\n", {"1||http://a/"});
        row("rule in a comment", "#" + snortRuleWith("pcre:\"/a/\";") + "drop table\n", {"2||drop table"});
        row("slashed", "/a/b/i\n# note\n17:/c / \n", {"1||a/b", "3|17|c "});
        row("snort 2",
            "var X $(Y)\n" + snortRuleWith("msg:\"A \\\"b\\\"\\; c\"; content:\"pcre:|3B|)\"; "
                                           "pcre:\"/[^\"]\\;/\"; pcre: \"m!x/y!i\"; sid:7;"),
            {"2|7 A \"b\"; c|[^\"]\\;", "2|7 A \"b\"; c|x/y"});
        row("continued",
            "alert tcp any any -> any any (sid:1; \\\n pcre:\"/a/\";)\n" +
                snortRuleWith("pcre:\"/b/\"; sid:2"),
            {"1|1|a", "3|2|b"});
        row("snort 3",
            "/* off\n" + snortRuleWith("pcre:\"/no/\";") +
                "*/\nalert http\n(\n msg:\"M\"; # why\n content:\"a;b\", nocase;\n # pcre:\"/no/\";\n "
                "pcre:\"/a;b/\";\n sid:9;\n)\n",
            {"9|9 M|a;b"});
        row("off", "# " + snortRuleWith("pcre:\"/a/\"; sid:1;") + snortRuleWith("pcre:\"/b/\"; sid:2;"),
            {"#1|1|a", "2|2|b"});
        row("no-break spaces",
            "alert\u00A0ip any any -> any any (\u00A0sid:\u00A01;\u00A0 pcre:\"/a/\";\u00A0)\n", {"1|1|a"});
        row("declared type", "redalert tcp any any -> any any (pcre:\"/a/\"; sid:1;)\n", {"1|1|a"});
        row("prosite",
            "CC   x\n//\nID   ONE; PATTERN.\nAC   PS1;\nPA   A-x(2)-\nPA   [ST].\n//\nID   M; MATRIX.\nMA   "
            "/M\n//\nID   TWO; PATTERN.\nPA   C-C\n",
            {"5|PS1 ONE|A-x(2)-[ST].", "12|TWO|C-C"});
    }

    /// Every way to save a file gives the same rules.
    void rules()
    {
        QFETCH(QString, file);
        QFETCH(QStringList, expected);
        const auto encoded = [&](QStringEncoder::Encoding encoding, QStringEncoder::Flags flags) {
            return QByteArray(QStringEncoder(encoding, flags).encode(file));
        };
        const auto mark = QStringEncoder::Flag::WriteBom;
        const QByteArray plain = file.toUtf8();
        for (const QByteArray& bytes :
             {plain, plain.chopped(1), QByteArray(plain).replace("\n", "\r\n"),
              QByteArray(plain).replace("\n", "\r"), encoded(QStringEncoder::Utf8, mark),
              encoded(QStringEncoder::Utf16LE, mark), encoded(QStringEncoder::Utf16BE, mark),
              encoded(QStringEncoder::Utf16LE, {}), encoded(QStringEncoder::Utf32LE, mark)}) {
            const Source source = sourceOfBytes(bytes.toStdString());
            QCOMPARE(listedRules(source), expected);
            QVERIFY(load(source).skipped.empty());
        }
    }

    void flagsBecomeOptions()
    {
        const Source snort =
            sourceOfBytes(snortRuleWith("pcre:\"/a/ismxAEG\"; pcre:\"/b/RU\"; pcre:\"/c/U\";"));
        const ParseOptions all{.unit = Unit::Byte,
                               .ignoreCase = true,
                               .multiline = true,
                               .dotAll = true,
                               .extended = true,
                               .anchored = true,
                               .pcre = true,
                               .dollarEndOnly = true,
                               .ungreedy = true};
        QVERIFY(snort.rules[0].options == all);
        QVERIFY(snort.rules[1].options == ParseOptions({.unit = Unit::Byte, .pcre = true}));
        QCOMPARE(snort.notices.size(), 1U);
        QVERIFY(snort.notices[0].find("R U") != std::string::npos);
        QVERIFY(sourceOfBytes("/a/s", {.ignoreCase = true}).rules[0].options ==
                ParseOptions({.ignoreCase = true, .dotAll = true, .pcre = true}));
        QVERIFY(sourceOfBytes("a+b", {.notation = Notation::Textbook}).rules[0].options.notation ==
                Notation::Textbook);
    }

    void everyPcreIsLoadedOrListed()
    {
        std::string file;
        for (const char* option : {"pcre:\"/(a)\\1/\";", "pcre:!\"/a/\";", "pcre:\"/ok/\";", "pcre:\"/(/\";",
                                   "pcre:\"/a{999999}/\";", "pcre:\"a\";", "flow:x pcre:\"/a/\";"})
            file += snortRuleWith(std::string(option) + " sid:5;");
        const Language language = load(sourceOfBytes(file));
        QCOMPARE(language.patterns.size(), 1U);
        QStringList skipped;
        for (const SkippedPattern& skip : language.skipped)
            skipped << QString::fromStdString(
                fmt::format("{} {} {}", skip.line, skip.name, skip.reason.substr(0, 14)));
        QCOMPARE(skipped, QStringList({"1 5 back-reference", "2 5 negated", "4 5 This group is ",
                                       "5 5 This passes th", "6 5 not of the for", "7 5 a quote or sem"}));
    }

    void onlyIrregularLinesOfAListAreSkipped()
    {
        const Language language = load(sourceOfBytes("a\n(?=b)\nc"));
        QCOMPARE(language.patterns.size(), 2U);
        QCOMPARE(language.skipped.at(0).reason, "look-around");
        QCOMPARE(language.skipped.at(0).line, 2U);
        QVERIFY_THROWS_EXCEPTION(SyntaxError, (void)load({.rules = {{.text = "a"}, {.text = "(?=b)"}}}));
        try {
            (void)load(sourceOfBytes("a\n\nb("));
            QFAIL("A malformed line was accepted.");
        } catch (const SyntaxError& error) {
            QCOMPARE(error.text, "b(");
            QCOMPARE(raw(error.pattern), 1U);
        }
    }

    void alphabetIsInTheUnitOfTheLanguage()
    {
        Source source{.rules = {{.text = "a"}}, .alphabet = "aé"};
        QVERIFY(load(source).alphabet == (SymbolSet('a') | SymbolSet(0xE9)));
        source.rules[0].options.unit = Unit::Byte;
        QVERIFY(load(source).alphabet == (SymbolSet('a') | SymbolSet(0xC3) | SymbolSet(0xA9)));
    }

    void refusals_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("says");
        const auto row = [](const std::string& file, const char* says) {
            QTest::newRow(says) << QByteArray::fromStdString(file) << QString::fromUtf8(says);
        };
        row("", "empty");
        row("a\n\nb(", "Line 3: This group");
        row("/a/\n/[/", "Line 2: This class");
        row("(a)\\1", "Line 1: This back-reference");
        row("a\ncaf\xE9\n", "legacy code page");
        row(std::string("\xFF\xFE\x61\0\x62", 5), "cut short");
        row("\x1F\x8B\x08", "compressed");
        row(std::string("abc\0\0\0def", 9), "NUL");
        row(snortRuleWith("msg:\"x\";"), "None of its rules");
        row("#" + snortRuleWith("pcre:\"/a/\";"), "commented out");
        row(snortRuleWith("pcre:!\"/a/\";"), "Line 1: negated");
        row("ID   M; MATRIX.\n//\n", "PA line");
    }

    void refusals()
    {
        QFETCH(QByteArray, file);
        QFETCH(QString, says);
        const QString refusal = refusalOfBytes(file.toStdString());
        QVERIFY2(refusal.contains(says), qPrintable(refusal));
    }

    void legacyBytesLoadInByteMode()
    {
        QCOMPARE(load(sourceOfBytes("caf\xE9", {.unit = Unit::Byte})).patterns.size(), 1U);
    }

    void nearlySlashedListGetsANotice() { QCOMPARE(sourceOfBytes("/a/\n/b/i\n/c\n").notices.size(), 1U); }

    void setsHaveLimits()
    {
        const Source large{.rules = std::vector<Rule>(13, {.text = "a{250000}"})};
        QCOMPARE(refusalOfAction([&] { return load(large); }).toStdString(), kTotalSizeLimit.message());
        const Source lengthy{.rules =
                                 std::vector<Rule>(17, {.text = std::string(kPatternLengthLimit.most, 'a')})};
        QCOMPARE(refusalOfAction([&] { return load(lengthy); }).toStdString(), kTotalLengthLimit.message());
        std::string lines;
        for (std::size_t i = 0; i <= kRuleLimit.most; ++i)
            lines += "a\n";
        QCOMPARE(refusalOfAction([&] { return readSourceText(lines, SourceFormat::Plain); }).toStdString(),
                 kRuleLimit.message());
    }

    void loadingCanBeCancelled()
    {
        std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Halted, (void)load({.rules = {{.text = "a"}}}, {.stop = stop.get_token()}));
    }

    void fileErrorsNameFileAndCause()
    {
        const QTemporaryDir temporary;
        const std::filesystem::path folder = temporary.path().toStdString();
        const auto refusal = [](const std::filesystem::path& path) {
            return refusalOfAction([&] { return readSource(path); });
        };
        QVERIFY(refusal(folder / "gone é.txt").contains("gone é.txt: "));
        QVERIFY(refusal(folder).contains("folder"));
        writeFile(folder / "huge", "a");
        std::filesystem::resize_file(folder / "huge", kSourceFileLimit.most + 1);
        QVERIFY(refusal(folder / "huge").contains("size of a pattern file"));
    }

    void compressedFilesAreUnpacked()
    {
        const QTemporaryDir temporary;
        const std::filesystem::path path = temporary.filePath("rules.gz").toStdString();
        const std::string packed =
            QByteArray::fromHex("1f8b08000000000002034bd4e64ae2020032e4caaf05000000").toStdString();
        writeFile(path, packed);
        QCOMPARE(listedRules(readSource(path)), QStringList({"1||a+", "2||b"}));
        writeFile(path, packed.substr(0, packed.size() - 6));
        QVERIFY_THROWS_EXCEPTION(Error, (void)readSource(path));
    }

    void rolesAreGuessed()
    {
        const QTemporaryDir temporary;
        const std::filesystem::path folder = temporary.path().toStdString();
        const auto role = [&](const char* name, std::string_view bytes) {
            writeFile(folder / name, bytes);
            return guessRole(folder / name);
        };
        QCOMPARE(role("a.txt", snortRuleWith("pcre:\"/a/\";")), FileRole::Patterns);
        QCOMPARE(role("a", "(START) |- 0\n"), FileRole::Patterns);
        QCOMPARE(role("a.xml", "<structure><type>fa</type></structure>"), FileRole::Patterns);
        QCOMPARE(role("a.re", "word\n"), FileRole::Patterns);
        QCOMPARE(role("a.txt", "/a.*b/i\n"), FileRole::Patterns);
        QCOMPARE(role("a.txt", "/usr/\n/etc/\n"), FileRole::Either);
        QCOMPARE(role("a.txt", "\\d+ items\n(ab)*\nword\n"), FileRole::Either);
        QCOMPARE(role("a.txt", "a\nb\nc\nd\ne\nf\ng\nh\ni\nj\n"), FileRole::Either);
        QCOMPARE(role("a.txt", "Is it prose? It is (mostly).\n"), FileRole::Input);
        QCOMPARE(role("a.xml", "<?xml version=\"1.0\"?><feed/>"), FileRole::Input);
        QCOMPARE(role("a", ">sp|P1|X\nMASK\n"), FileRole::Input);
        QCOMPARE(role("a", "\x1F\x8B\x08"), FileRole::Input);
        QCOMPARE(role("a", std::string(100'000, '0')), FileRole::Input);
        QCOMPARE(role("a", ""), FileRole::Input);
        QCOMPARE(guessRole(folder), FileRole::Input);
    }
};

AUTOMATA_TEST(RuleFilesTest)
#include "rule_files_test.moc"
