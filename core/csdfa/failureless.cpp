#include "core/csdfa/failureless.h"

#include "core/automata/build_nfa.h"
#include "core/automata/lower.h"
#include "core/automata/subsets.h"
#include "core/support/interner.h"
#include "core/support/sort_unique.h"

#include <algorithm>

namespace automata {
namespace {

/// The searching NFA of the segments. Its idle states are the contexts that a search can begin in.
Nfa segmentNfa(const Segmentation& segmentation, const Control& control)
{
    Draft draft = draftOf(segmentation.segments, NfaKind::Glushkov, control);
    for (Draft::Final& final : draft.states[kStart].finals)
        if (segmentation.emptyMatch[segmentOf(final.pattern)] &&
            segmentation.segments.patterns[final.pattern].tree.unit == Unit::Character)
            final.guard = final.guard & Guard::betweenCharacters();
    return compile(lowerToBytes(draft, control), {Goal::Search}, Unit::Byte, SymbolSet::all(Unit::Byte),
                   control);
}

std::array<std::uint8_t, 256> idleStateAfterEachByte(const Nfa& nfa)
{
    std::vector<std::uint8_t> byClass(nfa.alphabet->size());
    for (const Nfa::Edge& edge : nfa.edges[kStart])
        if (nfa.isIdle(edge.to))
            for (const ClassId id : nfa.labels[edge.label])
                byClass[raw(id)] = static_cast<std::uint8_t>(edge.to);
    std::array<std::uint8_t, 256> byByte = nfa.alphabet->byteClasses();
    for (std::uint8_t& entry : byByte)
        entry = byClass[entry];
    return byByte;
}

std::vector<SegmentId> segmentsAmong(const Nfa& nfa, std::span<const StateId> states)
{
    std::vector<SegmentId> segments;
    for (const StateId state : states)
        if (const auto& origin = nfa.origins[state])
            segments.push_back(segmentOf(origin->pattern));
    sortUnique(segments);
    return segments;
}

} // namespace

std::size_t FailurelessDfa::transitionCount() const
{
    std::size_t count = 0;
    for (const ClassId id : dfa.alphabet->classes()) {
        const std::size_t width = dfa.alphabet->symbols(id).size();
        for (const StateId state : dfa.states())
            count += dfa.next(state, id) == kNoState ? 0 : width;
    }
    return count;
}

Built<FailurelessDfa> buildFailureless(const Segmentation& segmentation, const Control& control)
{
    const Nfa nfa = segmentNfa(segmentation, control);
    const std::size_t classes = nfa.alphabet->size();
    FailurelessDfa result{{nfa.alphabet}, nfa.idleStates, idleStateAfterEachByte(nfa)};
    SubsetStepper stepper(nfa);
    Interner<StateId, StateId> subsets;
    const auto stateFor = [&](std::span<const StateId> set) {
        const auto [id, isNew] = subsets.intern(set);
        if (isNew) {
            result.dfa.accepts.add(stepper.accepts(set));
            result.underWay.add(segmentsAmong(nfa, set));
        }
        return id;
    };

    for (const StateId idle : IdRange<StateId>(nfa.idleStates))
        stateFor({&idle, 1});
    std::optional<Halt> halt;
    for (std::size_t from = 0; from < subsets.size(); ++from) {
        const std::size_t known = subsets.size();
        halt = control.halt(known, subsets.bytes() + result.underWay.bytes() + result.dfa.accepts.bytes() +
                                       known * classes * sizeof(StateId));
        if (halt)
            break;
        for (std::span<const StateId> successor : stepper.stepAll(subsets[static_cast<StateId>(from)])) {
            if (!successor.empty() && nfa.isIdle(successor.front()))
                successor = successor.subspan(1);
            result.dfa.table.push_back(successor.empty() ? kNoState : stateFor(successor));
        }
        control.advance(subsets.size() - known);
    }
    result.dfa.table.resize(subsets.size() * classes, kNoState);
    return {std::move(result), halt};
}

ByteRow byteRow(const Dfa& dfa, StateId state)
{
    const std::array<std::uint8_t, 256> classes = dfa.alphabet->byteClasses();
    ByteRow row{};
    for (std::size_t byte = 0; byte < row.size(); ++byte)
        row[byte] = dfa.next(state, static_cast<ClassId>(classes[byte]));
    return row;
}

} // namespace automata
