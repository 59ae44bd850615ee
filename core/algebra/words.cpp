#include "core/algebra/words.h"

#include "core/automata/subsets.h"

#include <map>

namespace automata {
namespace {

/// The length of the shortest word from each state to one with the verdict.
IdVector<StateId, std::optional<std::size_t>> distancesTo(const Dfa& dfa, Verdict verdict,
                                                          const Control& control)
{
    IdVector<StateId, std::vector<StateId>> sources(dfa.size());
    IdVector<StateId, std::optional<std::size_t>> distances(dfa.size());
    std::vector<StateId> queue;
    for (const StateId state : dfa.states()) {
        control.check();
        for (const ClassId symbol : dfa.alphabet->classes())
            sources[dfa.next(state, symbol)].push_back(state);
        if (dfa.isAccepting(state) == (verdict == Verdict::Accepted)) {
            distances[state] = 0;
            queue.push_back(state);
        }
    }
    for (std::size_t i = 0; i < queue.size(); ++i) {
        for (const StateId from : sources[queue[i]]) {
            if (!distances[from]) {
                distances[from] = *distances[queue[i]] + 1;
                queue.push_back(from);
            }
        }
    }
    return distances;
}

std::map<Symbol, ClassId> lettersOf(const Alphabet& alphabet)
{
    constexpr std::size_t kSmallClass = 10;
    std::map<Symbol, ClassId> letters;
    for (const ClassId id : alphabet.classes()) {
        letters[alphabet.example(id)] = id;
        if (alphabet.symbols(id).size() <= kSmallClass)
            for (const SymbolRange& range : alphabet.symbols(id).ranges())
                for (Symbol symbol = range.first; symbol <= range.last; ++symbol)
                    letters[symbol] = id;
    }
    return letters;
}

} // namespace

std::vector<std::u32string> shortestWords(const Dfa& dfa, Verdict verdict, std::size_t count,
                                          const Control& control)
{
    const auto distances = distancesTo(dfa, verdict, control);
    const auto letters = lettersOf(*dfa.alphabet);

    // Prefixes, by the length of their shortest completion. Each has one, so only the first `count` can
    // matter.
    std::map<std::pair<std::size_t, std::u32string>, StateId> prefixes;
    if (distances[kStart])
        prefixes[{*distances[kStart], {}}] = kStart;
    std::vector<std::u32string> words;
    while (!prefixes.empty() && words.size() < count) {
        control.check();
        const auto best = prefixes.extract(prefixes.begin());
        const std::u32string& prefix = best.key().second;
        if (distances[best.mapped()] == 0U)
            words.push_back(prefix);
        for (const auto& [symbol, id] : letters)
            if (const StateId next = dfa.next(best.mapped(), id); distances[next])
                prefixes[{prefix.size() + 1 + *distances[next], prefix + symbol}] = next;
        while (prefixes.size() > count)
            prefixes.erase(std::prev(prefixes.end()));
    }
    return words;
}

Verdict verdictOn(const Nfa& nfa, std::u32string_view word, const Control& control)
{
    SubsetStepper stepper(nfa);
    StateSet active = stepper.start();
    StateSet next;
    for (const Symbol symbol : word) {
        control.check();
        const auto id = nfa.alphabet->classOf(symbol);
        if (!id)
            return Verdict::Rejected;
        stepper.step(active, *id, next);
        active.swap(next);
    }
    return countAccepted(stepper.accepts(active), After::End) > 0 ? Verdict::Accepted : Verdict::Rejected;
}

} // namespace automata
