#include "core/explosion/study.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"

using namespace automata;
using namespace automata::testing;

namespace {

std::shared_ptr<Source> rulesOf(const std::vector<std::string>& patterns)
{
    auto source = std::make_shared<Source>();
    for (const std::string& pattern : patterns)
        source->rules.push_back({pattern});
    return source;
}

std::size_t searchingStates(const Source& source)
{
    return FormMeter(usableRules(source, 1, {}).language).measure(Form::Dfa, {}).states;
}

} // namespace

class StudyTest : public QObject {
    Q_OBJECT

private slots:
    void fillsInCounts()
    {
        QCOMPARE(instanceOf({"a{n}b{n,}c{2,n+1}d{n-20}"}, 12).text, "a{12}b{12,}c{2,13}d{0}");
        for (const char* literal : {"a\\{n}", "[{n}]", "[]{n}]", "[[:alpha:]{n}]", "\\Q{n}\\E", "a{nn}",
                                    "a{n", "a{3}", "[", "\\"}) {
            QCOMPARE(instanceOf({literal}, 5).text, literal);
            QVERIFY(!isFamily(*rulesOf({literal})));
        }
        QCOMPARE(instanceOf({"C-x(n)-{N}", "", {.notation = Notation::Prosite}}, 3).text, "C-x(3)-{N}");
        QVERIFY((instanceOf({"a{n}b"}, 100).written({6, 7}) == Span{4, 5}));
    }

    void measuresEachRuleAlone()
    {
        const auto source = rulesOf({"[ac][ab]{n}", "(", "he"});
        source->rules[2].enabled = false;
        Study study(source, 3, {});
        study.run(Study::Part::Rules);
        study.run(Study::Part::Table);
        const Findings findings = study.findings();
        QCOMPARE(findings.rules.at(0)->nfa.states, 5U);
        QCOMPARE(findings.rules.at(0)->dfa.states, 16U);
        QVERIFY(!findings.rules.at(1)->error.empty());
        QCOMPARE(findings.rules.at(2)->dfa.states, 3U);
        QCOMPARE(findings.table.size(), allOf<Form>().size());
        QCOMPARE(findings.table.at(Form::Dfa).states, 16U);
        QCOMPARE(findings.table.at(Form::Csdfa).states, 5U);
        QVERIFY(toCsv(findings.table).starts_with("form,states,transitions,bytes,stopped\nNFA,5,"));

        Study later(rulesOf({"he", "x"}), 3, {});
        later.inherit(study);
        QVERIFY((later.findings().rules == RuleSizes{{0, findings.rules.at(2)}}));
    }

    void growthEndsInALowerBound()
    {
        Study study(rulesOf({"[ac][ab]{n-1}"}), 9, {.maxStates = 100});
        study.run(Study::Part::GrowthByCount);
        const Growth growth = study.findings().growth.at(GrowthAxis::Count);
        for (std::size_t n = 2; n <= 6; ++n)
            QCOMPARE(growth.points.at(n).at(Form::Dfa).states, std::size_t{1} << n);
        const StageSize& bound = growth.points.at(7).at(Form::Dfa);
        QVERIFY(bound.halt == Halt::States && bound.states == 100);
        QVERIFY(!hasStates(growth.points.at(7).at(Form::MinDfa)));
        QVERIFY(!growth.points.at(8).contains(Form::Dfa));
        QCOMPARE(growth.points.at(9).at(Form::Nfa).states, 10U);
        QVERIFY(toCsv(growth).find("\n7,Minimal DFA,,,,states\n") != std::string::npos);
    }

    void growsRuleByRule()
    {
        Study study(rulesOf({"he", "she", "his", "hers"}), 1, {});
        study.run(Study::Part::GrowthByRules);
        const Growth growth = study.findings().growth.at(GrowthAxis::Rules);
        QCOMPARE(growth.points.at(1).at(Form::Dfa).states, 3U);
        QCOMPARE(growth.points.at(4).at(Form::Dfa).states, 10U);
        QCOMPARE(growthPlaces(217).back(), 217U);
    }

    void goesOnAfterAStop()
    {
        Study study(rulesOf({"a{n}"}), 3, {});
        std::stop_source source;
        source.request_stop();
        for (const Study::Part part :
             {Study::Part::Rules, Study::Part::Table, Study::Part::GrowthByCount, Study::Part::Blame}) {
            const std::uint64_t before = study.version();
            QVERIFY_THROWS_EXCEPTION(Halted, study.run(part, 1, source.get_token()));
            QCOMPARE(study.version(), before);
            study.run(part);
            const std::uint64_t after = study.version();
            QVERIFY(after > before);
            study.run(part);
            QCOMPARE(study.version(), after);
        }
    }

    void blamesTheConflictingParts()
    {
        const Blame blame = findBlame(*rulesOf({"zz", "x[^y]*z", "q{n}[ac][ab]*a[ab]{n}"}), 4);
        QCOMPARE(blame.rules.front().rule, 2U);
        QVERIFY((blame.rules.front().parts.back().span == Span{14, 18}));
        QVERIFY(blame.pairs.front().first == 1 && blame.pairs.front().second == 2);
        QVERIFY(blame.pairs.front().factor() > 1.3);
        QCOMPARE(findBlame(*rulesOf({"he", "she", "his", "hers"}), 1).conflicts, 0U);
    }

    void addedStatesAreWhatLeavingOutSaves()
    {
        for (unsigned seed = 0; seed < seedCount(25); ++seed) {
            RandomCases cases(seed, RandomCases::Features::Textbook);
            const auto source = rulesOf({cases.pattern(), cases.pattern(), cases.pattern()});
            const Blame blame = findBlame(*source, 1);
            for (const RuleBlame& rule : blame.rules) {
                Source without = *source;
                without.rules[rule.rule].enabled = false;
                QCOMPARE(rule.addedStates, blame.dfaStates - searchingStates(without));
            }
        }
    }
};

AUTOMATA_TEST(StudyTest)
#include "study_test.moc"
