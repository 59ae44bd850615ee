#include "core/analysis/csdfa_stages.h"
#include "core/automata/determinize.h"
#include "core/csdfa/search_list.h"
#include "core/match/engines/engines.h"
#include "tests/support/oracle.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"

#include <fmt/core.h>

using namespace automata;
using namespace automata::testing;

namespace {

/// The segments of one pattern, each with its count, and a bar after each alternative but the last.
std::string piecesOf(const std::string& pattern, std::optional<std::size_t> depth)
{
    const Segmentation cut = segmentPatterns(*languageOf({pattern}), depth, Anchoring::Anywhere);
    std::string text;
    for (const SegmentStep& step : cut.steps) {
        text += "<" + cut.segments.patterns[static_cast<PatternId>(step.segment)].text + ">";
        text += step.max > 1 ? fmt::format("{}", step.min) : "";
        text += step.endsBranch && &step != &cut.steps.back() ? "|" : "";
    }
    return text;
}

} // namespace

class CsdfaTest : public QObject {
    Q_OBJECT

private slots:
    void figure3()
    {
        ByteRow row;
        row.fill(kNoState);
        row['A'] = row['B'] = StateId{1};
        row['C'] = StateId{3};
        row['F'] = row['G'] = StateId{2};
        const RunRow runs = compressRow(row);
        QVERIFY((runs.targets == std::vector{StateId{1}, StateId{3}, StateId{2}}));
        std::string hasEdge;
        std::string startsRun;
        for (std::uint8_t byte = 'A'; byte <= 'G'; ++byte) {
            hasEdge += runs.hasEdge.has(byte) ? '1' : '0';
            startsRun += runs.startsRun.has(byte) ? '1' : '0';
        }
        QCOMPARE(hasEdge, "1110011");
        QCOMPARE(startsRun, "1010010");
        QCOMPARE(runs.hasEdge.count(), 5U);
    }

    void cutsAsThePaperDoes()
    {
        QCOMPARE(piecesOf("ABC.*ABDE", 2), "<AB><C.*><AB><DE>");
        QCOMPARE(piecesOf("(AB){100}", 2), "<AB>100");
        QCOMPARE(piecesOf("ABCABCABC", std::nullopt), "<ABC><ABC><ABC>");
        QCOMPARE(piecesOf(".*ab.*cd", kNoSegmentation), "<ab.*cd>");
        QCOMPARE(piecesOf("abc|d\\s*\\w*e", 2), "<ab><c>|<d\\s*\\w*><e>");
        QCOMPARE(piecesOf("abcd", std::nullopt), "<abcd>");
    }

    void countedRepeatsShareOneSegment()
    {
        const auto language = languageOf({"(AB){100}"});
        QCOMPARE(buildCsdfaStage(*language, kNoSegmentation).size.states, 201U);
        QCOMPARE(buildCsdfaStage(*language, std::nullopt).size.states, 3U);
    }

    void equalSearchStatesMerge_data()
    {
        QTest::addColumn<int>("depth");
        for (const int depth : {0, 1, 2})
            QTest::addRow("%d", depth) << depth;
    }

    void equalSearchStatesMerge()
    {
        QFETCH(int, depth);
        const Csdfa csdfa = buildCsdfa(*languageOf({"a.*b"}), depth, Anchoring::Anywhere);
        SearchList list(csdfa);
        for (int i = 0; i < 1000; ++i) {
            list.begin();
            QVERIFY(list.handOver(After::Word).empty());
            list.move('a');
            QVERIFY(list.searches.size() <= 2);
        }
        std::ignore = list.handOver(After::Word);
        list.move('b');
        QCOMPARE(list.handOver(After::End).size(), 1U);
    }

    void compressedRowsAreTheRows()
    {
        for (unsigned seed = 0; seed < seedCount(20); ++seed) {
            const CsdfaStage stage = buildCsdfaStage(*languageOf(RandomCases(seed).patterns(3)), seed % 4);
            const Dfa& dfa = stage.failureless.dfa;
            const DeltaFa delta(dfa, stage.failureless.roots);
            for (const StateId state : dfa.states()) {
                const ByteRow row = byteRow(dfa, state);
                ByteRow unpacked;
                for (std::size_t byte = 0; byte < row.size(); ++byte)
                    unpacked[byte] = stage.csdfa->table().next(state, static_cast<std::uint8_t>(byte));
                QVERIFY(unpacked == row);
                QVERIFY(delta.row(state) == row);
            }
        }
    }

    /// Compares what is counted and accepted after every byte, invalid ones included.
    void followsTheDfaInEveryScope()
    {
        const std::vector<Scope> scopes{{Goal::Search},
                                        {Goal::Search, Framing::Records},
                                        {Goal::Whole},
                                        {Goal::Whole, Framing::Records},
                                        {Goal::AnyMatch, Framing::Lines},
                                        {Goal::AnyMatch, Framing::Records}};
        for (unsigned seed = 0; seed < seedCount(210); ++seed) {
            RandomCases cases(seed);
            std::vector<std::string> patterns = cases.patterns(2, 2);
            patterns.front() += cases.pattern(1);
            patterns.front() += cases.pattern(2);
            const auto language = languageOf(patterns, {.pcre = seed % 3 == 0});
            const Scope scope = scopes[seed % scopes.size()];
            const MatchOptions options{.depth = seed % 5 == 4 ? std::nullopt : std::optional(seed % 5)};
            const Plan plan = planCsdfa({*language, scope, options, {}});
            const auto walker = plan.method->walker();
            const Dfa dfa = determinize(buildByteNfa(*language, NfaKind::Glushkov, scope)).whole().dfa;
            for (int round = 0; round < 6; ++round) {
                std::string text = cases.text(14);
                if (round == 0)
                    text.insert(cases.below(text.size() + 1), "\x80");
                const std::string where = fmt::format("seed {}: {} on {}", seed, patterns.front(), text);
                Config config = plan.method->start();
                StateId state = kStart;
                for (const char character : text) {
                    const auto byte = static_cast<std::uint8_t>(character);
                    QVERIFY2(walker->advance(config, {&byte, 1}) ==
                                 countAccepted(dfa.accepts[state], afterOf(byte, Unit::Byte)),
                             where.c_str());
                    state = dfa.next(state, *dfa.alphabet->classOf(byte));
                    for (const After next : {After::End, After::FinalNewline})
                        QVERIFY2(countAccepted(walker->accepted(config), next) ==
                                     countAccepted(dfa.accepts[state], next),
                                 where.c_str());
                }
            }
        }
    }

    void haltsAtItsBudget()
    {
        const auto language = languageOf({"x[ab]*a[ab]{20}"});
        const Control control{.budget = {.maxStates = 200}};
        const CsdfaStage whole = buildCsdfaStage(*language, kNoSegmentation, control);
        QVERIFY(whole.size.halt == Halt::States && !whole.csdfa && whole.size.states >= 200);
        QVERIFY(buildCsdfaStage(*language, std::nullopt, control).size.states < 10);

        std::stop_source source;
        source.request_stop();
        QVERIFY_THROWS_EXCEPTION(Halted,
                                 std::ignore = buildCsdfaStage(*language, 2, {.stop = source.get_token()}));
    }
};

AUTOMATA_TEST(CsdfaTest)
#include "csdfa_test.moc"
