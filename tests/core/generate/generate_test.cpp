#include "core/generate/generate.h"

#include "core/document/read_source.h"
#include "core/formats/source.h"
#include "core/support/error.h"
#include "core/support/utf8.h"
#include "tests/support/matching.h"
#include "tests/support/oracle.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"

#include <QTest>

namespace automata::testing {
namespace {

struct MadeText {
    std::string text;
    GeneratedText report;
    /// The message of the Error, if there was one.
    std::string refusal;
};

MadeText madeText(const Language& language, const TextRecipe& recipe, const Control& control = {})
{
    MadeText made;
    try {
        made.report =
            generateText(language, recipe, [&](std::string_view part) { made.text += part; }, control);
    } catch (const Error& error) {
        made.refusal = error.what();
    }
    return made;
}

/// By trying every word over a, b and c.
bool hasWordOfLength(const Language& language, std::size_t length, const std::string& prefix = {})
{
    if (prefix.size() == length)
        return oracleAccepts(language, prefix);
    return std::ranges::any_of(std::string_view("abc"),
                               [&](char next) { return hasWordOfLength(language, length, prefix + next); });
}

} // namespace

class GenerateTest : public QObject {
    Q_OBJECT

private slots:
    void wordsAreInTheLanguage()
    {
        unsigned made = 0;
        for (unsigned seed = 0; seed < seedCount(200); ++seed) {
            RandomCases cases(seed);
            const std::vector<std::string> patterns = cases.patterns(2);
            const auto language = languageOf(patterns);
            const MadeText word = madeText(*language, {TextKind::Word, cases.below(30), seed});
            QCOMPARE(word.text.size(), word.report.bytes);
            QVERIFY2(!word.refusal.empty() || oracleAccepts(*language, word.text), patterns.front().c_str());
            made += word.refusal.empty() ? 1 : 0;
        }
        QVERIFY(made > 100);
    }

    void aSizeIsMetWheneverItCanBe()
    {
        for (unsigned seed = 0; seed < seedCount(100); ++seed) {
            RandomCases cases(seed, RandomCases::Features::Textbook);
            const std::string pattern = cases.pattern();
            const auto language = languageOf({pattern}, {}, "abc");
            const std::size_t size = cases.below(5);
            const MadeText word = madeText(*language, {TextKind::Word, size, seed});
            const bool exact = word.refusal.empty() && word.text.size() == size;
            QVERIFY2(exact == hasWordOfLength(*language, size), pattern.c_str());
            QCOMPARE(exact, word.refusal.empty() && word.report.notice.empty());
        }
    }

    void longWords_data()
    {
        QTest::addColumn<QString>("pattern");
        QTest::addColumn<int>("asked");
        QTest::addColumn<int>("written");
        QTest::newRow("period of ten") << "([0-4]{5}[5-9]{5})*" << 300'007 << 300'000;
        QTest::newRow("two periods") << "x((abc)*|(abcde)*)yz" << 100'001 << 99'999;
        QTest::newRow("huge DFA") << "[ab]*a[ab]{30}" << 50'000 << 50'000;
        QTest::newRow("wide characters") << "(é|中)+" << 40'001 << 40'001;
        QTest::newRow("finite") << "ab|cde" << 1'000'000'000 << 3;
        QTest::newRow("only beyond ASCII") << "." << 3 << 3;
    }

    void longWords()
    {
        QFETCH(QString, pattern);
        QFETCH(int, asked);
        QFETCH(int, written);
        const auto language = languageOf({pattern.toStdString()});
        const MadeText word = madeText(*language, {TextKind::Word, static_cast<std::uint64_t>(asked)});
        QCOMPARE(word.text.size(), static_cast<std::size_t>(written));
        QCOMPARE(word.report.notice.empty(), asked == written);
        QCOMPARE(matchText(language, {Mode::Whole, Engine::Nfa}, word.text).result.count, 1U);
    }

    void drawingsWithEpsilonEdgesHaveWords()
    {
        const Language language = load(readSourceText(
            "<structure><type>fa</type><automaton><state id='0'><initial/></state><state id='1'/>"
            "<state id='2'><final/></state><transition><from>0</from><to>1</to><read>ab</read></transition>"
            "<transition><from>1</from><to>0</to><read/></transition>"
            "<transition><from>1</from><to>2</to><read/></transition></automaton></structure>",
            SourceFormat::Jflap));
        QCOMPARE(madeText(language, {TextKind::Word, 7}).text, "ababab");
    }

    void refusalsNameTheirCause()
    {
        const auto refusal = [](const std::string& pattern, const TextRecipe& recipe) {
            const MadeText made = madeText(*languageOf({pattern}), recipe);
            return QString::fromStdString(made.text.empty() ? made.refusal : "");
        };
        QVERIFY(refusal("a\\bb", {TextKind::Word, 10}).contains("is empty"));
        QVERIFY(refusal("a\\bb", {TextKind::Planted, 10}).contains("is empty"));
        QVERIFY(refusal("", {TextKind::Word, 10}).contains("the empty word"));
        QVERIFY(refusal("(a{50})*", {TextKind::Word, 10}).endsWith("is 50."));
        QVERIFY(refusal("abc", {.kind = TextKind::Planted, .size = 39, .matches = 10}).contains("no room"));
    }

    void plantedMatchesAreAllThereIs()
    {
        for (const char* pattern :
             {"Sherlock Holmes", "^a.*b$", "\\bx[0-9]+\\b", "GA[AT]TC", "Шерлок", "a\\sb.*"}) {
            const auto language = languageOf({pattern});
            const MadeText made =
                madeText(*language, {.kind = TextKind::Planted, .size = 9'001, .matches = 17});
            QCOMPARE(made.text.size(), 9'001U);
            QVERIFY2(made.report.notice.empty() && isValidUtf8(made.text), pattern);
            QCOMPARE(oracleCount(*language, Mode::Lines, made.text), 17U);
        }
        QVERIFY(!madeText(*languageOf({"a*"}), {TextKind::Planted, 100}).report.notice.empty());
    }

    void randomTextKeepsToTheAlphabet()
    {
        const std::string text = madeText(*languageOf({"GATC"}, {}, "ACGT"), {TextKind::Random, 40'003}).text;
        QCOMPARE(text.size(), 40'003U);
        QCOMPARE(text.find_first_not_of("ACGT"), std::string::npos);
        for (const char base : std::string_view("ACGT"))
            QVERIFY(std::abs(std::ranges::count(text, base) - 10'000) < 500);
    }

    void theSeedDecidesTheText()
    {
        const auto language = languageOf({"[a-f]+"});
        for (const TextKind kind : allOf<TextKind>()) {
            const std::string text = madeText(*language, {kind, 500, 7}).text;
            QCOMPARE(madeText(*language, {kind, 500, 7}).text, text);
            QVERIFY(madeText(*language, {kind, 500, 8}).text != text);
        }
    }

    void reportsProgressAndStops()
    {
        constexpr std::uint64_t kTerabyte = std::uint64_t{1} << 40;
        for (const TextKind kind : allOf<TextKind>()) {
            std::stop_source stop;
            Progress progress;
            std::size_t written = 0;
            const Outlet outlet = [&](std::string_view part) {
                written += part.size();
                stop.request_stop();
            };
            const Control control{{}, 1, stop.get_token(), &progress};
            QVERIFY_THROWS_EXCEPTION(
                Halted, generateText(*languageOf({"(ab)+"}), {kind, kTerabyte}, outlet, control));
            QCOMPARE(progress.done(), written);
            QCOMPARE(progress.expected.load(), kTerabyte);
        }
    }
};

AUTOMATA_TEST(GenerateTest)

} // namespace automata::testing

#include "generate_test.moc"
