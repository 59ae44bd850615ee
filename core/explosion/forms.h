#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/csdfa_stages.h"
#include "core/support/translation.h"

namespace automata {

/// The rows of Chang et al.'s Table 3, with the other cures. All of them search.
enum class Form {
    Nfa,
    Dfa,
    MinDfa,
    Sfa,
    Cdfa,
    Delta,
    FailurelessDfa,
    FailurelessDelta,
    Csdfa,
    SegmentedCsdfa
};
/// As the CSV has them. People get them through translated().
template <>
struct Names<Form> {
    static constexpr std::array list{translatable("NFA"),
                                     translatable("DFA"),
                                     translatable("Minimal DFA"),
                                     translatable("SFA"),
                                     translatable("c-DFAs"),
                                     translatable("δFA"),
                                     translatable("DFA without .*"),
                                     translatable("δFA without .*"),
                                     translatable("CSDFA"),
                                     translatable("CSDFA, segmented")};
};

using FormSizes = std::map<Form, StageSize>;

/// Whether the number of states says anything: it is exact, or with a halt a lower bound.
[[nodiscard]] inline bool hasStates(const StageSize& size)
{
    return !size.blockedBy && size.states > 0;
}

/// Builds the forms of one language on demand, and keeps what later forms are built from.
class FormMeter {
public:
    explicit FormMeter(std::shared_ptr<const Language> language);

    /// A halt at the budget is recorded in the size. Throws Halted when cancelled.
    [[nodiscard]] StageSize measure(Form form, const Control& control);

private:
    [[nodiscard]] StageSize build(Form form, const Control& control);
    [[nodiscard]] StageSize buildUnsegmented(Form form, const Control& control);

    Analysis m_analysis;
    std::optional<CsdfaStage> m_unsegmented;
};

/// The cells states, transitions, bytes and stopped; the numbers of a stopped form are lower bounds, or
/// empty.
[[nodiscard]] std::vector<std::string> csvCells(const StageSize& size);
[[nodiscard]] std::string toCsv(const FormSizes& sizes);

} // namespace automata
