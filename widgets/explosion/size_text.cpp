#include "widgets/explosion/size_text.h"

#include "core/support/wording.h"
#include "widgets/common/controls.h"

#include <QCoreApplication>

namespace automata {
namespace {

struct SizeWords {
    Q_DECLARE_TR_FUNCTIONS(SizeWords)
};

} // namespace

QString statesText(const StageSize& size)
{
    return hasStates(size) ? (size.halt ? "≥ " : "") + toQt(withCommas(size.states)) : "–";
}

QString haltText(const StageSize& size)
{
    if (size.blockedBy)
        return SizeWords::tr("needs the %1").arg(toQt(titleOf(*size.blockedBy)));
    if (!size.halt)
        return {};
    return size.halt == Halt::States ? SizeWords::tr("over the state budget")
                                     : SizeWords::tr("over the memory budget");
}

QString explanationOf(Form form)
{
    switch (form) {
    case Form::Nfa: return SizeWords::tr("The Glushkov NFA: a state for each symbol of the patterns.");
    case Form::Dfa: return SizeWords::tr("The subset construction, with a leading .* so that it searches.");
    case Form::MinDfa: return SizeWords::tr("The DFA with its equivalent states merged.");
    case Form::Sfa: return SizeWords::tr("The simultaneous automaton, which lets threads start anywhere.");
    case Form::Cdfa:
        return SizeWords::tr("A few small DFAs that run side by side, one active state in each.");
    case Form::Delta:
        return SizeWords::tr(
            "The minimal DFA over bytes, each state storing only what differs from those before it.");
    case Form::FailurelessDfa:
        return SizeWords::tr("The failureless DFA over bytes, which is started at every position.");
    case Form::FailurelessDelta: return SizeWords::tr("The δFA of the failureless DFA.");
    case Form::Csdfa: return SizeWords::tr("The failureless DFA with one target for each run of bytes.");
    case Form::SegmentedCsdfa: break;
    }
    return SizeWords::tr("The CSDFA of the patterns cut into segments, each at its best depth.");
}

QString ruleText(const Rule& rule)
{
    return rule.drawing ? SizeWords::tr("(drawn automaton)") : toQt(printable(rule.text));
}

QString ruleToolTip(const Rule& rule)
{
    constexpr std::size_t kLongest = 600;
    return (rule.name.empty() ? "" : toQt(printable(rule.name)) + "\n") +
           (rule.drawing ? ruleText(rule) : toQt(printable(rule.text, kLongest)));
}

} // namespace automata
