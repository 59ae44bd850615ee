#include "core/explosion/forms.h"

#include "core/export/csv.h"

namespace automata {
namespace {

/// The rows of a halted failureless DFA are not counted, but every state found has an edge into it.
StageSize boundedBelow(StageSize size)
{
    if (size.halt && size.states > kEveryBefore.size()) {
        size.transitions = size.states - kEveryBefore.size();
        size.bytes = size.transitions * sizeof(StateId);
    }
    return size;
}

} // namespace

FormMeter::FormMeter(std::shared_ptr<const Language> language)
    : m_analysis{std::move(language), {.search = true}}
{
}

StageSize FormMeter::measure(Form form, const Control& control)
{
    StageSize size;
    try {
        size = build(form, control);
    } catch (const Halted& halted) {
        size.halt = halted.why;
    }
    control.check();
    return size;
}

StageSize FormMeter::build(Form form, const Control& control)
{
    switch (form) {
    case Form::Nfa: return m_analysis.build(Stage::Glushkov, control);
    case Form::Dfa: return m_analysis.build(Stage::Dfa, control);
    case Form::MinDfa: return m_analysis.build(Stage::MinDfa, control);
    case Form::Sfa: return m_analysis.build(Stage::Sfa, control);
    case Form::Cdfa: return m_analysis.build(Stage::Cdfa, control);
    case Form::Delta: {
        // What halted is the DFA before minimising, whose size is no bound on the δFA's.
        const StageSize& size = m_analysis.build(Stage::Delta, control);
        return size.halt ? StageSize{.halt = size.halt, .blockedBy = Stage::Dfa} : size;
    }
    case Form::SegmentedCsdfa: return boundedBelow(m_analysis.build(Stage::Csdfa, control));
    case Form::FailurelessDfa:
    case Form::FailurelessDelta:
    case Form::Csdfa: break;
    }
    return buildUnsegmented(form, control);
}

StageSize FormMeter::buildUnsegmented(Form form, const Control& control)
{
    if (!m_unsegmented)
        m_unsegmented = buildCsdfaStage(*m_analysis.language, kNoSegmentation, control);
    const FailurelessDfa& failureless = m_unsegmented->failureless;
    if (form == Form::Csdfa || m_unsegmented->size.halt)
        return boundedBelow(m_unsegmented->size);
    if (form == Form::FailurelessDelta)
        return sizeOf(DeltaFa(failureless.dfa, failureless.roots, control));
    return {.states = failureless.dfa.size(),
            .transitions = failureless.transitionCount(),
            .bytes = failureless.dfa.bytes()};
}

std::vector<std::string> csvCells(const StageSize& size)
{
    const auto cell = [&](std::size_t number) { return hasStates(size) ? std::to_string(number) : ""; };
    return {cell(size.states), cell(size.transitions), cell(size.bytes),
            size.halt ? std::string(nameOf(*size.halt)) : ""};
}

std::string toCsv(const FormSizes& sizes)
{
    CsvWriter csv;
    csv.addRow({"form", "states", "transitions", "bytes", "stopped"});
    for (const auto& [form, size] : sizes) {
        std::vector<std::string> cells = csvCells(size);
        cells.insert(cells.begin(), std::string(nameOf(form)));
        csv.addRow(cells);
    }
    return csv.text();
}

} // namespace automata
