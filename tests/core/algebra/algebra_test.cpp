#include "core/algebra/drawing_of.h"
#include "core/algebra/eliminate.h"
#include "core/algebra/monoid.h"
#include "core/algebra/operations.h"
#include "core/algebra/words.h"
#include "core/document/read_source.h"
#include "core/formats/source.h"
#include "core/formats/writers.h"
#include "core/support/utf8.h"
#include "tests/support/oracle.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"

using namespace automata;
using namespace automata::testing;

namespace {

/// Every word over abc of up to four letters, by length and then by letter.
std::vector<std::string> shortWords()
{
    std::vector<std::string> words{""};
    for (std::size_t i = 0; words[i].size() < 4; ++i)
        for (const char letter : {'a', 'b', 'c'})
            words.push_back(words[i] + letter);
    return words;
}

Drawing multiplesOf(std::uint32_t divisor)
{
    Drawing drawing;
    for (std::uint32_t rest = 0; rest < divisor; ++rest) {
        drawing.states.push_back({std::to_string(rest), rest == 0, rest == 0});
        for (const std::uint32_t bit : {0U, 1U})
            drawing.edges.push_back(
                {StateId{rest}, StateId{(2 * rest + bit) % divisor}, {SymbolSet(U'0' + bit)}});
    }
    return drawing;
}

bool sameWords(const Language& first, const Language& second)
{
    return compare(first, second).isEqual();
}

} // namespace

class AlgebraTest : public QObject {
    Q_OBJECT

private slots:
    void operationsAndWitnessesAgreeWithTheOracle()
    {
        const std::vector<std::string> words = shortWords();
        for (unsigned seed = 0; seed < seedCount(15); ++seed) {
            RandomCases cases(seed, RandomCases::Features::Textbook);
            const auto first = languageOf(cases.patterns(2), {}, "abc");
            const auto second = languageOf(cases.patterns(2), {}, "abc");
            std::vector<Nfa> results;
            for (const Operation operation : allOf<Operation>())
                results.push_back(buildNfa(drawnLanguage(drawingOf(apply(operation, *first, *second))),
                                           NfaKind::Thompson, Goal::Language));
            std::optional<std::u32string> firstDifference;
            std::vector<std::u32string> accepted;
            for (const std::string& word : words) {
                const bool a = oracleAccepts(*first, word);
                const bool b = oracleAccepts(*second, word);
                const std::array expected{a || b, a && b, a && !b, !a,
                                          oracleAccepts(*first, std::string(word.rbegin(), word.rend()))};
                for (std::size_t i = 0; i < expected.size(); ++i)
                    QCOMPARE(verdictOn(results[i], fromUtf8(word)) == Verdict::Accepted, expected[i]);
                if (a != b && !firstDifference)
                    firstDifference = fromUtf8(word);
                if (a && accepted.size() < 6)
                    accepted.push_back(fromUtf8(word));
            }
            const Comparison comparison = compare(*first, *second);
            QVERIFY(!firstDifference || comparison.only[comparison.witnessSide().value()] == firstDifference);
            QVERIFY(shortestWords(minimalDfaOf(*first), Verdict::Accepted, accepted.size()) == accepted);
        }
    }

    void exportsReadBackAsTheSameLanguage()
    {
        for (unsigned seed = 0; seed < seedCount(80); ++seed) {
            RandomCases cases(seed);
            const auto language =
                languageOf(cases.patterns(2, 2), {}, seed % 2 == 0 ? "abcé<&\"\\%_#[," : "abc \r\n");
            const Stage stage = std::array{Stage::Thompson, Stage::Glushkov, Stage::Dfa,
                                           Stage::MinDfa,   Stage::Sfa,      Stage::Nsfa}[seed / 2 % 6];
            const Drawing drawing = drawingOf(Analysis{language}, stage);
            QVERIFY(sameWords(*language, load(readSourceText(jflapText(drawing), SourceFormat::Jflap))));
            if (seed % 2 == 0)
                QVERIFY(sameWords(*language, load(readSourceText(grailText(drawing), SourceFormat::Grail))));
            if (drawing.states.size() <= 14)
                QVERIFY(sameWords(*language, *languageOf({eliminate(drawing).pattern()})));
        }
    }

    void whatAFormatCannotHoldIsRefused()
    {
        QVERIFY_THROWS_EXCEPTION(Error, std::ignore = jflapText(drawingOf(minimalDfaOf(*languageOf({"."})))));
        QVERIFY_THROWS_EXCEPTION(Error,
                                 std::ignore = grailText(drawingOf(minimalDfaOf(*languageOf({"a b"})))));
    }

    void eliminationIsTidyAndBounded()
    {
        const auto regexOf = [](const char* pattern) {
            return QString::fromStdString(
                eliminate(drawingOf(minimalDfaOf(*languageOf({pattern})))).pattern());
        };
        QCOMPARE(regexOf("(ab)*"), "(ab)*");
        QCOMPARE(regexOf("aa*(b|c|)"), "a+[bc]?");
        QCOMPARE(regexOf("(?s).\\."), "[\\s\\S]\\.");
        QCOMPARE(regexOf(""), "()");
        QVERIFY(
            sameWords(drawnLanguage(multiplesOf(15)), *languageOf({eliminate(multiplesOf(15)).pattern()})));
        QVERIFY_THROWS_EXCEPTION(Halted, std::ignore = eliminate(multiplesOf(201), Unit::Character,
                                                                 {.budget = {.maxBytes = kMiB}}));
    }

    void theMonoidTellsStarFreeLanguages()
    {
        const Monoid alternating(*languageOf({"(ab)*"}, {}, "ab"));
        QCOMPARE(alternating.size(), 6U);
        QVERIFY(!alternating.counter());
        QCOMPARE(alternating.product(MappingId{1}, MappingId{2}), MappingId{4});
        QVERIFY(alternating.idempotents() ==
                (std::vector{MappingId{0}, MappingId{3}, MappingId{4}, MappingId{5}}));
        const Monoid thirds(*languageOf({"(aaa)*"}));
        QCOMPARE(thirds.counter()->period, 3U);
        QVERIFY(thirds.word(thirds.counter()->element) == U"a");
    }
};

AUTOMATA_TEST(AlgebraTest)
#include "algebra_test.moc"
