#include "core/analysis/analysis.h"
#include "tests/support/oracle.h"
#include "tests/support/registry.h"
#include "tests/support/sfa_cases.h"

#include <fmt/core.h>

#include <set>

using namespace automata;
using namespace automata::testing;

namespace {

/// Each mapping as the digits of its images.
std::vector<std::string> digitsOfMappings(const Sfa& sfa)
{
    std::vector<std::string> all;
    for (const MappingId state : sfa.states()) {
        all.emplace_back();
        for (const StateId to : sfa.mapping(state))
            all.back() += std::to_string(raw(to));
    }
    return all;
}

MappingId mappingOfWord(const Sfa& sfa, std::string_view word)
{
    MappingId state = kIdentity;
    for (const char letter : word)
        state = sfa.next(state, *sfa.dfa().alphabet->classOf(static_cast<Symbol>(letter)));
    return state;
}

std::optional<MappingId> composition(const Sfa& sfa, MappingId first, MappingId second)
{
    Mapping both = sfa.mapping(first);
    for (StateId& to : both)
        to = sfa.image(second, to);
    return sfa.find(both);
}

} // namespace

class SfaFiguresTest : public QObject {
    Q_OBJECT

private slots:
    void sizes_data()
    {
        QTest::addColumn<QString>("pattern");
        QTest::addColumn<QString>("alphabet");
        QTest::addColumn<int>("dfaStates");
        QTest::addColumn<int>("sfaStates");
        QTest::addColumn<bool>("dead");
        QTest::newRow("(ab)*") << "(ab)*" << "ab" << 3 << 6 << true;
        QTest::newRow("r5") << "([0-4]{5}[5-9]{5})*" << "" << 11 << 110 << true;
        QTest::newRow("r50") << "([0-4]{50}[5-9]{50})*" << "" << 101 << 10'100 << true;
        QTest::newRow("even and odd") << "(([02468][13579]){5})*" << "" << 11 << 22 << true;
        for (const auto& [n, states] : {std::pair{3, 12}, {4, 27}, {5, 58}, {6, 121}})
            QTest::addRow("alp %d", n)
                << QString("[ap]*[al][alp]{%1}").arg(n - 2) << "alp" << (1 << n) << states << true;
        QTest::newRow("RG") << ".*RG.*" << "ACDEFGHIKLMNPQRSTVWY" << 3 << 6 << false;
    }

    void sizes()
    {
        QFETCH(QString, pattern);
        QFETCH(QString, alphabet);
        QFETCH(bool, dead);
        Analysis analysis{
            languageOf({pattern.toStdString()}, {},
                       alphabet.isEmpty() ? std::nullopt : std::optional(alphabet.toStdString()))};
        const StageSize size = analysis.build(Stage::Sfa);
        QVERIFY(!size.halt);
        QTEST(static_cast<int>(analysis.minDfa->dfa.size()), "dfaStates");
        QTEST(static_cast<int>(size.states), "sfaStates");
        QCOMPARE(size.dead, dead);
        QCOMPARE(size.transitions, size.states * analysis.minDfa->dfa.alphabet->size());
    }

    void everyMappingIsReached()
    {
        for (const auto& [n, states] : {std::pair{3, 27}, {4, 256}, {5, 3'125}, {6, 46'656}}) {
            const Sfa sfa = buildSfa(allMappingsDfa(n)).whole();
            QCOMPARE(static_cast<int>(sfa.dfa().size()), n);
            QCOMPARE(static_cast<int>(sfa.size()), states);
        }
    }

    void tableOne()
    {
        const Sfa sfa = buildSfa(minimalDfaOf("(ab)*", "ab")).whole();
        QCOMPARE(digitsOfMappings(sfa), (std::vector<std::string>{"012", "122", "202", "222", "022", "212"}));
        QCOMPARE(sfa.dead(), MappingId{3});
        for (const MappingId state : sfa.states())
            QCOMPARE(sfa.isAccepting(state), state == kIdentity || state == MappingId{4});
    }

    void exampleTwo()
    {
        const Sfa sfa = buildSfa(minimalDfaOf("(ab)*", "ab")).whole();
        QCOMPARE(mappingOfWord(sfa, "aba"), MappingId{1});
        QCOMPARE(mappingOfWord(sfa, "baba"), MappingId{5});
        QCOMPARE(mappingOfWord(sfa, "bab"), MappingId{2});
        QCOMPARE(mappingOfWord(sfa, "abab"), MappingId{4});
        const auto left = composition(sfa, MappingId{1}, MappingId{5});
        const auto right = composition(sfa, MappingId{2}, MappingId{4});
        QVERIFY(left && right);
        QCOMPARE(composition(sfa, *left, *right), MappingId{4});
    }

    void jungsExample()
    {
        const auto digits =
            digitsOfMappings(buildSfa(minimalDfaOf(".*RG.*", "ACDEFGHIKLMNPQRSTVWY")).whole());
        QCOMPARE(std::set(digits.begin(), digits.end()),
                 (std::set<std::string>{"012", "112", "002", "022", "222", "122"}));
        QCOMPARE(buildSfa(prositeDfa("R-G.")).whole().size(), 6U);
    }
};

AUTOMATA_TEST(SfaFiguresTest)
#include "sfa_figures_test.moc"
