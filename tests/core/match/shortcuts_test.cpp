#include "core/match/engines/nfa_method.h"
#include "core/match/kernels/bit_streams.h"
#include "tests/support/matching.h"
#include "tests/support/oracle.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"

#include <fmt/format.h>

using namespace automata;
using namespace automata::testing;

namespace {

constexpr std::array kScopes{Scope{Goal::Search}, Scope{Goal::AnyMatch, Framing::Lines},
                             Scope{Goal::Whole, Framing::Records}};

/// The plain simulation that each shortcut must equal, in its count and in its set of states.
std::uint64_t simulate(const Nfa& nfa, StateSet& active, std::string_view text)
{
    SubsetStepper stepper(nfa);
    std::uint64_t count = 0;
    for (const std::uint8_t byte : asBytes(text)) {
        count += countAccepted(stepper.accepts(active), afterOf(byte, Unit::Byte));
        stepper.step(StateSet(active), *nfa.alphabet->classOf(byte), active);
    }
    return count;
}

std::string sprinkled(RandomCases& cases, std::size_t size, const std::vector<std::string>& words,
                      std::size_t spacing)
{
    std::string text;
    while (text.size() < size)
        text += std::string(cases.below(spacing), cases.below(2) == 0 ? '-' : 'e') +
                words[cases.below(words.size())];
    return text;
}

} // namespace

class ShortcutsTest : public QObject {
    Q_OBJECT

private slots:
    void bitStreamsEqualThePlainSimulation()
    {
        for (unsigned seed = 0; seed < seedCount(120); ++seed) {
            RandomCases cases(seed);
            const Nfa nfa =
                buildByteNfa(*languageOf(cases.patterns(3)),
                             seed % 4 == 0 ? NfaKind::Thompson : NfaKind::Glushkov, kScopes[seed % 3]);
            const StreamGraph graph(nfa);
            BitStreams streams(graph, supportedIsas()[cases.below(supportedIsas().size())]);
            StateSet expected = SubsetStepper(nfa).start();
            StateSet actual = expected;
            for (const std::size_t length : {3, 70, seed % 30 == 0 ? 12'000 : 200}) {
                const std::string text = cases.text(length);
                HitCounter found;
                streams.advance(actual, asBytes(text), found);
                QCOMPARE(found.count, simulate(nfa, expected, text));
                QVERIFY2(actual == expected, fmt::format("seed {}", seed).c_str());
            }
        }
    }

    void thePrefilterAndATinyCacheChangeNothing()
    {
        std::size_t prefilters = 0;
        for (unsigned seed = 0; seed < seedCount(80); ++seed) {
            RandomCases cases(seed);
            const auto nfa = leanNfa(*languageOf(cases.patterns(3)), kScopes[seed % 2], {});
            NfaMethod::Tactics tactics{.streams = std::make_shared<StreamGraph>(*nfa),
                                       .streamCost = seed % 3 == 0 ? 5 : 0.1,
                                       .cacheBytes = seed % 4 == 0 ? 600 : kMiB};
            if (auto prefilter = Prefilter::build(*nfa, asBytes(std::string(20'000, '-')), Isa::Auto))
                tactics.prefilter = std::make_shared<Prefilter>(std::move(*prefilter));
            prefilters += tactics.prefilter ? 1 : 0;
            const NfaMethod method(nfa, tactics, Isa::Auto);
            const auto walker = method.walker();
            StateSet expected = method.start();
            StateSet actual = expected;
            for (int round = 0; round < 4; ++round) {
                const std::string text = sprinkled(cases, 150, {cases.text(8), cases.text(8), "abc"}, 40);
                std::vector<Hit> listed;
                std::vector<Hit> stepped;
                StateSet from = actual;
                walker->list(from, asBytes(text), 5, listed);
                from = actual;
                walker->Walker::list(from, asBytes(text), 5, stepped);
                QVERIFY(listed == stepped);
                QCOMPARE(walker->advance(actual, asBytes(text)), simulate(*nfa, expected, text));
                QVERIFY2(actual == expected, fmt::format("seed {}", seed).c_str());
            }
        }
        QVERIFY(prefilters > 10);
    }

    void leapsOverLiteralsChangeNothing()
    {
        const std::vector<std::string> patterns{"Quick brown fox, jumping", "brown",
                                                "[Ff][Oo][Xx][Ee][Ss]",     "Quick[a-c]ly done",
                                                "Z[^\\n]*end\\b",           "ABABAB"};
        const std::vector<std::string> words{"Quick brown fox, jumping",
                                             "Quick brown fix, jumping",
                                             "FoXeS",
                                             "foxEs",
                                             "fOxe3",
                                             "Quickbly done",
                                             "Quickdly done",
                                             "Z",
                                             "end",
                                             "ABABABAB",
                                             "ABABA",
                                             "\n"};
        for (unsigned seed = 0; seed < seedCount(24); ++seed) {
            RandomCases cases(seed);
            const auto nfa = leanNfa(*languageOf(patterns), kScopes[seed % 2], {});
            LazyDfa dfa(*nfa, seed % 3 == 0 ? 500 + 300 * seed : kMiB);
            StateSet expected = SubsetStepper(*nfa).start();
            LazyDfa::Row row = dfa.enter(expected);
            const std::string text = sprinkled(cases, 2000, words, 1 + seed % 5);
            std::size_t steps = 0;
            for (std::size_t at = 0; at < text.size();) {
                const std::string part = text.substr(at, 1 + cases.below(100));
                HitCounter found;
                const auto excursion = dfa.walkUntilIdle(row, asBytes(part), cases.below(3), found);
                QCOMPARE(found.count, simulate(*nfa, expected, part.substr(0, excursion.walked)));
                QVERIFY(std::ranges::equal(dfa.subset(row), expected));
                QVERIFY(!excursion.endedIdle || dfa.isIdle(row));
                at += excursion.walked;
                steps += excursion.steps;
            }
            QVERIFY2(seed % 3 == 0 || steps < text.size(), fmt::format("seed {}", seed).c_str());
        }
    }

    void shiftedProbesLoseNoMatch()
    {
        unsigned shifted = 0;
        for (unsigned seed = 0; seed < seedCount(12); ++seed) {
            RandomCases cases(seed);
            std::vector<std::string> words(12);
            for (std::string& word : words)
                word = static_cast<char>('f' + (&word - words.data())) + std::string(cases.below(15), 'e') +
                       static_cast<char>('A' + cases.below(26)) + std::to_string(100 + cases.below(900)) +
                       std::string(cases.below(4), 'e');
            const auto nfa = leanNfa(*languageOf(words), kScopes[seed % 2], {});
            const std::string sample = sprinkled(cases, 20'000, {"eeeefghijklmnopq"}, 1);
            shifted += chooseProbes(*nfa, asBytes(sample)).lead > 0 ? 1 : 0;
            const NfaMethod method(
                nfa,
                {std::make_shared<Prefilter>(Prefilter::build(*nfa, asBytes(sample), Isa::Auto).value())},
                Isa::Auto);
            const auto walker = method.walker();
            words.emplace_back("\n");
            const std::string text = sprinkled(cases, 2000, words, 1 + 10 * (seed % 8));
            StateSet expected = method.start();
            StateSet actual = expected;
            for (std::size_t at = 0, length = 0; at < text.size(); at += length) {
                const std::string part = text.substr(at, length = 1 + cases.below(300));
                QCOMPARE(walker->advance(actual, asBytes(part)), simulate(*nfa, expected, part));
                QVERIFY(actual == expected);
            }
        }
        QVERIFY(shifted > 3);
    }

    void autoChoosesByPatternAndText_data()
    {
        QTest::addColumn<QString>("pattern");
        QTest::addColumn<QString>("words");
        QTest::addColumn<int>("spacing");
        QTest::addColumn<QString>("engine");
        QTest::newRow("a rare literal") << "Moriarty" << "Moriarty,Mor,\n" << 3000 << "prefilter";
        QTest::newRow("an explosive pattern") << "[ab]*a[ab]{24}" << "a,b,ab,ba" << 1 << "bit-nfa";
        QTest::newRow("a small DFA") << "c(ab|ba)*c\\b" << "ab,ba,c, " << 1 << "sfa";
        QTest::newRow("a counter") << "^([^a]*a[^a]*a[^a]*a)*[^a]*b" << "a,b" << 3 << "sfa";
    }

    void autoChoosesByPatternAndText()
    {
        QFETCH(const QString, pattern);
        QFETCH(const QString, words);
        QFETCH(const int, spacing);
        QFETCH(const QString, engine);
        RandomCases cases(1);
        std::vector<std::string> list;
        for (const QString& word : words.split(','))
            list.push_back(word.toStdString());
        const std::string text = sprinkled(cases, 70'000, list, spacing);
        const auto language = languageOf({pattern.toStdString()});
        StateSet active{kStart};
        const Nfa nfa = buildByteNfa(*language, NfaKind::Glushkov, {Goal::Search});
        std::uint64_t expected = simulate(nfa, active, text);
        expected += countAccepted(SubsetStepper(nfa).accepts(active), After::End);
        std::string large;
        while (large.size() < 8 * kMiB)
            large += text;
        const Input like = typedInput(large);
        for (const Isa isa : supportedIsas()) {
            const Matcher matcher(language, {.mode = Mode::Ends, .isa = isa, .chunkSize = 30'000}, like);
            std::uint64_t listed = 0;
            QCOMPARE(
                matcher.scan(typedInput(text), {.threads = 2}, [&](const Match&) { return ++listed > 0; })
                    .count,
                expected);
            QCOMPARE(listed, expected);
            if (isa != Isa::Scalar)
                QCOMPARE(QString::fromStdString(matcher.engine()), engine);
        }
    }

    void lanesAreExactWhereMappingsNeverCollapseOrTheRunDies()
    {
        RandomCases cases(2);
        const std::string bits = sprinkled(cases, 30'000, {"0", "1"}, 1);
        const std::string pairs = sprinkled(cases, 30'000, {"0055", "1199"}, 1);
        std::string broken = pairs;
        broken[20'001] = '7';
        for (const auto& [pattern, text] : {std::pair{"^(0|1(01*0)*1)*", bits},
                                            {"(?s)0{12}.*1{13}", bits},
                                            {"^([0-4]{2}[5-9]{2})*", pairs},
                                            {"^([0-4]{2}[5-9]{2})*", broken},
                                            {"^([0-4]{2}[5-9]{2})*", fmt::format("{0}x{0}", pairs)}}) {
            const auto language = languageOf({pattern});
            for (const Mode mode : {Mode::Whole, Mode::Ends}) {
                const MatchResult expected = matchText(language, {mode, Engine::Dfa}, text).result;
                for (const Engine engine : {Engine::Sfa, Engine::LazySfa}) {
                    const MatchResult actual =
                        matchText(language, {.mode = mode, .engine = engine, .chunkSize = 14'000}, text, 3)
                            .result;
                    QCOMPARE(actual.count, expected.count);
                    QCOMPARE(actual.diedAt, expected.diedAt);
                }
            }
        }
    }

    void theLazySfaSurvivesAFullCache()
    {
        RandomCases cases(3);
        const auto language = languageOf({"(m|(t|c([mt]*c){3})[cmt])*"});
        const Input input = typedInput(sprinkled(cases, 3000, {"c", "t"}, 1));
        const Matcher lazy(language, {Mode::Whole, Engine::LazySfa}, input, {.budget = {.maxBytes = 4000}});
        QCOMPARE(lazy.scan(input).count,
                 oracleCount(*language, Mode::Whole, input.text->copy(0, input.text->size())));
    }
};

AUTOMATA_TEST(ShortcutsTest)
#include "shortcuts_test.moc"
