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

    void plainFormsAgreeWithTheOracle()
    {
        for (const Engine engine : allOf<Engine>())
            for (unsigned seed = 0; hasPlainForm(engine) && seed < seedCount(10); ++seed)
                QCOMPARE(QString::fromStdString(differenceFromOracle({.engine = engine, .plain = true},
                                                                     11 * seed + raw(engine))),
                         "");
    }

    /// On texts long enough for lanes and collapse, the tuned form lists the same matches, and where it has
    /// the same chunks, passes the same states between them.
    void tunedFormsAgreeWithThePlainOnes()
    {
        for (unsigned seed = 0; seed < seedCount(4); ++seed) {
            RandomCases cases(seed, RandomCases::Features::Textbook);
            const auto language = languageOf(cases.patterns(2, 2));
            std::string text;
            while (text.size() < 7000)
                text += cases.text(30) + "\n";
            for (const Engine engine : allOf<Engine>()) {
                if (!hasPlainForm(engine))
                    continue;
                MatchOptions options{.mode = allOf<Mode>()[seed % 4], .engine = engine, .chunkSize = 2500};
                std::array<Journal, 2> journals;
                const Outcome tuned = matchText(language, options, text, 2, &journals[0]);
                options.plain = true;
                const Outcome plain = matchText(language, options, text, 2, &journals[1]);
                QVERIFY(tuned.matches == plain.matches);
                QCOMPARE(tuned.result.diedAt, plain.result.diedAt);
                const auto routes = [](const Journal& journal) {
                    std::map<Offset, std::pair<Config, std::uint64_t>> exits;
                    for (const Timeline::ChunkRun& chunk : journal.snapshot().chunks)
                        exits[chunk.end] = {chunk.route->to, chunk.count};
                    return exits;
                };
                QVERIFY(engine == Engine::Cdfa || engine == Engine::Csdfa ||
                        routes(journals[0]) == routes(journals[1]));
            }
        }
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
