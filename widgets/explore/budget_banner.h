#pragma once

#include "core/analysis/analysis.h"
#include "widgets/common/banner.h"

namespace automata {

/// The most that the window offers; the command line can ask for more.
inline constexpr Budget kLargestOfferedBudget{20'000'000, 2048 * kMiB};

/// Says that a stage stopped at its budget, and offers a larger one.
class BudgetBanner : public Banner {
    Q_OBJECT

public:
    using Banner::Banner;

    /// Clears itself unless the stage has halted.
    void showHalt(const Analysis& analysis, Stage stage, Budget budget);

signals:
    void budgetRequested(const automata::Budget& budget);
    void stageChosen(automata::Stage stage);
};

} // namespace automata
