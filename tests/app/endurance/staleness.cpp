#include "tests/app/endurance/staleness.h"

#include "app/explorer/main_window.h"
#include "app/explorer/page_stack.h"
#include "app/explorer/workspace.h"
#include "core/present/match/result_text.h"
#include "core/support/error.h"
#include "widgets/common/save_file.h"
#include "widgets/common/strings.h"
#include "widgets/common/table_view.h"
#include "widgets/explore/explore_page.h"
#include "widgets/explore/stage_display.h"
#include "widgets/explore/stage_graph.h"
#include "widgets/match/input_pane.h"
#include "widgets/match/match_controls.h"
#include "widgets/match/match_page.h"
#include "widgets/match/typed_text_edit.h"
#include "widgets/pattern/pattern_bar.h"
#include "widgets/pattern/pattern_edit.h"

#include <QLabel>

#include <algorithm>

namespace automata::testing {
namespace {

bool loads(const Source& source)
{
    try {
        (void)load(source);
        return true;
    } catch (const Error&) {
        return false;
    }
}

QString stalenessOfSubject(const MainWindow& window)
{
    const Workspace& workspace = *window.workspace();
    const Source& source = *workspace.source();
    const auto* edit = window.patternBar()->findChild<PatternEdit*>();
    if (edit->isVisible() && (source.rules.size() != 1 || source.rules.front().text != edit->pattern()))
        return "The source is not what was typed.";
    if (loads(source) != workspace.error().isEmpty())
        return "The error is not that of the source.";
    if (workspace.error().isEmpty() && workspace.subject().source != workspace.source())
        return "The subject is not the last source.";
    return {};
}

bool haveSameCells(const Table& left, const Table& right)
{
    if (left.rows() != right.rows() || left.columns() != right.columns())
        return false;
    for (std::size_t row = 0; row < left.rows(); ++row) {
        if (left.rowTitle(row) != right.rowTitle(row))
            return false;
        for (std::size_t column = 0; column < left.columns(); ++column)
            if (left.cell(row, column) != right.cell(row, column))
                return false;
    }
    return true;
}

QString stalenessOfDisplay(const StageDisplay& display, const StageView* expected)
{
    const auto& table = display.table()->table();
    const auto& figure = display.stageGraph()->graph()->figure();
    if (expected == nullptr)
        return table || figure ? "Something is shown of a stage that was not built." : "";
    if (!table || !haveSameCells(*table, *expected->table()))
        return "The table is another.";
    // On a busy machine Graphviz may run out of time, and then there is a message in place of the picture.
    if (!figure)
        return display.stageGraph()->graph()->message().isEmpty() ? "There is no graph." : "";
    // Which neighbourhood of a large graph is drawn, and whether its dead state is, follows the selection.
    const bool showsDead = std::ranges::any_of(figure->diagram.nodes, &Diagram::Node::dead);
    const Diagram diagram = expected->diagram({.showDead = showsDead}, {});
    return diagram.omitted > 0 || figure->diagram.omitted > 0 || figure->diagram == diagram
               ? ""
               : "The graph is another.";
}

QString stalenessOfExplore(const ExplorePage& page, const Subject& subject)
{
    const Analysis& shown = page.analysis();
    const Stage stage = page.stage();
    if (shown.language != subject.language || shown.options != subject.options)
        return "The stages are of another subject.";
    if (!shown.sizes.contains(stage))
        return "The stage is missing.";
    // Where a construction halts depends on its threads, so a part is compared only with what is drawn of it.
    const StageSize& size = shown.sizes.at(stage);
    Analysis direct{std::make_shared<const Language>(load(*subject.source)), subject.options};
    if (!size.halt && direct.build(stage).states != size.states)
        return "The stage has another size.";
    // The panes of these two put views of their own on display.
    if (stage == Stage::Cdfa || stage == Stage::Csdfa)
        return {};
    return stalenessOfDisplay(*page.display(), viewOf(size.halt ? shown : direct, stage).get());
}

QString stalenessOfMatch(const MatchPage& page, const Subject& subject, const QString& file)
{
    const auto* pane = page.findChild<InputPane*>();
    if (!pane->isTyped() && file.isEmpty())
        return {};
    SessionRequest chosen;
    page.findChild<MatchControls*>()->fill(chosen);
    const Mode mode = chosen.options.mode;
    const QString verdict = page.findChild<QLabel*>("verdict")->text();
    const FileRunPtr run = page.runs().empty() ? nullptr : page.runs().front();
    if (!run || !run->result) {
        if (!page.findChild<MatchRunner*>()->wasCancelled() && (!run || run->error.empty()))
            return "A match that was not cancelled has neither a result nor an error.";
        return verdict == "Cancelled" || verdict == "No result" ? "" : "Without a result it says " + verdict;
    }
    const Input input =
        pane->isTyped() ? typedInput(pane->editor()->bytes()) : openInput(toPath(file), pane->reading());
    const Matcher matcher(std::make_shared<const Language>(load(*subject.source)),
                          {.mode = mode, .trim = chosen.options.trim}, input, {subject.budget});
    const MatchResult direct = matcher.scan(input);
    const QString expected = toQt(countText(mode, direct.count, false));
    if (run->result->count != direct.count || run->result->bytes != direct.bytes ||
        !verdict.endsWith(expected, Qt::CaseInsensitive))
        return QString("It counted %1 in %2 bytes and says “%3”, not “%4” in %5 bytes.")
            .arg(run->result->count)
            .arg(run->result->bytes)
            .arg(verdict, expected)
            .arg(direct.bytes);
    return {};
}

} // namespace

QString stalenessOf(const MainWindow& window, const QString& file)
{
    const Subject subject = window.workspace()->subject();
    const Page* page = window.pages()->currentPage();
    QString found = stalenessOfSubject(window);
    if (found.isEmpty() && subject.language) {
        if (page == window.explorePage())
            found = stalenessOfExplore(*window.explorePage(), subject);
        else if (const auto* match = qobject_cast<const MatchPage*>(page))
            found = stalenessOfMatch(*match, subject, file);
    }
    if (found.isEmpty())
        return {};
    QStringList patterns;
    for (const Rule& rule : window.workspace()->source()->rules)
        patterns << toQt(rule.text);
    return QString("%1 (%2, %3, %4)")
        .arg(found, page->title(), toQt(nameOf(window.explorePage()->stage())), patterns.join("  "));
}

} // namespace automata::testing
