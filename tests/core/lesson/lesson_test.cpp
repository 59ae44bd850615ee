#include "core/algebra/operations.h"
#include "core/cdfa/partition.h"
#include "core/lesson/lesson.h"
#include "core/view/automaton_parts.h"
#include "core/view/labels.h"
#include "tests/core/lesson/lesson_subjects.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"

#include <set>

using namespace automata;
using namespace automata::testing;

namespace {

Language taughtPattern(const std::string& pattern)
{
    return load(Source{{Rule{pattern}}});
}

/// Calls `check` with each whole lesson of an algorithm on seeded patterns, and with the real stage.
template <class Check>
void forRandomLessons(Algorithm algorithm, Stage stage, Check check)
{
    unsigned whole = 0;
    for (unsigned seed = 0; seed < seedCount(14) && !QTest::currentTestFailed(); ++seed) {
        Analysis analysis{std::make_shared<const Language>(taughtPattern(
            RandomCases(seed, RandomCases::Features::Textbook).pattern(2 + static_cast<int>(seed % 2))))};
        analysis.options.nfa = seed % 3 == 0 ? NfaKind::Thompson : NfaKind::Glushkov;
        const Lesson lesson = recordLesson(algorithm, *analysis.language, analysis.options);
        if (lesson.steps.empty() || lesson.extent != Lesson::Extent::Whole)
            continue;
        ++whole;
        analysis.build(stage);
        check(lesson, analysis);
    }
    QVERIFY(whole >= 7);
}

/// The edges, and an entry for each state that tells whether it accepts.
std::set<std::tuple<StateId, StateId, std::string>> contentOf(const Diagram& diagram)
{
    std::set<std::tuple<StateId, StateId, std::string>> content;
    for (const Diagram::Node& node : diagram.nodes)
        content.emplace(node.state, kNoState, node.accepting ? "yes" : "no");
    for (const Diagram::Edge& edge : diagram.edges)
        content.emplace(edge.from, edge.to, edge.label);
    return content;
}

Feedback guessAt(Algorithm algorithm, const Language& language, std::string_view prompt,
                 std::string_view guess)
{
    for (const LessonStep& step : recordLesson(algorithm, language).steps)
        if (step.question && step.question->prompt.find(prompt) != std::string::npos)
            return step.question->check(guess, {});
    return {Feedback::Kind::Unreadable, "No such question."};
}

} // namespace

class LessonTest : public QObject {
    Q_OBJECT

private slots:
    void endsInTheRealAutomaton()
    {
        const auto same = [](const Lesson& lesson, const GraphSource& real) {
            QVERIFY(contentOf(lesson.steps.back().graph) == contentOf(diagramOf(real)));
        };
        forRandomLessons(
            Algorithm::Thompson, Stage::Thompson,
            [&](const Lesson& lesson, const Analysis& real) { same(lesson, graphOf(real.thompson)); });
        forRandomLessons(
            Algorithm::Glushkov, Stage::Glushkov,
            [&](const Lesson& lesson, const Analysis& real) { same(lesson, graphOf(real.glushkov)); });
        forRandomLessons(Algorithm::Subsets, Stage::Dfa, [&](const Lesson& lesson, const Analysis& real) {
            same(lesson, graphOf(deterministic({real.dfa, &real.dfa->dfa})));
        });
    }

    void endsInTheRealSfa()
    {
        forRandomLessons(Algorithm::Sfa, Stage::Sfa, [](const Lesson& lesson, const Analysis& real) {
            const TextTable& table = lesson.steps.back().table;
            QCOMPARE(table.rows(), real.sfa->size());
            for (const MappingId state : real.sfa->states())
                for (const ClassId symbol : real.sfa->dfa().alphabet->classes())
                    QCOMPARE(table.cell(raw(state), raw(symbol) + 1),
                             subscripted("f", raw(real.sfa->next(state, symbol))));
        });
    }

    void endsInTheRealColouring()
    {
        forRandomLessons(Algorithm::Colouring, Stage::Cdfa, [](const Lesson& lesson, const Analysis& real) {
            for (const Diagram::Node& node : lesson.steps.back().graph.nodes)
                QVERIFY(node.group == raw(real.cdfa->colouring.colourOf[node.state]));
        });
    }

    void endsInARegexOfTheLanguage()
    {
        forRandomLessons(Algorithm::Elimination, Stage::Tree, [](const Lesson& lesson, const Analysis& real) {
            QCOMPARE(lesson.steps.back().graph.nodes.size(), 2U);
            QVERIFY(compare(taughtPattern(lesson.regex), *real.language).isEqual());
        });
    }

    void blocksAreTheMinimalStatesAndWordsTellThemApart()
    {
        unsigned words = 0;
        forRandomLessons(Algorithm::Minimize, Stage::MinDfa, [&](const Lesson& lesson, const Analysis& real) {
            const auto& nodes = lesson.steps.back().source.nodes;
            QCOMPARE(lesson.steps.back().graph.nodes.size(), real.minDfa->dfa.size());
            for (const Diagram::Node& one : nodes)
                for (const Diagram::Node& other : nodes)
                    QCOMPARE(one.group == other.group,
                             real.minDfa->mergedInto[one.state] == real.minDfa->mergedInto[other.state]);
            const Dfa& dfa = real.dfa->dfa;
            for (const LessonStep& step : lesson.steps) {
                if (!step.sentence.starts_with("The word"))
                    continue;
                ++words;
                std::vector<StateId> pair = step.given.source.states;
                for (const Symbol symbol : symbolsOf(step.question->answer, Unit::Character))
                    for (StateId& state : pair)
                        state = dfa.next(state, *dfa.alphabet->classOf(symbol));
                QVERIFY(dfa.isAccepting(pair.at(0)) != dfa.isAccepting(pair.at(1)));
            }
        });
        QVERIFY(words >= 10);
    }

    void rightAnswersPassAndOthersAreExplained()
    {
        for (unsigned seed = 0; seed < seedCount(8); ++seed) {
            Source source;
            for (const std::string& pattern : RandomCases(seed).patterns(2, 2))
                source.rules.push_back({pattern});
            const Language language = load(source);
            for (const Algorithm algorithm : allOf<Algorithm>()) {
                const Lesson lesson = recordLesson(algorithm, language, {.search = seed % 2 == 0});
                QVERIFY(!lesson.steps.empty() || !lesson.notice.empty());
                for (const LessonStep& step : lesson.steps) {
                    QVERIFY(!step.sentence.empty());
                    if (!step.question)
                        continue;
                    const Question& question = *step.question;
                    QVERIFY2(question.check(question.answer, {}).kind == Feedback::Kind::Right,
                             question.prompt.c_str());
                    if (question.states.empty())
                        continue;
                    const Feedback wrong =
                        question.check(question.answer == "∅" ? question.states.front() : "none", {});
                    QVERIFY2(wrong.kind != Feedback::Kind::Right && wrong.text.size() > 10,
                             question.prompt.c_str());
                }
            }
        }
    }

    void explainsAWrongGuess_data()
    {
        QTest::addColumn<Algorithm>("algorithm");
        QTest::addColumn<QString>("pattern");
        QTest::addColumn<QString>("prompt");
        QTest::addColumn<QString>("guess");
        QTest::addColumn<QString>("says");
        QTest::newRow("missed") << Algorithm::Subsets << "(a|b)*abb" << "reading “a”" << "1"
                                << "You missed 3: “a” leads to it from 0.";
        QTest::newRow("extra") << Algorithm::Subsets << "(a|b)*abb" << "reading “a”" << "{3,1,2}"
                               << "2 is one too many: no edge that reads “a”";
        QTest::newRow("any order") << Algorithm::Subsets << "(a|b)*abb" << "reading “a”" << "3 1" << "Right.";
        QTest::newRow("unknown") << Algorithm::Subsets << "ab" << "reading “a”" << "77"
                                 << "There is no state “77”.";
        QTest::newRow("closure") << Algorithm::Closure << "a|b" << "{0}" << "0 1"
                                 << "You missed 3: an ε-edge leads to it from 0.";
        QTest::newRow("nullable") << Algorithm::Glushkov << "a*b" << "nullable" << "No"
                                  << "it may repeat no times";
        QTest::newRow("count") << Algorithm::Thompson << "a*" << "How many" << "2" << "too few";
        QTest::newRow("mapping") << Algorithm::Sfa << "(ab)*" << "reading “a”" << "1 1 2"
                                 << "1 does not go to 1";
        QTest::newRow("word") << Algorithm::Minimize << "abb" << "Give a word" << "aaaa"
                              << "rejected from both";
        QTest::newRow("colour") << Algorithm::Colouring << "ab" << "lowest" << "2" << "a lower one is free";
        QTest::newRow("regex") << Algorithm::Elimination << "(a|b)*" << "edge in → out" << "a*"
                               << "misses “b”";
        QTest::newRow("equal regex") << Algorithm::Elimination << "(a|b)*" << "edge in → out" << "(a*b*)*"
                                     << "Right.";
        QTest::newRow("textbook") << Algorithm::Elimination << "(a|b)*" << "edge in → out" << "(a+b)*"
                                  << "Right.";
    }

    void explainsAWrongGuess()
    {
        QFETCH(Algorithm, algorithm);
        QFETCH(QString, pattern);
        QFETCH(QString, prompt);
        QFETCH(QString, guess);
        QFETCH(QString, says);
        const Feedback feedback = guessAt(algorithm, taughtPattern(pattern.toStdString()),
                                          prompt.toStdString(), guess.toStdString());
        QVERIFY2(QString::fromStdString(feedback.text).contains(says), feedback.text.c_str());
    }

    void drawingsKeepTheirNamesAndNeedNoPattern()
    {
        const Language language = load(binaryMultiplesOf(6));
        for (const Algorithm algorithm : allOf<Algorithm>()) {
            const Lesson lesson = recordLesson(algorithm, language);
            QCOMPARE(lesson.steps.empty(), algorithm <= Algorithm::Glushkov);
            QCOMPARE(lesson.notice.find("needs a pattern") != std::string::npos, lesson.steps.empty());
        }
        QCOMPARE(guessAt(Algorithm::Minimize, language, "accept", "r0").kind, Feedback::Kind::Right);
        QCOMPARE(recordLesson(Algorithm::Minimize, language).steps.back().graph.nodes.size(), 4U);
    }

    void emptySubjectsAreTaughtOrRefused()
    {
        const Source nothingDrawn{{Rule{.drawing = std::make_shared<const Drawing>()}}};
        for (const Language& language :
             {load(nothingDrawn), taughtPattern(""), taughtPattern("[^\\s\\S]"), Language()}) {
            for (const Algorithm algorithm : allOf<Algorithm>()) {
                const Lesson lesson = recordLesson(algorithm, language);
                QVERIFY(lesson.steps.size() >= 2 || !lesson.notice.empty());
            }
        }
    }

    void largeSubjectsSaySo()
    {
        const Lesson first = recordLesson(Algorithm::Subsets, taughtPattern("[ab]*a[ab]{20}"));
        QCOMPARE(first.extent, Lesson::Extent::FirstSteps);
        QVERIFY(first.steps.size() > 20 && !first.notice.empty());
        for (const Algorithm algorithm : allOf<Algorithm>()) {
            const Lesson lesson = recordLesson(algorithm, taughtPattern("[ab]*a[ab]{70}"));
            QVERIFY(lesson.steps.empty() && lesson.notice.find("Try") != std::string::npos);
        }
        QCOMPARE(recordLesson(Algorithm::Elimination, load(binaryMultiplesOf(15))).steps.size(), 32U);
    }

    void stopsWhenCancelled()
    {
        std::stop_source stop;
        stop.request_stop();
        for (const Algorithm algorithm : allOf<Algorithm>())
            QVERIFY_THROWS_EXCEPTION(
                Halted, (void)recordLesson(algorithm, taughtPattern("ab*"), {}, {.stop = stop.get_token()}));
    }
};

AUTOMATA_TEST(LessonTest)
#include "lesson_test.moc"
