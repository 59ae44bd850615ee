#include "core/automata/determinize.h"

#include "core/automata/observed.h"
#include "core/automata/subsets.h"
#include "core/support/interner.h"

namespace automata {

Built<SubsetDfa> determinize(const Nfa& nfa, const Control& control)
{
    return determinize(nfa, control, {});
}

Built<SubsetDfa> determinize(const Nfa& nfa, const Control& control, const SubsetObserver& observe)
{
    const std::size_t classes = nfa.alphabet->size();
    SubsetStepper stepper(nfa);
    Interner<StateId, StateId> subsets;
    Dfa dfa{nfa.alphabet};
    std::optional<Halt> halt;

    const auto stateFor = [&](const StateSet& set) {
        if (subsets.size() >= std::max<std::size_t>(control.budget.maxStates, 1) && !subsets.find(set)) {
            halt = Halt::States;
            return kNoState;
        }
        const auto [id, isNew] = subsets.intern(set);
        if (isNew) {
            dfa.accepts.add(stepper.accepts(set));
            if (set.empty())
                dfa.dead = id;
        }
        return id;
    };

    stateFor(stepper.start());
    control.advance(1);
    for (std::size_t from = 0; from < subsets.size() && !halt; ++from) {
        const std::size_t known = subsets.size();
        halt = control.halt(0, subsets.bytes() + dfa.accepts.bytes() + known * classes * sizeof(StateId));
        if (halt)
            break;
        for (const StateSet& successor : stepper.stepAll(subsets[static_cast<StateId>(from)])) {
            dfa.table.push_back(stateFor(successor));
            if (observe)
                observe(static_cast<StateId>(from), static_cast<ClassId>((dfa.table.size() - 1) % classes),
                        dfa.table.back());
        }
        control.advance(subsets.size() - known);
    }
    dfa.table.resize(subsets.size() * classes, kNoState);
    return {{std::move(dfa), std::move(subsets).takeRows()}, halt};
}

} // namespace automata
