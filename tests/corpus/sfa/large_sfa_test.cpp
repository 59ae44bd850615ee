#include "core/sfa/sfa.h"
#include "tests/support/registry.h"
#include "tests/support/sfa_cases.h"

#include <algorithm>

using namespace automata;
using namespace automata::testing;

class LargeSfaTest : public QObject {
    Q_OBJECT

private slots:
    void r500()
    {
        const auto dfa = repeatsDfa(500);
        const Sfa alone = buildSfa(dfa, Construction::Auto, {.budget = {.maxBytes = 128 * kMiB}}).whole();
        QCOMPARE(dfa->size(), 1'001U);
        QCOMPARE(alone.size(), 1'001'000U);
        QVERIFY(alone.dead());
        QVERIFY(std::ranges::equal(buildSfa(dfa, Construction::Auto, {.threads = 3}).whole().table(),
                                   alone.table()));
    }

    void t7()
    {
        const auto dfa = allMappingsDfa(7);
        const Sfa sfa = buildSfa(dfa, Construction::Auto, {.threads = 2}).whole();
        QCOMPARE(dfa->size(), 7U);
        QCOMPARE(sfa.size(), 823'543U);
        QVERIFY(std::ranges::equal(sfa.table(), plainSfaTable(*dfa)));
    }

    void aMotifWithManyKernels()
    {
        const auto dfa = prositeDfa("C-x(2,4)-C-x(3)-[LIVM]-x(2)-H");
        const std::vector<MappingId> expected = plainSfaTable(*dfa);
        QCOMPARE_GT(expected.size(), 50'000U);
        for (const int threads : {1, 2, 3, 64})
            QVERIFY(std::ranges::equal(
                buildSfa(dfa, Construction::Auto, {.threads = threads}).whole().table(), expected));
    }

    void t7InLittleMoreThanItsOwnMemory()
    {
        const auto dfa = allMappingsDfa(7);
        const Sfa roomy = buildSfa(dfa).whole();
        const Control tight{.budget = {.maxBytes = roomy.bytes() + kMiB}, .threads = 2};
        QVERIFY(std::ranges::equal(buildSfa(dfa, Construction::Auto, tight).whole().table(), roomy.table()));
    }

    void aMotifOnAnyNumberOfThreads()
    {
        const auto dfa = prositeDfa("[AG]-x(8)-G-K-[ST]");
        const std::vector<MappingId> expected = plainSfaTable(*dfa);
        QCOMPARE_GT(expected.size(), 100'000U);
        for (const int threads : {1, 2, 8})
            for (const Construction construction : {Construction::Auto, Construction::ByGroup})
                QVERIFY(std::ranges::equal(buildSfa(dfa, construction, {.threads = threads}).whole().table(),
                                           expected));
    }
};

AUTOMATA_TEST(LargeSfaTest)
#include "large_sfa_test.moc"
