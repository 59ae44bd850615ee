#include "core/lesson/label_places.h"
#include "core/lesson/staged_lesson.h"
#include "tests/core/lesson/lesson_subjects.h"
#include "tests/support/registry.h"

#include <map>

using namespace automata;

class StillLayoutTest : public QObject {
    Q_OBJECT

private slots:
    void measuresOverlap()
    {
        QCOMPARE(overlapOf({{0, 0}, 10, 10}, {{8, 5}, 10, 10}), 10.0);
        QCOMPARE(overlapOf({{0, 0}, 10, 10}, {{1, 1}, 2, 2}), 4.0);
        QVERIFY(overlapOf({{0, 0}, 10, 10}, {{20, 20}, 10, 10}) == 0);
    }

    void labelsStandClearAndStill_data()
    {
        QTest::addColumn<unsigned>("states");
        QTest::newRow("in layers") << 5U;
        QTest::newRow("in a ring") << 15U;
    }

    void labelsStandClearAndStill()
    {
        QFETCH(const unsigned, states);
        const StagedLesson staged(
            recordLesson(Algorithm::Elimination, load(testing::binaryMultiplesOf(states))));
        QCOMPARE(staged.lesson.steps.size(), 2 * states + 2);
        std::map<std::pair<Link, std::string>, Point> places;
        for (const LessonStep& step : staged.lesson.steps) {
            const Layout layout = staged.graph.of(step.graph);
            std::vector<Box> taken = layout.nodes;
            for (std::size_t i = 0; i < layout.edges.size(); ++i) {
                const Diagram::Edge& edge = step.graph.edges[i];
                const Box box{layout.edges[i].label, labelWidth(edge.label), kLabelSize};
                for (const Box& other : taken)
                    QVERIFY2(overlapOf(box, other) <= kLabelSize, (step.sentence + " " + edge.label).c_str());
                taken.push_back(box);
                QVERIFY(places.try_emplace({{edge.from, edge.to}, edge.label}, box.centre).first->second ==
                        box.centre);
            }
        }
    }
};

AUTOMATA_TEST(StillLayoutTest)
#include "still_layout_test.moc"
