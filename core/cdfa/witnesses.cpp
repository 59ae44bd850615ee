#include "core/cdfa/witnesses.h"

#include <algorithm>

namespace automata {
namespace {

/// A shortest word for two states that meet, by a search backwards through pairs that meet.
std::optional<ClassWord> wordForBoth(const Nfa& reversed, const Convolvement& relation, StateId first,
                                     StateId second, const Control& control)
{
    // A pair's link holds the number of the pair that its symbol leads to.
    Interner<StateId, StateId> pairs;
    IdVector<StateId, ShortestWords::Link> links(1);
    pairs.intern(std::array{first, second});
    for (std::size_t i = 0; i < pairs.size(); ++i) {
        auto at = static_cast<StateId>(i);
        const StateId x = pairs[at][0];
        const StateId y = pairs[at][1];
        if (x == kStart && y == kStart) {
            ClassWord word;
            for (; at != kStart; at = links[at].from)
                word.push_back(links[at].symbol);
            return word;
        }
        for (const Nfa::Edge& left : reversed.edges[x]) {
            control.check(0, pairs.bytes());
            for (const Nfa::Edge& right : reversed.edges[y]) {
                if (relation.between(left.to, right.to) == Relation::Conform)
                    continue;
                const auto label = reversed.labels[left.label];
                const auto shared = std::ranges::find_first_of(label, reversed.labels[right.label]);
                if (shared != label.end() && pairs.intern(std::array{left.to, right.to}).isNew)
                    links.push_back({at, *shared});
            }
        }
    }
    return std::nullopt;
}

bool wordActivates(const Nfa& nfa, const ClassWord& word, StateId state, const Control& control)
{
    SubsetStepper stepper(nfa);
    StateSet active = stepper.start();
    StateSet next;
    for (const ClassId symbol : word) {
        control.check();
        stepper.step(active, symbol, next);
        active.swap(next);
    }
    return std::ranges::binary_search(active, state);
}

} // namespace

Witnesses findWitnesses(const Nfa& nfa, const Convolvement& relation, StateId first, StateId second,
                        const Control& control)
{
    const Nfa reversed = withEdgesReversed(nfa);
    const ShortestWords words(nfa);
    const auto only = [&](StateId x, StateId y) -> std::optional<ClassWord> {
        if (relation.convolves(x, y))
            return std::nullopt;
        if (ClassWord word = words.to(x); !wordActivates(nfa, word, y, control))
            return word;
        InclusionSearch search(reversed, control);
        if (search.decide(x, y, 10 * kInclusionEffort) == InclusionSearch::Answer::Refuted)
            return search.counterexample(words);
        return std::nullopt;
    };
    return {wordForBoth(reversed, relation, first, second, control), only(first, second),
            only(second, first)};
}

} // namespace automata
