#include "core/automata/subsets.h"
#include "core/match/engines/engines.h"
#include "core/match/engines/set_walker.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

namespace automata {

Plan planNfa(const Task& task)
{
    const auto nfa = task.nfa(task.options.nfa);
    return {
        makeMethod(SubsetStepper(*nfa).start(),
                   {.blockSize = SetWalker::blockSizeFor(*nfa), .bytes = nfa->bytes()},
                   [nfa] { return std::make_unique<SetWalker>(*nfa); }),
        "nfa",
        {phrase("Each byte moves the set of active states of an NFA of {}.", counted(nfa->size(), "state")),
         translated(kGuessReason)}};
}

} // namespace automata
