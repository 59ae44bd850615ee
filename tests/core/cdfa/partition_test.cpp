#include "core/analysis/analysis.h"
#include "core/cdfa/combine.h"
#include "core/cdfa/runner.h"
#include "core/cdfa/witnesses.h"
#include "tests/support/oracle.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"

#include <fmt/core.h>

#include <set>

using namespace automata;
using namespace automata::testing;

namespace {

std::shared_ptr<const Nfa> searchNfaOf(const std::vector<std::string>& patterns)
{
    return std::make_shared<const Nfa>(buildNfa(*languageOf(patterns), NfaKind::Glushkov, Goal::Search));
}

/// The seed also chooses among the scopes.
std::shared_ptr<const Nfa> randomScopedNfa(unsigned seed)
{
    constexpr std::array scopes{Scope{Goal::Search}, Scope{Goal::Language},
                                Scope{Goal::Search, Framing::Records}, Scope{Goal::Whole, Framing::Records},
                                Scope{Goal::AnyMatch, Framing::Lines}};
    RandomCases cases(seed, seed % 2 == 0 ? RandomCases::Features::All : RandomCases::Features::Textbook);
    return std::make_shared<const Nfa>(
        buildByteNfa(*languageOf(cases.patterns(3)), NfaKind::Glushkov, scopes[seed % scopes.size()]));
}

/// Definition 3, read off the sets of the full DFA.
Relation relationInDfa(const SubsetDfa& dfa, StateId x, StateId y)
{
    std::set<std::pair<bool, bool>> seen;
    for (const StateId state : dfa.subsets.ids())
        seen.emplace(std::ranges::binary_search(dfa.subsets[state], x),
                     std::ranges::binary_search(dfa.subsets[state], y));
    if (!seen.contains({true, true}))
        return Relation::Conform;
    if (seen.contains({true, false}))
        return seen.contains({false, true}) ? Relation::Conflict : Relation::ConvolvedBy;
    return seen.contains({false, true}) ? Relation::ConvolvesTo : Relation::Equivalent;
}

bool dfaActivates(const SubsetDfa& dfa, const ClassWord& word, StateId member)
{
    StateId state = kStart;
    for (const ClassId symbol : word)
        state = dfa.dfa.next(state, symbol);
    return std::ranges::binary_search(dfa.subsets[state], member);
}

/// Whether the two accept the same after every word.
bool runsLikeDfa(const CdfaSet& set, const Dfa& dfa)
{
    CdfaRunner runner(set);
    Interner<StateId, StateId> seen;
    std::vector<StateId> next = set.start;
    next.push_back(kStart);
    seen.intern(next);
    for (std::size_t i = 0; i < seen.size(); ++i) {
        const auto row = seen[static_cast<StateId>(i)];
        const std::vector<StateId> now(row.begin(), row.end());
        if (!std::ranges::equal(runner.accepted(now.data()), dfa.accepts[now.back()]))
            return false;
        for (const ClassId symbol : dfa.alphabet->classes()) {
            runner.step(now.data(), symbol, next.data());
            next.back() = dfa.next(now.back(), symbol);
            seen.intern(next);
        }
    }
    return true;
}

template <class Work>
std::optional<Halt> haltOfCdfaWork(Work work)
{
    try {
        work();
    } catch (const Halted& halted) {
        return halted.why;
    }
    return std::nullopt;
}

} // namespace

class PartitionTest : public QObject {
    Q_OBJECT

private slots:
    void countedRepeatNeedsOneCdfaForEachState()
    {
        for (const std::size_t n : {3U, 4U, 8U, 30U}) {
            const Partition partition = partitionNfa(searchNfaOf({fmt::format("[ac][ab]{{{}}}", n - 1)}));
            QCOMPARE(partition.relation.conflictCount, n * (n - 1) / 2);
            QCOMPARE(partition.minimal->cdfas.size(), n);
            QCOMPARE(partition.colouring.clique.size(), n);
            QCOMPARE(partition.minimal->cost().states, n + 1);
        }
    }

    void dfaSizesOfThePaper()
    {
        for (const std::size_t n : {3U, 4U, 8U}) {
            const auto size = [n](const char* suffix) {
                const auto nfa = searchNfaOf({fmt::format("[ac][ab]{{{}}}{}", n - 1, suffix)});
                return determinize(*nfa).whole().dfa.size();
            };
            const std::size_t power = std::size_t{1} << n;
            QCOMPARE(size(""), power);
            QCOMPARE(size("[cd]"), power + 2);
            QCOMPARE(size("a"), power + power / 2);
        }
    }

    void dictionaryIsAhoCorasick()
    {
        const Partition partition = partitionNfa(searchNfaOf({"he", "she", "his", "hers"}));
        QCOMPARE(partition.relation.conflictCount, 0U);
        QCOMPARE(partition.minimal->cdfas.size(), 1U);
        QCOMPARE(partition.minimal->cost().globalTransitions, 0U);
        // "she" ends in state 5, which also accepts "he".
        QCOMPARE(partition.minimal->cdfas[CdfaId{}].accepts[partition.placeOf[StateId{5}].state].size(), 2U);
    }

    void relationAndWitnessesAgreeWithTheDfa()
    {
        for (unsigned seed = 0; seed < seedCount(60); ++seed) {
            const auto nfa = randomScopedNfa(seed);
            const auto dfa = determinize(*nfa, {.budget = {300}});
            if (dfa.halt || nfa->size() > 30)
                continue;
            const Convolvement relation = relate(*nfa, {.threads = 1 + static_cast<int>(seed % 3)});
            QVERIFY(relation.undecided.empty());
            for (const StateId x : nfa->states()) {
                for (const StateId y : nfa->states()) {
                    QCOMPARE(relation.between(x, y), relationInDfa(dfa.value, x, y));
                    if ((raw(x) + 3 * raw(y)) % 7 != 0)
                        continue;
                    const Witnesses found = findWitnesses(*nfa, relation, x, y);
                    const auto shows = [&](const std::optional<ClassWord>& word, bool first, bool second) {
                        return word && dfaActivates(dfa.value, *word, x) == first &&
                               dfaActivates(dfa.value, *word, y) == second;
                    };
                    QCOMPARE(shows(found.both, true, true), relation.between(x, y) != Relation::Conform);
                    QCOMPARE(shows(found.onlyFirst, true, false), !relation.convolves(x, y));
                    QCOMPARE(shows(found.onlySecond, false, true), !relation.convolves(y, x));
                }
            }
        }
    }

    void everyPositionRunsLikeTheDfa_data()
    {
        QTest::addColumn<std::size_t>("effort");
        QTest::newRow("decided") << kInclusionEffort;
        QTest::newRow("undecided") << std::size_t{2};
    }

    void everyPositionRunsLikeTheDfa()
    {
        QFETCH(std::size_t, effort);
        std::size_t undecided = 0;
        for (unsigned seed = 0; seed < seedCount(60); ++seed) {
            const auto nfa = randomScopedNfa(seed);
            const auto dfa = determinize(*nfa, {.budget = {200}});
            if (dfa.halt || nfa->size() > 50)
                continue;
            const Partition partition = partitionNfa(nfa, {}, effort);
            undecided += partition.relation.undecided.size();
            QCOMPARE(partition.minimal->cost().states, nfa->size());
            for (std::size_t count = partition.colouring.colours; count > 0; --count) {
                const auto set = combineCdfas(partition, count);
                QCOMPARE(set->cdfas.size(), count);
                QVERIFY2(runsLikeDfa(*set, dfa.value.dfa), fmt::format("seed {}, {}", seed, count).c_str());
            }
        }
        QCOMPARE(undecided > 0, effort != kInclusionEffort);
    }

    void tradeOffsEndInTheMinimalDfaOrAHalt()
    {
        const Partition partition = partitionNfa(searchNfaOf({"[ac][ab]{7}"}));
        const std::vector<TradeOff> all = tradeOffs(partition);
        QCOMPARE(all.size(), 8U);
        QCOMPARE(all.front().cost.states, 9U);
        QCOMPARE(all[6].cost.states, 31U);
        QCOMPARE(all.back().cost.states, 256U);
        QCOMPARE(all.back().cost.mostMerges, 0U);
        const std::vector<TradeOff> limited = tradeOffs(partition, {.budget = {24}});
        QVERIFY(!limited[1].halt);
        QCOMPARE(limited[6].halt, Halt::States);
        QCOMPARE(limited[7].halt, Halt::States);
    }

    void budgetAndStopHalt()
    {
        const auto nfa = searchNfaOf({"a.{500}"});
        std::stop_source stop;
        stop.request_stop();
        const auto haltWith = [&](const Control& control) {
            return haltOfCdfaWork([&] { (void)partitionNfa(nfa, control); });
        };
        QCOMPARE(haltWith({.budget = {100}}), Halt::States);
        QCOMPARE(haltWith({.budget = {1000, 20 * kKiB}}), Halt::Memory);
        QCOMPARE(haltWith({.stop = stop.get_token()}), Halt::Cancelled);
    }

    void stageReportsItsFactsAndProgress()
    {
        Progress progress;
        Analysis analysis{languageOf({"[ac][ab]{3}"}), {.search = true}};
        const StageSize& size = analysis.build(Stage::Cdfa, {.progress = &progress});
        QCOMPARE(size.states, 5U);
        QVERIFY(size.facts ==
                decltype(size.facts)({{"conflicts", 6}, {"constituents", 4}, {"lower_bound", 4}}));
        QCOMPARE(progress.done(), progress.expected.load());
    }
};

AUTOMATA_TEST(PartitionTest)
#include "partition_test.moc"
