#include "core/sfa/coding.h"
#include "core/sfa/ladder.h"
#include "tests/support/oracle.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"
#include "tests/support/sfa_cases.h"

#include <algorithm>
#include <thread>

using namespace automata;
using namespace automata::testing;

namespace {

/// Whether each state's mapping is that of its shortest word, and leads back to the state.
bool mappingsFitWords(const Sfa& sfa)
{
    const std::size_t stride = sfa.size() / 40 + 1;
    for (std::size_t number = (sfa.size() - 1) % stride; number < sfa.size(); number += stride) {
        const auto state = static_cast<MappingId>(number);
        const std::vector<ClassId> word = sfa.shortestWord(state);
        Mapping expected;
        for (StateId at : sfa.dfa().states()) {
            for (const ClassId symbol : word)
                at = sfa.dfa().next(at, symbol);
            expected.add(at);
        }
        const auto last = static_cast<StateId>(expected.size() - 1);
        if (sfa.mapping(state) != expected || sfa.image(state, last) != expected[last] ||
            sfa.find(expected) != state)
            return false;
    }
    return true;
}

bool isPrefixOf(const Sfa& part, const std::vector<MappingId>& whole)
{
    return part.table().size() < whole.size() &&
           std::equal(part.table().begin(), part.table().end(), whole.begin()) &&
           std::ranges::all_of(
               part.table(), [&](MappingId to) { return raw(to) < part.size(); }) &&
           mappingsFitWords(part);
}

/// Two classes: one swaps each even state with the next, and the other sends all to the last.
std::shared_ptr<const Dfa> swappingDfa(std::uint32_t states)
{
    Dfa dfa{minimalDfaOf("ab", "ab")->alphabet};
    for (std::uint32_t state = 0; state < states; ++state) {
        dfa.table.insert(dfa.table.end(), {StateId{std::min(state ^ 1, states - 1)}, StateId{states - 1}});
        dfa.accepts.add({});
    }
    return std::make_shared<const Dfa>(std::move(dfa));
}

} // namespace

class SfaConstructionTest : public QObject {
    Q_OBJECT

private slots:
    void allAgreeWithThePlainWay()
    {
        int factored = 0;
        for (unsigned seed = 0; seed < seedCount(40); ++seed) {
            RandomCases cases(seed);
            const auto dfa = minimalDfaOf(*languageOf(cases.patterns(5, 4)));
            if (buildSfa(dfa, Construction::Auto, {.budget = {.maxStates = 300}}).halt)
                continue;
            factored += dfa->size() > kMostShuffledStates ? 1 : 0;
            const std::vector<MappingId> expected = plainSfaTable(*dfa);
            for (const Construction construction : kLadder) {
                const ConstructionOptions options{construction, seed % 3 == 0 ? Isa::Scalar : Isa::Auto, 32,
                                                  0};
                const Sfa sfa = constructSfa(dfa, options, {.threads = 1 + static_cast<int>(cases.below(8))})
                                    .built.whole();
                QVERIFY2(std::ranges::equal(sfa.table(), expected) && mappingsFitWords(sfa),
                         fmt::format("seed {}, {}", seed, nameOf(construction)).c_str());
            }
        }
        QVERIFY(factored > 0);
    }

    void numbersDoNotDependOnThreads()
    {
        for (const auto& dfa : {allMappingsDfa(5), prositeDfa("A-x(3)-[CD]-x-E")}) {
            const std::vector<MappingId> expected = plainSfaTable(*dfa);
            for (const Construction construction : {Construction::Auto, Construction::BySymbol,
                                                    Construction::ByGroup, Construction::Transposed}) {
                for (const int threads : {2, 3, 7}) {
                    Progress progress;
                    const Sfa sfa = constructSfa(dfa, {.construction = construction, .parallelBytes = 0},
                                                 {.threads = threads, .progress = &progress})
                                        .built.whole();
                    QVERIFY(std::ranges::equal(sfa.table(), expected));
                    QCOMPARE(progress.done(), sfa.size());
                }
            }
        }
    }

    void collisionsLeaveItExact()
    {
        for (const auto& dfa : {allMappingsDfa(4), repeatsDfa(9)}) {
            const std::vector<MappingId> expected = plainSfaTable(*dfa);
            for (const Construction construction : kLadder) {
                for (const int bits : {0, 4}) {
                    const auto [built, counts] =
                        constructSfa(dfa, {construction, Isa::Auto, bits, 0}, {.threads = 3});
                    QVERIFY(std::ranges::equal(built.value.table(), expected));
                    QVERIFY(mappingsFitWords(built.value));
                    QCOMPARE(counts.collisions > 0, construction != Construction::Baseline);
                }
            }
        }
    }

    void everyWidthOfStateNumbers()
    {
        for (const std::uint32_t states : {8U, 9U, 16U, 17U, 256U, 257U, 65'535U, 65'536U, 65'537U}) {
            for (const Construction construction : {Construction::Auto, Construction::Transposed}) {
                const Sfa sfa = buildSfa(swappingDfa(states), construction).whole();
                QCOMPARE(sfa.size(), states % 2 == 0 ? 4U : 3U);
                QCOMPARE(sfa.image(MappingId{2}, kStart), StateId{states - 1});
                QCOMPARE(sfa.find(sfa.mapping(MappingId{1})), MappingId{1});
            }
        }
    }

    void findsOnlyWhatWordsProduce()
    {
        for (const int n : {2, 10}) {
            const Sfa sfa = buildSfa(repeatsDfa(n)).whole();
            QVERIFY(!sfa.find(Mapping(sfa.dfa().size(), kStart)));
            QVERIFY(!sfa.find(Mapping(sfa.dfa().size(), kNoState)));
            QVERIFY(!sfa.find({}));
        }
    }

    void aHaltedRunKeepsItsPart()
    {
        const auto dfa = repeatsDfa(12);
        const std::vector<MappingId> whole = plainSfaTable(*dfa);
        for (const Construction construction : kLadder) {
            const ConstructionOptions options{.construction = construction, .parallelBytes = 0};
            for (const std::size_t most : {1U, 2U, 77U}) {
                const auto part =
                    constructSfa(dfa, options, {.budget = {.maxStates = most}, .threads = 3}).built;
                QCOMPARE(part.halt, Halt::States);
                QCOMPARE(part.value.size(), most);
                QVERIFY(isPrefixOf(part.value, whole));
                QCOMPARE(raw(whole[part.value.transitionCount()]), most);
                QCOMPARE(part.value.next(static_cast<MappingId>(most - 1), ClassId{2}), kNoMapping);
            }
            const auto part =
                constructSfa(dfa, options, {.budget = {.maxBytes = 16 * kKiB}, .threads = 3}).built;
            QCOMPARE(part.halt, Halt::Memory);
            QVERIFY(part.value.size() > 1 && part.value.bytes() <= 17 * kKiB);
            QVERIFY(isPrefixOf(part.value, whole));
            QVERIFY(!buildSfa(repeatsDfa(5), construction, {.budget = {.maxStates = 110}}).halt);
        }
    }

    void cancellingKeepsThePart()
    {
        const auto endless = allMappingsDfa(12);
        for (const Construction construction : kLadder) {
            std::stop_source source;
            Progress progress;
            const std::jthread canceller([&](const std::stop_token& dismissed) {
                while (progress.done() < 200 && !dismissed.stop_requested())
                    std::this_thread::yield();
                source.request_stop();
            });
            const auto part =
                buildSfa(endless, construction, {{.maxStates = 1U << 30}, 2, source.get_token(), &progress});
            QCOMPARE(part.halt, Halt::Cancelled);
            QVERIFY(part.value.size() >= 200 && mappingsFitWords(part.value));
        }
    }

    void theLadderCountsItsWork()
    {
        std::size_t told = 0;
        const std::vector<Rung> rungs =
            runLadder(repeatsDfa(5), 600, {.threads = 4}, [&](const Rung&) { ++told; });
        QCOMPARE(told, kLadder.size());
        for (const Rung& rung : rungs)
            QVERIFY(rung.isFinished() && rung.states == 110 && rung.counts.collisions == 0);
        // Of 330 transitions, 109 find a new state, and each of the others is confirmed once.
        QCOMPARE(rungs[1].counts.comparisons, 221U);
        QCOMPARE(rungs[2].counts.comparisons, 221U);
        QCOMPARE(rungs[0].counts.comparisons, rungs[1].counts.fingerprintComparisons);
        QVERIFY(rungs[2].counts.fingerprintComparisons < rungs[1].counts.fingerprintComparisons / 4);
        QCOMPARE((std::array{rungs[2].threads, rungs[3].threads, rungs[4].threads}), (std::array{1, 3, 4}));
    }

    void aSlowRungIsCutOff()
    {
        const Rung slow = runRung(allMappingsDfa(12), Construction::Baseline, 0.02);
        QVERIFY(slow.cutOff && !slow.halt);
        const Rung large = runRung(repeatsDfa(5), Construction::Hash, 600, {.budget = {.maxStates = 9}});
        QVERIFY(!large.cutOff && large.halt == Halt::States);
        std::stop_source source;
        source.request_stop();
        QVERIFY_THROWS_EXCEPTION(Halted, runLadder(repeatsDfa(5), 600, {.stop = source.get_token()}));
    }
};

AUTOMATA_TEST(SfaConstructionTest)
#include "sfa_construction_test.moc"
