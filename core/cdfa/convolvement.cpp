#include "core/cdfa/convolvement.h"

#include "core/cdfa/inclusion.h"
#include "core/cdfa/meeting.h"
#include "core/support/error.h"
#include "core/support/parallel.h"
#include "core/support/translation.h"

#include <algorithm>

namespace automata {
namespace {

using StateLists = IdVector<StateId, StateSet>;

StateLists transposedLists(const StateLists& lists, const Control& control)
{
    StateLists result(lists.size());
    for (const StateId row : lists.ids()) {
        control.check();
        for (const StateId column : lists[row])
            result[column].push_back(row);
    }
    return result;
}

/// For each state, all that one of its words activates: the only states it can convolve to.
StateLists activeWithShortestWords(const Nfa& nfa, const Control& control)
{
    const ShortestWords words(nfa);
    SubsetStepper stepper(nfa);
    StateLists active(nfa.size());
    active[kStart] = {kStart};
    std::size_t bytes = ConflictGraph::bytesFor(nfa.size());
    for (const StateId state : std::span(words.order).subspan(1)) {
        stepper.step(active[words.links[state].from], words.links[state].symbol, active[state]);
        bytes += 3 * active[state].size() * sizeof(StateId); // the list, its transpose and the result
        control.check(0, bytes);
    }
    return active;
}

/// Keeps, in the list of each y, the states that convolve to it, and moves the undecided ones to `open`.
/// A block of neighbouring states shares one search, so the answers do not depend on the threads.
void keepIncluded(const Nfa& nfa, StateLists& below, StateLists& open, const Control& control,
                  std::size_t effort)
{
    constexpr std::size_t kBlock = 64;
    const Nfa reversed = withEdgesReversed(nfa);
    parallelFor(control.threads, (nfa.size() + kBlock - 1) / kBlock, [&](std::size_t block, int thread) {
        InclusionSearch search(reversed, control);
        // Hard pairs come in crowds, so each one given up leaves less effort for the next.
        std::size_t givenUp = 0;
        for (std::size_t i = block * kBlock; i < std::min(nfa.size(), (block + 1) * kBlock); ++i) {
            const auto y = static_cast<StateId>(i);
            control.check();
            std::erase_if(below[y], [&](StateId x) {
                const auto answer = search.decide(x, y, effort / std::min<std::size_t>(1 + givenUp, 100));
                if (answer == InclusionSearch::Answer::Undecided) {
                    open[y].push_back(x);
                    ++givenUp;
                }
                return x == y || answer != InclusionSearch::Answer::Included;
            });
            control.advance(1, thread);
        }
    });
}

/// Settles the open pairs that follow from the proved ones, which makes `above` transitive.
void closeTransitively(StateLists& above, StateLists& open, const Control& control)
{
    for (bool changed = true; changed;) {
        changed = false;
        for (const StateId x : above.ids()) {
            const auto follows = [&](StateId y) {
                control.check();
                const auto leadsOn = [&](StateId via) { return std::ranges::binary_search(above[via], y); };
                if (std::ranges::none_of(above[x], leadsOn))
                    return false;
                above[x].insert(std::ranges::lower_bound(above[x], y), y);
                return true;
            };
            changed = std::erase_if(open[x], follows) > 0 || changed;
        }
    }
}

} // namespace

bool Convolvement::convolves(StateId from, StateId to) const
{
    return from == to || std::ranges::binary_search(convolvesTo[from], to);
}

Relation Convolvement::between(StateId first, StateId second) const
{
    if (conflicts.has(first, second))
        return Relation::Conflict;
    if (convolves(first, second))
        return convolves(second, first) ? Relation::Equivalent : Relation::ConvolvesTo;
    return convolves(second, first) ? Relation::ConvolvedBy : Relation::Conform;
}

bool Convolvement::isUndecided(StateId first, StateId second) const
{
    return std::ranges::binary_search(undecided, std::pair(first, second)) ||
           std::ranges::binary_search(undecided, std::pair(second, first));
}

std::size_t Convolvement::bytes() const
{
    return ConflictGraph::bytesFor(size()) + convolvesTo.bytes();
}

Convolvement relate(const Nfa& nfa, const Control& control, std::size_t effort)
{
    if (nfa.epsilons.itemCount() > 0)
        throw Error(translated("The c-DFA partition needs an NFA without ε-edges."));
    control.check(nfa.size(), ConflictGraph::bytesFor(nfa.size()));
    if (control.progress != nullptr)
        control.progress->restart(2 * nfa.size());

    StateLists lists = transposedLists(activeWithShortestWords(nfa, control), control);
    Convolvement result{meetingPairs(nfa, control)};
    StateLists open(nfa.size());
    keepIncluded(nfa, lists, open, control, effort);
    lists = transposedLists(lists, control);
    open = transposedLists(open, control);
    closeTransitively(lists, open, control);

    for (const StateId x : nfa.states()) {
        control.check();
        result.convolvesTo.add(lists[x]);
        result.conflicts.remove(x, x);
        for (const StateId y : lists[x]) {
            result.conflicts.remove(x, y);
            result.conflicts.remove(y, x);
        }
        for (const StateId y : open[x])
            result.undecided.emplace_back(x, y);
    }
    for (const StateId x : nfa.states()) {
        control.check();
        result.conflictCount += result.conflicts.count(x);
    }
    result.conflictCount /= 2;
    return result;
}

} // namespace automata
