#include "core/explosion/blame.h"

#include "core/automata/build_nfa.h"
#include "core/automata/determinize.h"
#include "core/cdfa/convolvement.h"

#include <algorithm>
#include <random>
#include <unordered_set>

namespace automata {
namespace {

using PatternPair = std::pair<PatternId, PatternId>;

struct ConflictTally {
    std::size_t total = 0;
    IdVector<StateId, std::size_t> byState;
    IdVector<PatternId, std::size_t> byPattern;
    std::map<PatternPair, std::size_t> byPair;
};

ConflictTally tallyConflicts(const Nfa& nfa, std::size_t patterns, const Control& control)
{
    ConflictTally tally;
    tally.byState.resize(nfa.size());
    tally.byPattern.resize(patterns);
    const ConflictGraph conflicts = relate(nfa, control).conflicts;
    for (const StateId a : nfa.states()) {
        control.check();
        conflicts.forEach(a, [&](StateId b) {
            if (b <= a || !nfa.origins[a] || !nfa.origins[b])
                return;
            const PatternPair pair = std::minmax(nfa.origins[a]->pattern, nfa.origins[b]->pattern);
            ++tally.total;
            ++tally.byState[a];
            ++tally.byState[b];
            ++tally.byPattern[pair.first];
            if (pair.first != pair.second) {
                ++tally.byPattern[pair.second];
                ++tally.byPair[pair];
            }
        });
    }
    return tally;
}

/// The DFA without a pattern is the DFA with that pattern's states struck from every subset, so one
/// construction serves all patterns, in time linear in the subsets. A subset is known by the sum of 64-bit
/// keys of its members. The part of a halted DFA gives lower bounds.
IdVector<PatternId, std::size_t> addedStatesOf(const Nfa& nfa, const Rows<StateId, StateId>& subsets,
                                               std::size_t patterns, const Control& control)
{
    IdVector<StateId, std::uint64_t> keys(nfa.size());
    std::ranges::generate(keys, std::mt19937_64(nfa.size()));
    std::unordered_set<std::uint64_t> whole;
    IdVector<PatternId, std::vector<std::uint64_t>> struck(patterns);
    std::map<PatternId, std::uint64_t> shares;
    for (const StateId subset : subsets.ids()) {
        control.check();
        std::uint64_t sum = 0;
        shares.clear();
        for (const StateId member : subsets[subset]) {
            sum += keys[member];
            if (const auto& origin = nfa.origins[member])
                shares[origin->pattern] += keys[member];
        }
        whole.insert(sum);
        for (const auto& [pattern, share] : shares)
            struck[pattern].push_back(sum - share);
    }

    IdVector<PatternId, std::size_t> added;
    for (std::vector<std::uint64_t>& rests : struck) {
        control.check();
        const std::size_t touched = rests.size();
        std::erase_if(rests, [&](std::uint64_t rest) { return whole.contains(rest); });
        std::sort(rests.begin(), rests.end());
        added.push_back(touched - (std::unique(rests.begin(), rests.end()) - rests.begin()));
    }
    return added;
}

/// The states of the searching DFA of some of the patterns.
Built<std::size_t> dfaStatesOf(const Language& language, std::initializer_list<PatternId> patterns,
                               const Control& control)
{
    Language some{.alphabet = language.alphabet};
    for (const PatternId id : patterns)
        some.patterns.push_back(language.patterns[id]);
    const auto built = determinize(buildNfa(some, NfaKind::Glushkov, Goal::Search, control), control);
    control.check();
    return {built.value.dfa.size(), built.halt};
}

std::vector<PairBlame> rankedPairs(const UsableRules& usable, const ConflictTally& tally,
                                   const Control& control)
{
    std::vector<std::pair<PatternPair, std::size_t>> suspects(tally.byPair.begin(), tally.byPair.end());
    std::stable_sort(suspects.begin(), suspects.end(),
                     [](const auto& a, const auto& b) { return a.second > b.second; });
    std::map<PatternId, Built<std::size_t>> alone;
    const auto aloneOf = [&](PatternId id) {
        if (!alone.contains(id))
            alone[id] = dfaStatesOf(*usable.language, {id}, control);
        return alone[id];
    };

    std::vector<PairBlame> pairs;
    for (const auto& [pair, conflicts] : suspects) {
        if (pairs.size() == Blame::kMaxPairs)
            break;
        if (aloneOf(pair.first).halt || aloneOf(pair.second).halt)
            continue;
        const Built<std::size_t> both = dfaStatesOf(*usable.language, {pair.first, pair.second}, control);
        pairs.push_back({usable.ruleOf[pair.first], usable.ruleOf[pair.second], conflicts,
                         aloneOf(pair.first).value + aloneOf(pair.second).value - 1, both.value,
                         both.halt.has_value()});
    }
    std::stable_sort(pairs.begin(), pairs.end(),
                     [](const PairBlame& a, const PairBlame& b) { return a.factor() > b.factor(); });
    return pairs;
}

/// The copies of a counted repeat share a span, so their conflicts add up.
std::vector<BlamedPart> partsOf(const Instance& instance, std::vector<BlamedPart> states)
{
    std::ranges::sort(states, {}, [](const BlamedPart& part) { return part.span.begin; });
    std::vector<BlamedPart> parts;
    for (const BlamedPart& state : states) {
        const Span span = instance.written(state.span);
        if (parts.empty() || parts.back().span != span)
            parts.push_back({span});
        parts.back().conflicts += state.conflicts;
    }
    return parts;
}

} // namespace

Blame findBlame(const Source& source, std::size_t n, const Control& control)
{
    const UsableRules usable = usableRules(source, n, control);
    const std::size_t patterns = usable.ruleOf.size();
    if (patterns == 0)
        return {};
    const Nfa nfa = buildNfa(*usable.language, NfaKind::Glushkov, Goal::Search, control);
    const ConflictTally tally = tallyConflicts(nfa, patterns, control);
    const Built<SubsetDfa> dfa = determinize(nfa, control);
    const auto added = addedStatesOf(nfa, dfa.value.subsets, patterns, control);

    IdVector<PatternId, std::vector<BlamedPart>> states(patterns);
    for (const StateId state : nfa.states())
        if (tally.byState[state] > 0 && !source.rules[usable.ruleOf[nfa.origins[state]->pattern]].drawing)
            states[nfa.origins[state]->pattern].push_back({nfa.origins[state]->span, tally.byState[state]});

    Blame blame{dfa.value.dfa.size(), dfa.halt.has_value(), tally.total, tally.byPair.size()};
    for (const PatternId id : usable.ruleOf.ids()) {
        const std::size_t rule = usable.ruleOf[id];
        blame.rules.push_back({rule, added[id], tally.byPattern[id],
                               partsOf(instanceOf(source.rules[rule], n), std::move(states[id]))});
    }
    std::stable_sort(blame.rules.begin(), blame.rules.end(), [](const RuleBlame& a, const RuleBlame& b) {
        return std::tie(a.addedStates, a.conflicts) > std::tie(b.addedStates, b.conflicts);
    });
    blame.pairs = rankedPairs(usable, tally, control);
    return blame;
}

} // namespace automata
