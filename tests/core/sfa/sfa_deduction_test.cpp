#include "core/sfa/construction.h"
#include "core/sfa/word_tree.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"
#include "tests/support/sfa_cases.h"

#include <algorithm>
#include <random>

using namespace automata;
using namespace automata::testing;

namespace {

constexpr ConstructionOptions kAlwaysShared{.parallelBytes = 0};

/// Not minimal, and not always connected. A class is the identity, a copy of the one before, or random.
std::shared_ptr<const Dfa> randomTransformations(unsigned seed)
{
    std::mt19937 random(seed);
    const std::string letters = std::string("abcdef").substr(0, 1 + random() % 6);
    Dfa dfa{minimalDfaOf(letters, letters)->alphabet};
    const std::size_t classes = dfa.alphabet->size();
    // The many states of the larger ones fall into a few at once, or there would be too many mappings.
    const std::size_t states = std::array{3, 4, 5, 20, 300}[random() % 5];
    const std::size_t targets = std::min<std::size_t>(states, 5);
    dfa.table.resize(states * classes);
    for (std::size_t symbol = 0; symbol < classes; ++symbol) {
        const std::size_t kind = random() % 8;
        for (std::size_t state = 0; state < states; ++state) {
            StateId& to = dfa.table[state * classes + symbol];
            to = static_cast<StateId>(kind == 0 ? state : random() % targets);
            if (kind == 1 && symbol > 0)
                to = dfa.table[state * classes + symbol - 1];
        }
    }
    for (std::size_t state = 0; state < states; ++state)
        dfa.accepts.add({});
    return std::make_shared<const Dfa>(std::move(dfa));
}

/// One class that moves each state down by one, so that the ranks run through every value.
std::shared_ptr<const Dfa> drainingDfa(std::uint32_t states)
{
    Dfa dfa{minimalDfaOf("a", "a")->alphabet};
    for (std::uint32_t state = 0; state < states; ++state) {
        dfa.table.push_back(StateId{std::max(state, 1U) - 1});
        dfa.accepts.add({});
    }
    return std::make_shared<const Dfa>(std::move(dfa));
}

bool startsWithTable(const std::vector<MappingId>& whole, const Sfa& part)
{
    return part.table().size() <= whole.size() &&
           std::ranges::equal(part.table(), std::span(whole).first(part.table().size()));
}

} // namespace

class SfaDeductionTest : public QObject {
    Q_OBJECT

private slots:
    void anyMonoidAgreesWithThePlainWay()
    {
        std::size_t largest = 0;
        for (unsigned seed = 0; seed < seedCount(60); ++seed) {
            const auto dfa = randomTransformations(seed);
            const std::vector<MappingId> expected = plainSfaTable(*dfa);
            for (const int threads : {1, 2, 5}) {
                const Sfa sfa = constructSfa(dfa, kAlwaysShared, {.threads = threads}).built.whole();
                QVERIFY2(std::ranges::equal(sfa.table(), expected), fmt::format("seed {}", seed).c_str());
                largest = std::max(largest, sfa.size());
            }
        }
        QCOMPARE_GT(largest, 1000U);
    }

    void mostTransitionsNeedNoProduct()
    {
        const auto dfa = prositeDfa("A-x(3)-[CD]-x-E");
        const auto [deduced, counts] = constructSfa(dfa, {});
        const SearchCounts plain = constructSfa(dfa, {.construction = Construction::Hash}).counts;
        QVERIFY(!deduced.halt);
        QCOMPARE_LT(10 * counts.comparisons, plain.comparisons);
    }

    void aTightBudgetStillGivesTheWhole()
    {
        for (const auto& dfa : {allMappingsDfa(5), prositeDfa("A-x(3)-[CD]-x-E")}) {
            const std::vector<MappingId> expected = plainSfaTable(*dfa);
            const auto [roomy, fewest] = constructSfa(dfa, {});
            int handedOver = 0;
            for (std::size_t bytes = roomy.value.bytes() / 4; bytes < 3 * roomy.value.bytes();
                 bytes += bytes / 4) {
                const auto [built, counts] =
                    constructSfa(dfa, kAlwaysShared, {.budget = {.maxBytes = bytes}, .threads = 3});
                QVERIFY(startsWithTable(expected, built.value));
                QCOMPARE(built.halt.has_value(), built.value.transitionCount() < expected.size());
                handedOver += !built.halt && counts.comparisons > fewest.comparisons ? 1 : 0;
            }
            QCOMPARE_GT(handedOver, 0);
        }
    }

    void aBudgetOfStatesIsMetExactly()
    {
        const auto dfa = allMappingsDfa(5);
        const std::vector<MappingId> expected = plainSfaTable(*dfa);
        for (const std::size_t most : {100U, 1000U, 3124U}) {
            for (const int threads : {1, 4}) {
                const auto part = constructSfa(dfa, kAlwaysShared, {{.maxStates = most}, threads}).built;
                QCOMPARE(part.halt, Halt::States);
                QCOMPARE(part.value.size(), most);
                QVERIFY(startsWithTable(expected, part.value));
                QCOMPARE(raw(expected[part.value.transitionCount()]), most);
            }
        }
    }

    void kernelsOfEveryRank()
    {
        constexpr std::uint32_t kStates = 300;
        const Sfa sfa = buildSfa(drainingDfa(kStates)).whole();
        QCOMPARE(sfa.size(), kStates);
        for (const MappingId state : sfa.states()) {
            Mapping expected;
            for (std::uint32_t from = 0; from < kStates; ++from)
                expected.add(StateId{std::max(from, raw(state)) - raw(state)});
            QVERIFY(sfa.mapping(state) == expected);
            QCOMPARE(sfa.image(state, StateId{kStates - 1}), expected[StateId{kStates - 1}]);
            QCOMPARE(sfa.find(expected), state);
        }
    }

    void aSlidingArrayKeepsItsWindow()
    {
        SlidingArray<std::size_t> squares;
        for (std::size_t end = 0; end < 500; ++end) {
            const IndexRange kept{end - end / 3, end};
            squares.slide(kept, end + 1);
            squares[end] = end * end;
            for (std::size_t index = kept.begin; index <= end; ++index)
                QCOMPARE(squares[index], index * index);
        }
    }
};

AUTOMATA_TEST(SfaDeductionTest)
#include "sfa_deduction_test.moc"
