#include "core/analysis/analysis.h"
#include "tests/support/oracle.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"

#include <fmt/core.h>

using namespace automata;
using namespace automata::testing;

namespace {

bool dfaAccepts(const Dfa& dfa, std::string_view word)
{
    StateId state = kStart;
    for (const Symbol symbol : symbolsOf(word, dfa.alphabet->unit()))
        state = dfa.next(state, *dfa.alphabet->classOf(symbol));
    return dfa.isAccepting(state);
}

/// Moore's refinement, as a plain check of Hopcroft's.
std::size_t mooreClassCount(const Dfa& dfa)
{
    IdVector<StateId, std::size_t> classOf(dfa.size(), 0);
    for (std::size_t before = 0;;) {
        std::map<std::vector<std::size_t>, std::size_t> signatures;
        IdVector<StateId, std::size_t> refined;
        for (const StateId state : dfa.states()) {
            std::vector<std::size_t> signature;
            for (const ClassId symbol : dfa.alphabet->classes())
                signature.push_back(classOf[dfa.next(state, symbol)]);
            for (const Accept& accept : dfa.accepts[state])
                signature.insert(signature.end(), {raw(accept.pattern), accept.after.bits});
            refined.push_back(signatures.try_emplace(signature, signatures.size()).first->second);
        }
        if (signatures.size() == before)
            return before;
        before = signatures.size();
        classOf = refined;
    }
}

} // namespace

class ConstructionsTest : public QObject {
    Q_OBJECT

private slots:
    void textbookSizes()
    {
        Analysis analysis{languageOf({"(a|b)*abb"}, {}, "ab"), {.nfa = NfaKind::Thompson}};
        QCOMPARE(analysis.build(Stage::Thompson).states, 11U);
        QCOMPARE(analysis.build(Stage::Glushkov).states, 6U);
        QCOMPARE(analysis.build(Stage::Dfa).states, 5U);
        QCOMPARE(analysis.build(Stage::MinDfa).states, 4U);
        QVERIFY(!analysis.sizes[Stage::MinDfa].dead);
    }

    void statesAreNumberedBreadthFirstWithUnnamedSymbolsLast()
    {
        Analysis analysis{languageOf({"(ab)*"})};
        QCOMPARE(analysis.build(Stage::MinDfa).transitions, 9U);
        std::string table;
        for (const StateId to : analysis.minDfa->dfa.table)
            table += std::to_string(raw(to));
        QCOMPARE(table, "122202222");
        QCOMPARE(analysis.minDfa->dfa.dead, StateId{2});
    }

    void searchDfasGrowAsYangAndPrasannaSay()
    {
        for (const unsigned n : {3U, 4U, 8U}) {
            const auto states = [n](const char* tail) {
                Analysis analysis{languageOf({fmt::format("[ac][ab]{{{}}}{}", n - 1, tail)}),
                                  {.search = true}};
                return analysis.build(Stage::Dfa).states;
            };
            QCOMPARE(states(""), 1U << n);
            QCOMPARE(states("[cd]"), (1U << n) + 2);
            QCOMPARE(states("a"), (1U << n) + (1U << (n - 1)));
        }
    }

    void countedRepeatsHaveLinearlyManyEdges()
    {
        QCOMPARE(buildNfa(*languageOf({"a{0,1000}b"}), NfaKind::Glushkov, Goal::Language).edges.itemCount(),
                 2001U);
    }

    void aHaltedDfaKeepsItsPartAndBlocksLaterStages()
    {
        Analysis analysis{languageOf({"[ab]*a[ab]{24}"})};
        const StageSize minimal = analysis.build(Stage::MinDfa, {.budget = {.maxStates = 100}});
        QCOMPARE(minimal.halt, Halt::States);
        QCOMPARE(minimal.blockedBy, Stage::Dfa);
        QCOMPARE(analysis.dfa->dfa.size(), 100U);
        QCOMPARE(determinize(*analysis.glushkov, {.budget = {.maxBytes = 10'000}}).halt, Halt::Memory);
        std::stop_source stop;
        stop.request_stop();
        QCOMPARE(determinize(*analysis.glushkov, {.stop = stop.get_token()}).halt, Halt::Cancelled);
    }

    void everyRouteToTheMinimalDfaAgreesWithTheOracle()
    {
        for (unsigned seed = 0; seed < seedCount(200); ++seed) {
            RandomCases cases(seed);
            const auto language = languageOf(cases.patterns(2), {.pcre = seed % 3 == 0});
            const Dfa subset =
                determinize(buildNfa(*language, NfaKind::Glushkov, Goal::Language)).whole().dfa;
            const Dfa minimal = minimize(subset).dfa;
            QCOMPARE(minimal.size(), mooreClassCount(subset));
            const Dfa bytes =
                minimize(determinize(buildByteNfa(*language, NfaKind::Thompson, {})).whole().dfa).dfa;
            for (int i = 0; i < 20; ++i) {
                const std::string word = cases.text(5);
                const bool expected = oracleAccepts(*language, word);
                QVERIFY2(dfaAccepts(minimal, word) == expected && dfaAccepts(bytes, word) == expected,
                         fmt::format("seed {}", seed).c_str());
            }
        }
    }

    void loweringAcceptsExactlyTheUtf8OfAClass()
    {
        const auto language = languageOf({"[\\x{70}-\\x{801}\\x{D000}-\\x{10041}\\x{10FFFF}]"});
        const Dfa dfa = determinize(buildByteNfa(*language, NfaKind::Glushkov, {})).whole().dfa;
        for (const Symbol symbol :
             {0x70, 0x7F, 0x80, 0x7FF, 0x800, 0x801, 0xD7FF, 0xE000, 0xFFFF, 0x10041, 0x10FFFF})
            QVERIFY(dfaAccepts(dfa, textOf({&symbol, 1}, Unit::Character)));
        for (const Symbol symbol : {0x6F, 0x802, 0xCFFF, 0x10042, 0x10FFFE})
            QVERIFY(!dfaAccepts(dfa, textOf({&symbol, 1}, Unit::Character)));
        for (const char* invalid : {"\xC1\xB0", "\xED\xA0\x80", "\xE0\x80\xB0", "\x80", "\xC3"})
            QVERIFY(!dfaAccepts(dfa, invalid));
    }
};

AUTOMATA_TEST(ConstructionsTest)
#include "constructions_test.moc"
