#include "widgets/explore/budget_banner.h"

#include "core/support/wording.h"
#include "widgets/common/strings.h"

#include <algorithm>

namespace automata {

void BudgetBanner::showHalt(const Analysis& analysis, Stage stage, Budget budget)
{
    const auto found = analysis.sizes.find(stage);
    if (found == analysis.sizes.end() || !found->second.halt) {
        clear();
        return;
    }
    const StageSize& size = found->second;
    const Stage culprit = size.blockedBy.value_or(stage);
    const bool forStates = size.halt == Halt::States;
    const auto limitOf = [forStates](Budget limits) {
        return toQt(forStates ? withCommas(limits.maxStates) : sizeText(limits.maxBytes));
    };
    QStringList sentences{(forStates ? tr("The %1 stopped at the budget of %2 states.")
                                     : tr("The %1 stopped at the budget of %2."))
                              .arg(toQt(titleOf(culprit)), limitOf(budget))};
    std::vector<Offer> offers;
    if (size.blockedBy) {
        sentences << tr("The %1 is built from it.").arg(toQt(titleOf(stage)));
        offers.push_back(
            {tr("Show the %1").arg(toQt(titleOf(culprit))), [this, culprit] { emit stageChosen(culprit); }});
    } else if (size.states > 0) {
        sentences << tr("This is the part that was built.");
    }

    const auto raised = [](std::size_t now, std::size_t most) {
        return std::max(now, std::min(4 * now, most));
    };
    Budget larger = budget;
    if (forStates)
        larger.maxStates = raised(budget.maxStates, kLargestOfferedBudget.maxStates);
    else
        larger.maxBytes = raised(budget.maxBytes, kLargestOfferedBudget.maxBytes);
    if (larger != budget)
        offers.push_back({(forStates ? tr("Allow %1 states") : tr("Allow %1")).arg(limitOf(larger)),
                          [this, larger] { emit budgetRequested(larger); }});
    sentences << tr("Matching works all the same.");
    present(Tone::Warning, sentences.join(' '), std::move(offers));
}

} // namespace automata
