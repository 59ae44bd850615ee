#include "core/cdfa/colouring.h"
#include "tests/support/random_cases.h"
#include "tests/support/registry.h"

using namespace automata;
using namespace automata::testing;

namespace {

ConflictGraph randomConflicts(unsigned seed, std::size_t size)
{
    RandomCases random(seed);
    ConflictGraph graph(size);
    for (const StateId x : graph.ids()) {
        for (const StateId y : graph.ids()) {
            if (x < y && random.below(10) < 3 + seed % 4) {
                graph.add(x, y);
                graph.add(y, x);
            }
        }
    }
    return graph;
}

/// Plain backtracking over the states in their order.
bool isColourable(const ConflictGraph& graph, std::size_t colours, IdVector<StateId, std::size_t>& chosen)
{
    if (chosen.size() == graph.size())
        return true;
    const auto next = static_cast<StateId>(chosen.size());
    for (std::size_t colour = 0; colour < std::min(colours, chosen.size() + 1); ++colour) {
        bool fits = true;
        for (const StateId other : chosen.ids())
            fits = fits && !(chosen[other] == colour && graph.has(next, other));
        if (!fits)
            continue;
        chosen.push_back(colour);
        if (isColourable(graph, colours, chosen))
            return true;
        chosen.pop_back();
    }
    return false;
}

} // namespace

class ColouringTest : public QObject {
    Q_OBJECT

private slots:
    void smallGraphsAreColouredOptimally()
    {
        for (unsigned seed = 0; seed < seedCount(80); ++seed) {
            const ConflictGraph graph = randomConflicts(seed, 1 + seed % 15);
            const Colouring colouring = colourConflicts(graph);
            IdVector<StateId, std::size_t> chosen;
            QVERIFY(!isColourable(graph, colouring.colours - 1, chosen));
            QCOMPARE(colouring.lowerBound, colouring.colours);
        }
    }

    void stepsExplainAProperColouring()
    {
        for (unsigned seed = 0; seed < seedCount(12); ++seed) {
            const ConflictGraph graph = randomConflicts(seed, 36);
            std::vector<ColouringStep> steps;
            const Colouring colouring =
                colourConflicts(graph, {}, [&](const ColouringStep& step) { steps.push_back(step); });
            QCOMPARE(steps.size(), graph.size());
            for (const ColouringStep& step : steps) {
                QCOMPARE(colouring.colourOf[step.state], step.colour);
                QVERIFY(step.ruledOut.size() >= raw(step.colour));
                for (const auto& [colour, neighbour] : step.ruledOut)
                    QVERIFY(graph.has(step.state, neighbour) && colouring.colourOf[neighbour] == colour);
                for (const StateId other : graph.ids())
                    QVERIFY(!graph.has(step.state, other) || colouring.colourOf[other] != step.colour);
            }
            for (const StateId x : colouring.clique)
                for (const StateId y : colouring.clique)
                    QCOMPARE(graph.has(x, y), x != y);
        }
    }
};

AUTOMATA_TEST(ColouringTest)
#include "colouring_test.moc"
