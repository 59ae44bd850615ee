#include "core/algebra/drawing_of.h"
#include "core/algebra/operations.h"
#include "core/algebra/words.h"
#include "core/drawing/picture.h"
#include "core/drawing/review.h"
#include "core/support/error.h"
#include "core/support/utf8.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"

#include <QTest>

#include <cmath>

using namespace automata;

class DrawingTest : public QObject {
    Q_OBJECT

private slots:
    void readsLabels_data()
    {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("edges");
        for (const auto& [typed, edges] :
             std::initializer_list<std::pair<const char*, const char*>>{{"", "ε"},
                                                                        {"λ", "ε"},
                                                                        {" a , b,a", "a b"},
                                                                        {"a,ε", "a ε"},
                                                                        {"ab", "ab"},
                                                                        {"[0-9],x", "[0-9] x"},
                                                                        {"\\d", "[0-9]"},
                                                                        {"[[:digit:]]", "[0-9]"},
                                                                        {",", "\\,"},
                                                                        {"+,-", "+ -"},
                                                                        {".", "."},
                                                                        {"Σ", "Σ"},
                                                                        {"␣,\\x41", "␣ A"},
                                                                        {"\\ε", "\\ε"},
                                                                        {"a\\|b", "a\\|b"},
                                                                        {"[^\\n]", "[^\\n]"}})
            QTest::addRow("'%s'", typed) << typed << edges;
    }

    void readsLabels()
    {
        QFETCH(QString, typed);
        QStringList labels;
        for (const Reads& reads : readEdgeLabel(typed.toStdString()))
            labels << QString::fromStdString(exactLabel(reads));
        QTEST(labels.join(' '), "edges");
    }

    void explainsBadLabels()
    {
        for (const auto& [typed, advice] :
             std::initializer_list<std::pair<const char*, const char*>>{{"a|b", "a,b"},
                                                                        {"0+1", "a,b"},
                                                                        {"a*", "not an expression"},
                                                                        {"a-z", "[a-z]"},
                                                                        {"a,", "comma"},
                                                                        {"[ab", "never closed"},
                                                                        {"a]", "closes no class"},
                                                                        {"a\\", "backslash"},
                                                                        {"\\b", "not a symbol"}}) {
            try {
                (void)readEdgeLabel(typed);
                QFAIL(typed);
            } catch (const Error& error) {
                QVERIFY2(QString(error.what()).contains(advice), error.what());
            }
        }
    }

    void everyLabelReadsBack()
    {
        const std::u32string pool = U"ab,[]\\^-|+*?().:# \t\n\rεϵλΣ∅␣é\u0301\x01\x7F\u00A0\U0010FFFF";
        for (unsigned seed = 0; seed < testing::seedCount(600); ++seed) {
            testing::RandomCases random(seed);
            Reads reads(random.below(4));
            for (SymbolSet& symbols : reads) {
                for (std::size_t more = random.below(4); more > 0; --more)
                    symbols = symbols | SymbolSet(pool[random.below(pool.size())]);
                if (random.below(5) == 0)
                    symbols = SymbolSet::all(Unit::Character) - symbols;
            }
            QVERIFY2(readEdgeLabel(exactLabel(reads)) == std::vector<Reads>{reads},
                     exactLabel(reads).c_str());
        }
    }

    void removingAStateRenumbersEdges()
    {
        Drawing drawing = row(3, {{0, 1, "a"}, {0, 2, "b"}, {2, 2, "c"}});
        removeStates(drawing, {StateId{1}});
        QCOMPARE(drawing.edges.size(), 2U);
        QCOMPARE(edgesOf(drawing, {StateId{1}, StateId{1}}), readEdgeLabel("c"));
        const StateId added = addState(drawing, {});
        QCOMPARE(drawing.states[added].name, "q1");
        QVERIFY_THROWS_EXCEPTION(Error, renameState(drawing, added, "q0"));
    }

    void pointsOutWhatIsAmiss()
    {
        const Review found =
            review(row(4, {{0, 0, "a,b"}, {0, 1, "a"}, {1, 3, "ε"}, {3, 3, "b,c"}, {2, 3, "[ab]"}}),
                   SymbolSet('a', 'b'));
        QStringList sentences;
        for (const Finding& finding : found.findings)
            sentences << QString::fromStdString(finding.sentence);
        QCOMPARE(found.summary, "An NFA over a,b");
        QCOMPARE(sentences, QStringList({"q3 has an edge for c, which is not in the alphabet.",
                                         "q2 cannot be reached from an initial state.",
                                         "q0 has a choice of edges for a.", "q1 has an ε-edge.",
                                         "q3 has no edge for a."}));
    }

    void aTrapStateCompletes()
    {
        Drawing drawing = row(2, {{0, 1, "a"}, {1, 0, "b"}});
        QCOMPARE(review(drawing, {}).summary, "A partial DFA over a,b");
        addTrapState(drawing, {});
        QCOMPARE(review(drawing, {}).summary, "A complete DFA over a,b");
        QVERIFY(review(drawing, {}).findings.empty());
    }

    void runsWordsAsTheNfaDoesAndATrapChangesNoWord()
    {
        constexpr std::array kLabels{"a", "b", "ε", "a,b", "ab", "[bc]"};
        for (unsigned seed = 0; seed < testing::seedCount(40); ++seed) {
            testing::RandomCases random(seed, testing::RandomCases::Features::Textbook);
            Drawing drawing = row(4, {});
            for (int edge = 0; edge < 8; ++edge)
                setEdges(drawing,
                         {static_cast<StateId>(random.below(4)), static_cast<StateId>(random.below(4))},
                         readEdgeLabel(kLabels.at(random.below(kLabels.size()))));
            const Language language = drawnLanguage(drawing);
            const Nfa nfa = buildNfa(language, NfaKind::Thompson, Goal::Language);
            for (int trial = 0; trial < 20; ++trial) {
                const std::u32string word = fromUtf8(random.text(4));
                QCOMPARE(statesAfter(drawing, word).contains(StateId{3}),
                         verdictOn(nfa, word) == Verdict::Accepted);
            }
            addTrapState(drawing, {});
            QVERIFY(compare(language, drawnLanguage(drawing)).isEqual());
        }
    }

    void anEdgeGoesRoundAState()
    {
        const Drawing drawing = row(3, {{0, 1, "a"}, {0, 2, "b"}});
        const Diagram diagram = diagramOfDrawing(drawing);
        const Layout layout = layOutDrawing(drawing, diagram);
        QCOMPARE(edgeNear(diagram, layout, {60, 0}, 8), Link(StateId{0}, StateId{1}));
        QVERIFY(!edgeNear(diagram, layout, {120, 0}, 19));
        QCOMPARE(edgeNear(diagram, layout, layout.edges[1].label, 8), Link(StateId{0}, StateId{2}));
    }

    void tidyingOnlyMoves()
    {
        Drawing drawing = row(3, {{0, 1, "a"}, {1, 2, "b"}});
        for (Drawing::State& state : drawing.states)
            state.position = Point();
        const Drawing tidy = tidied(drawing);
        QCOMPARE(tidy.edges, drawing.edges);
        QVERIFY(tidy.states.at(0).position->x + 60 < tidy.states.at(1).position->x);
        QVERIFY(tidy.states.at(1).position->x + 60 < tidy.states.at(2).position->x);
    }

private:
    /// States in a row, the first initial and the last accepting.
    static Drawing row(int states, const std::vector<std::tuple<int, int, const char*>>& edges)
    {
        Drawing drawing;
        for (int i = 0; i < states; ++i)
            addState(drawing, {120.0 * i, 0});
        drawing.states.back().accepting = true;
        for (const auto& [from, to, label] : edges)
            setEdges(drawing, {static_cast<StateId>(from), static_cast<StateId>(to)}, readEdgeLabel(label));
        return drawing;
    }
};

AUTOMATA_TEST(DrawingTest)
#include "drawing_test.moc"
