#include "core/analysis/analysis.h"
#include "core/sfa/nsfa.h"
#include "tests/support/oracle.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"

using namespace automata;
using namespace automata::testing;

namespace {

MappingId nsfaStateOf(const Nsfa& nsfa, std::string_view word)
{
    MappingId state = kIdentity;
    for (const Symbol symbol : symbolsOf(word, nsfa.nfa().alphabet->unit()))
        state = nsfa.next(state, *nsfa.nfa().alphabet->classOf(symbol));
    return state;
}

} // namespace

class NsfaTest : public QObject {
    Q_OBJECT

private slots:
    void imagesAreSets()
    {
        Analysis analysis{languageOf({"[ab]*a"}, {}, "ab")};
        const StageSize size = analysis.build(Stage::Nsfa);
        QVERIFY(size.states == 3 && size.transitions == 6 && !size.dead && !size.halt);
        const Nsfa& nsfa = *analysis.nsfa;
        const MappingId state = nsfaStateOf(nsfa, "bba");
        QVERIFY(std::ranges::equal(nsfa.image(state, kStart), std::array{StateId{1}, StateId{2}}));
        QVERIFY(nsfa.image(state, StateId{2}).empty());
        QCOMPARE(nsfa.shortestWord(state), std::vector{ClassId{0}});
    }

    void matricesMultiplyAsWordsJoin()
    {
        int tried = 0;
        for (unsigned seed = 0; seed < seedCount(60); ++seed) {
            RandomCases cases(seed);
            const auto language = languageOf(cases.patterns(2));
            const NfaKind kind = seed % 4 == 0 ? NfaKind::Thompson : NfaKind::Glushkov;
            const auto built =
                buildNsfa(std::make_shared<const Nfa>(buildNfa(*language, kind, Goal::Language)),
                          {.budget = {.maxStates = 500}});
            const Nsfa& nsfa = built.value;
            for (int round = 0; round < 8 && !built.halt; ++round, ++tried) {
                const std::string left = cases.text(3);
                const std::string right = cases.text(3);
                const MappingId whole = nsfaStateOf(nsfa, left + right);
                QCOMPARE(nsfa.isAccepting(whole), oracleAccepts(*language, left + right));
                QCOMPARE(
                    nsfa.find(nsfa.matrix(nsfaStateOf(nsfa, left)) * nsfa.matrix(nsfaStateOf(nsfa, right))),
                    whole);
                QCOMPARE(nsfa.matrix(whole).rows().empty(), whole == nsfa.dead());
            }
        }
        QVERIFY(tried > 100);
    }

    void aHaltedRunKeepsItsPart()
    {
        Analysis analysis{languageOf({"[ab]*a[ab]{24}"})};
        const StageSize size = analysis.build(Stage::Nsfa, {.budget = {.maxStates = 50}});
        QCOMPARE(size.halt, Halt::States);
        QCOMPARE(size.states, 50U);
        QCOMPARE(analysis.nsfa->next(MappingId{49}, ClassId{0}), kNoMapping);
        QCOMPARE(buildNsfa(analysis.glushkov, {.budget = {.maxBytes = 64 * kKiB}}).halt, Halt::Memory);
        std::stop_source source;
        source.request_stop();
        QCOMPARE(buildNsfa(analysis.glushkov, {.stop = source.get_token()}).halt, Halt::Cancelled);
    }
};

AUTOMATA_TEST(NsfaTest)
#include "nsfa_test.moc"
