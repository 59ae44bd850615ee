#include "core/view/stage_view.h"
#include "tests/support/oracle.h"
#include "tests/support/registry.h"

using namespace automata;
using namespace automata::testing;

namespace {

std::shared_ptr<const StageView> nsfaViewOf(const std::string& pattern, const Control& control = {})
{
    Analysis analysis{languageOf({pattern}, {}, "ab")};
    analysis.build(Stage::Nsfa, control);
    return nsfaView(analysis);
}

} // namespace

class NsfaViewTest : public QObject {
    Q_OBJECT

private slots:
    void showsSetsAsImages()
    {
        const auto view = nsfaViewOf("[ab]*a");
        QCOMPARE(view->diagram({}, {}).nodes.size(), 3U);
        const auto table = view->table();
        std::vector<std::string> row(table->columns());
        for (std::size_t column = 0; column < table->columns(); ++column)
            row[column] = table->cell(1, column);
        std::ranges::sort(row);
        QCOMPARE(row, (std::vector<std::string>{"f₁", "f₂", "{1, 2}", "{1, 2}", "∅"}));

        const Explanation explanation = view->explain(StateId{1}, {});
        QVERIFY(explanation.word == U"a");
        QCOMPARE(explanation.mapping->layers.at(0).arrows.size(), 4U);
        QCOMPARE(view->madeFrom(StateId{1}), (std::vector{StateId{1}, StateId{2}}));
        QCOMPARE(view->spans(StateId{1}).size(), 2U);
        QCOMPARE(view->trace(U"bba", {}).verdict, WordVerdict::Accepted);
        QCOMPARE(view->trace(U"ab", {}).verdict, WordVerdict::Rejected);
    }

    void showsThePartOfAHaltedOne()
    {
        const auto view = nsfaViewOf("[ab]*a[ab]{24}", {.budget = {.maxStates = 40}});
        QCOMPARE(view->table()->rows(), 40U);
        QVERIFY(view->diagram({}, {}).nodes.back().frontier);
        QCOMPARE(view->explain(StateId{39}, {}).mapping->omitted, 15U);
        QCOMPARE(view->trace(U"abababababab", {}).verdict, WordVerdict::Unknown);
    }
};

AUTOMATA_TEST(NsfaViewTest)
#include "nsfa_view_test.moc"
