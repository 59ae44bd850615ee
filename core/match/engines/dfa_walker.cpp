#include "core/match/engines/dfa_walker.h"

#include "core/match/engines/engines.h"
#include "core/match/scan/routes.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

namespace automata {
StateId DfaWalker::listFrom(StateId state, Bytes bytes, Offset at, std::vector<Hit>& hits) const
{
    const std::uint32_t classes = m_table.classes();
    std::uint32_t row = raw(state) * classes;
    for (const std::uint8_t byte : bytes) {
        const std::uint8_t symbol = m_table.classOf()[byte];
        const ByteTable::Step& step = m_table.steps()[row + symbol];
        if (step.count > 0)
            appendHits(m_dfa.accepts[StateId{row / classes}], m_dfa.alphabet->kind(ClassId{symbol}), at,
                       hits);
        row = step.row;
        ++at;
    }
    return StateId{row / classes};
}

std::string describe(const Dfa& dfa)
{
    const std::string states = counted(dfa.size() - (dfa.dead ? 1 : 0), "state");
    const std::string classes = counted(dfa.alphabet->size(), "class", "classes");
    return dfa.dead ? phrase("a minimal DFA of {} and a dead one over {} of bytes", states, classes)
                    : phrase("a minimal DFA of {} over {} of bytes", states, classes);
}

std::string describe(const Sfa& sfa)
{
    return sfa.dead()
               ? phrase("Built an SFA of {} and a dead one from {}.", counted(sfa.size() - 1, "mapping"),
                        describe(sfa.dfa()))
               : phrase("Built an SFA of {} from {}.", counted(sfa.size(), "mapping"), describe(sfa.dfa()));
}

Method::Traits routeTraits(const Dfa& dfa)
{
    // A route holds two vectors, and the tree above a chunk about as many routes again.
    return {.guesses = false,
            .blockSize = std::clamp<std::size_t>(16 * kMiB / dfa.size(), 64, 256 * kKiB),
            .summaryBytes = dfa.size() * 4 * sizeof(Routes::Route)};
}

Plan planDfa(const Task& task)
{
    const auto dfa = task.dfa();
    return {makeDfaMethod<DfaWalker>(dfa, {.sequential = true, .blockSize = 256 * kKiB}),
            "dfa",
            {phrase("One thread walks {}, one lookup a byte.", describe(*dfa))}};
}

} // namespace automata
