#include "tests/support/matching.h"
#include "tests/support/oracle.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"

using namespace automata;
using namespace automata::testing;

class EnginesTest : public QObject {
    Q_OBJECT

private slots:
    void agreeWithTheOracle_data()
    {
        QTest::addColumn<Engine>("engine");
        QTest::addColumn<NfaKind>("nfa");
        for (const Engine engine : {Engine::Auto, Engine::Nfa, Engine::Dfa, Engine::Sfa, Engine::LazySfa})
            QTest::newRow(std::string(nameOf(engine)).c_str()) << engine << NfaKind::Glushkov;
        QTest::newRow("nfa by Thompson") << Engine::Nfa << NfaKind::Thompson;
    }

    void agreeWithTheOracle()
    {
        QFETCH(const Engine, engine);
        QFETCH(const NfaKind, nfa);
        for (unsigned seed = 0; seed < seedCount(60); ++seed)
            QCOMPARE(QString::fromStdString(
                         differenceFromOracle({.engine = engine, .nfa = nfa}, 7 * seed + raw(engine))),
                     "");
    }

    void lanesAgreeWithTheOracleOnEveryInstructionSet()
    {
        for (const Isa isa : supportedIsas())
            for (unsigned seed = 0; seed < seedCount(4); ++seed)
                for (const Engine engine : {Engine::Sfa, Engine::LazySfa})
                    QCOMPARE(QString::fromStdString(differenceFromOracle({.engine = engine, .isa = isa},
                                                                         100 * raw(isa) + seed, 8000)),
                             "");
    }
};

AUTOMATA_TEST(EnginesTest)
#include "engines_test.moc"
