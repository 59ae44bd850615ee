#include "core/formats/source.h"
#include "core/layout/dot_text.h"
#include "core/layout/graphviz.h"
#include "core/layout/layout.h"
#include "core/view/cut_word.h"
#include "core/view/labels.h"
#include "core/view/stage_view.h"
#include "tests/support/registry.h"

#include <QRegularExpression>
#include <QScopeGuard>

#include <cmath>

using namespace automata;

namespace {

Analysis analysisFor(const std::string& pattern, Stage stage, std::optional<std::string> alphabet = {},
                     Budget budget = {})
{
    Analysis analysis{std::make_shared<const Language>(load({{{pattern}}, std::move(alphabet)}))};
    analysis.build(stage, {budget});
    return analysis;
}

Diagram diagramFor(const std::string& pattern, Stage stage, const DiagramOptions& options = {})
{
    return viewOf(analysisFor(pattern, stage), stage)->diagram(options, {});
}

double gapBetween(Point a, Point b)
{
    return std::hypot(a.x - b.x, a.y - b.y);
}

} // namespace

class StageViewsTest : public QObject {
    Q_OBJECT

private slots:
    void labelsSets()
    {
        const SymbolSet all = SymbolSet::all(Unit::Character);
        const auto label = [&](const SymbolSet& set) { return setLabel(set, all, Unit::Character); };
        QCOMPARE(label(SymbolSet(U'0', U'4')), "[0-4]");
        QCOMPARE(label(all - SymbolSet(U'a')), "[^a]");
        QCOMPARE(label(all), "Σ");
        QCOMPARE(label({}), "∅");
        QCOMPARE(label(SymbolSet(U'a', U'b')), "a,b");
        QCOMPARE(label(SymbolSet(U'\n')), "\\n");
        QCOMPARE(label(SymbolSet(U'ε')), "\\ε");
        QCOMPARE(label(SymbolSet(U'\u202E')), "\\x{202E}");
        QCOMPARE(symbolLabel(0xE9, Unit::Byte), "\\xE9");
    }

    void mergesEdgesAndHidesTheDeadState()
    {
        const Diagram live = diagramFor("([0-4]{5}[5-9]{5})*", Stage::MinDfa);
        QCOMPARE(live.nodes.size(), 10U);
        QCOMPARE(live.edges.size(), 10U);
        QCOMPARE(live.edges.front().label, "[0-4]");
        QCOMPARE(live.omitted, 0U);
        QCOMPARE(diagramFor("([0-4]{5}[5-9]{5})*", Stage::MinDfa, {.showDead = true}).nodes.size(), 11U);
        QCOMPARE(diagramFor("[^\\s\\S]", Stage::MinDfa).nodes.size(), 1U);
    }

    void showsTheNeighbourhoodOfALargeGraph()
    {
        const StateId focus{400};
        const Diagram diagram = diagramFor("[ab]*a[ab]{8}", Stage::MinDfa, {focus});
        QVERIFY(diagram.find(focus));
        QCOMPARE(diagram.nodes.size() + diagram.omitted, 512U);
        QVERIFY(diagram.nodes.size() <= DiagramOptions().neighbours);
        QVERIFY(std::ranges::count(diagram.edges, focus, &Diagram::Edge::to) > 0);
        QVERIFY(std::ranges::any_of(diagram.nodes, &Diagram::Node::frontier));
    }

    void everyStageTracesAndExplains()
    {
        const std::string pattern = "(a|b)*abb|b+\\b";
        const QRegularExpression peer(QRegularExpression::anchoredPattern(QString::fromStdString(pattern)));
        for (const Stage stage :
             {Stage::Tree, Stage::Thompson, Stage::Glushkov, Stage::Dfa, Stage::MinDfa, Stage::Sfa}) {
            const auto view = viewOf(analysisFor(pattern, stage), stage);
            for (const char* word : {"", "abb", "babb", "ab", "bb", "abbc"}) {
                const Trace trace = view->trace(symbolsOf(word, Unit::Character), {});
                QCOMPARE(trace.steps.size(), std::string_view(word).size() + 1);
                QCOMPARE(trace.verdict == WordVerdict::Accepted, peer.match(word).hasMatch());
            }
            for (const StateId state : IdRange<StateId>(view->table()->rows())) {
                const Explanation explanation = view->explain(state, {});
                QVERIFY(!explanation.lines.empty());
                if (explanation.word && !explanation.word->empty())
                    QCOMPARE(view->trace(*explanation.word, {}).steps.back().active, std::vector{state});
            }
        }
    }

    void aPartSaysWhereItEnds()
    {
        const auto view = viewOf(analysisFor("[ab]*a[ab]{8}", Stage::Dfa, {}, {.maxStates = 10}), Stage::Dfa);
        QCOMPARE(view->trace(U"aaaaaaaaa", {}).verdict, WordVerdict::Unknown);
        QCOMPARE(view->table()->cell(9, 0), "?");
    }

    void mappingTableIsSinyasTableOne()
    {
        const auto table = viewOf(analysisFor("(ab)*", Stage::Sfa, "ab"), Stage::Sfa)->table();
        std::string rows;
        for (std::size_t row = 0; row < table->rows(); ++row)
            rows += table->cell(row, 0) + table->cell(row, 1) + table->cell(row, 2) + " ";
        QCOMPARE(rows, "012 122 202 222 022 212 ");
    }

    void composesSinyasExampleTwo()
    {
        const CutWord word = readCutWord("aba|baba|bab|abab", Unit::Character);
        const Composition composition = composePieces(*analysisFor("(ab)*", Stage::Sfa, "ab").sfa, word);
        QCOMPARE(composition.pieces, (std::vector{MappingId{1}, MappingId{5}, MappingId{2}, MappingId{4}}));
        QCOMPARE(composition.whole, MappingId{4});
        QCOMPARE(composition.verdict, WordVerdict::Accepted);
        const Analysis part = analysisFor("(ab)*", Stage::Sfa, "ab", {.maxStates = 4});
        QCOMPARE(composePieces(*part.sfa, word).verdict, WordVerdict::Accepted);
    }

    void typedWordsReadBack()
    {
        const CutWord word{U"a|\\n\n\x01é", {1, 4}};
        for (const Unit unit : {Unit::Character, Unit::Byte})
            QCOMPARE(readCutWord(typedText(word, unit), unit), word);
        QCOMPARE(readCutWord("|a||\\x4|", Unit::Character), (CutWord{U"a\\x4", {1}}));
    }

    void edgesJoinTheirNodes_data()
    {
        QTest::addColumn<QString>("pattern");
        QTest::newRow("layers") << "(a|b)*abb";
        QTest::newRow("chain") << "a{20}b+";
        QTest::newRow("ring") << "(a{20})*";
        QTest::newRow("springs") << "[ab]*a[ab]{5}";
    }

    void edgesJoinTheirNodes()
    {
        QFETCH(QString, pattern);
        const Diagram diagram = diagramFor(pattern.toStdString(), Stage::MinDfa);
        const Layout layout = layOut(diagram);
        for (std::size_t i = 0; i < diagram.edges.size(); ++i) {
            QVERIFY(gapBetween(layout.edges[i].curve.front(),
                               layout.nodes[*diagram.find(diagram.edges[i].from)].centre) < 26);
            QVERIFY(gapBetween(*layout.edges[i].tip,
                               layout.nodes[*diagram.find(diagram.edges[i].to)].centre) < 26);
        }
        for (std::size_t i = 0; i < layout.nodes.size(); ++i)
            for (std::size_t j = 0; j < i; ++j)
                QVERIFY(gapBetween(layout.nodes[i].centre, layout.nodes[j].centre) > layout.nodes[i].width);
    }

    void graphvizReadsAwkwardLabels()
    {
        const std::string text = dotText(diagramFor("\"<&\\\\%", Stage::Glushkov));
        QVERIFY(runGraphviz("dot", text, std::chrono::seconds(60), {}));
        QVERIFY(text.find("label=\"\\\\\"") != std::string::npos);
    }

    void graphvizCanBeStoppedOrMissing()
    {
        QVERIFY(!runGraphviz("dot", "digraph{}", {}, {}));
        std::stop_source stop;
        stop.request_stop();
        const Diagram diagram = diagramFor("a", Stage::Dfa);
        QVERIFY_THROWS_EXCEPTION(Halted, (void)layOut(diagram, {.stop = stop.get_token()}));

        const auto restore = qScopeGuard([path = qgetenv("PATH")] { qputenv("PATH", path); });
        qputenv("PATH", "/nonexistent");
        QString message;
        try {
            (void)layOut(diagram);
        } catch (const Error& error) {
            message = error.what();
        }
        QVERIFY(message.contains("apt install graphviz"));
    }
};

AUTOMATA_TEST(StageViewsTest)
#include "stage_views_test.moc"
