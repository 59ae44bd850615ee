#include "core/cdfa/combine.h"

#include "core/automata/determinize.h"
#include "core/automata/minimize.h"

#include <algorithm>

namespace automata {
namespace {

/// Holds the c-DFAs of one position as parts and tuples, and makes their tables on request.
///
/// A tuple is possible if its NFA states meet pairwise, and closed if each part is at least as high as every
/// state that a member convolves to. What a word activates is both, and so is the merge of any of the closed
/// moves that lead there; products hold exactly the tuples that are both.
class Combiner {
public:
    Combiner(const Partition& partition, const Control& control)
        : m_partition(partition), m_minimal(*partition.minimal), m_control(control)
    {
        std::vector<Move> implied;
        for (const StateId state : partition.nfa->states()) {
            control.check();
            implied.clear();
            for (const StateId other : partition.relation.convolvesTo[state])
                keepHighest(implied, partition.placeOf[other]);
            m_implied.add(implied);
        }
        for (const CdfaId id : m_minimal.cdfas.ids()) {
            Product single{{id}};
            for (const StateId state : m_minimal.cdfas[id].members.ids())
                single.tuples.intern(std::array{state});
            m_products.push_back(std::move(single));
        }
    }

    [[nodiscard]] std::size_t size() const { return m_products.size(); }

    void combineSmallest()
    {
        const auto takeSmallest = [&] {
            const auto at = std::ranges::min_element(m_products, {}, [](auto& p) { return p.tuples.size(); });
            Product taken = std::move(*at);
            m_products.erase(at);
            return taken;
        };
        const Product first = takeSmallest();
        const Product second = takeSmallest();
        m_products.push_back(multiply(first, second));
        std::ranges::sort(m_products, {}, [](const Product& product) { return product.parts.front(); });
    }

    CdfaSet build()
    {
        m_homeOf.resize(m_minimal.cdfas.size());
        for (const CdfaId id : m_products.ids())
            for (const CdfaId part : m_products[id].parts)
                m_homeOf[part] = id;
        CdfaSet set{.alphabet = m_minimal.alphabet, .rest = m_minimal.rest};
        CellWriter writer;
        for (const CdfaId id : m_products.ids())
            set.cdfas.push_back(tabulate(id, writer));
        set.moveLists = std::move(writer).takeLists();

        set.start.assign(size(), kResting);
        if (m_minimal.dead)
            set.dead = set.start;
        std::vector<Move> initial;
        keepHighest(initial, m_partition.placeOf[kStart]);
        for (const Move move : translate(initial))
            set.start[raw(move.cdfa)] = move.state;
        return set;
    }

private:
    struct Product {
        std::vector<CdfaId> parts;
        Interner<StateId, StateId> tuples;

        [[nodiscard]] IdRange<StateId> states() const { return IdRange<StateId>(tuples.size()); }
        /// The place of a part in a tuple, or the tuple's length.
        [[nodiscard]] std::size_t placeOf(CdfaId part) const
        {
            const auto at = std::ranges::lower_bound(parts, part);
            return at != parts.end() && *at == part ? at - parts.begin() : parts.size();
        }
    };

    /// The parts of each tuple that are not resting.
    static Rows<StateId, Move> activeParts(const Product& product)
    {
        Rows<StateId, Move> rows;
        std::vector<Move> active;
        for (const StateId state : product.states()) {
            active.clear();
            for (std::size_t i = 0; i < product.parts.size(); ++i)
                keepHighest(active, {product.parts[i], product.tuples[state][i]});
            rows.add(active);
        }
        return rows;
    }

    [[nodiscard]] bool meet(std::span<const Move> left, std::span<const Move> right) const
    {
        for (const Move a : left)
            for (const Move b : right)
                if (m_partition.relation.between(m_partition.nfaState(a), m_partition.nfaState(b)) ==
                    Relation::Conform)
                    return false;
        return true;
    }

    /// Raises the tuple to those moves that belong to the product, or also to what they imply. Says whether
    /// it changed.
    bool raise(const Product& product, std::span<const Move> moves, std::vector<StateId>& tuple,
               bool withImplied) const
    {
        bool raised = false;
        const auto lift = [&](Move move) {
            const std::size_t place = product.placeOf(move.cdfa);
            if (place < tuple.size() && tuple[place] < move.state) {
                tuple[place] = move.state;
                raised = true;
            }
        };
        for (const Move move : moves) {
            lift(move);
            if (withImplied && product.placeOf(move.cdfa) < tuple.size())
                std::ranges::for_each(m_implied[m_partition.nfaState(move)], lift);
        }
        return raised;
    }

    [[nodiscard]] Product multiply(const Product& first, const Product& second) const
    {
        Product product;
        std::ranges::merge(first.parts, second.parts, std::back_inserter(product.parts));
        const Rows<StateId, Move> left = activeParts(first);
        const Rows<StateId, Move> right = activeParts(second);
        const std::size_t others = stateCount();
        std::vector<StateId> tuple;
        for (const StateId a : first.states()) {
            for (const StateId b : second.states()) {
                m_control.check();
                if (!meet(left[a], right[b]))
                    continue;
                tuple.assign(product.parts.size(), kResting);
                raise(product, left[a], tuple, false);
                raise(product, right[b], tuple, false);
                if (!raise(product, left[a], tuple, true) && !raise(product, right[b], tuple, true))
                    product.tuples.intern(tuple);
            }
            const std::size_t states = others + product.tuples.size();
            m_control.check(states, tableBytes(states) + 2 * product.tuples.bytes());
        }
        return product;
    }

    [[nodiscard]] std::size_t stateCount() const
    {
        std::size_t states = 0;
        for (const Product& product : m_products)
            states += product.tuples.size();
        return states;
    }

    [[nodiscard]] std::size_t tableBytes(std::size_t states) const
    {
        return states * m_minimal.alphabet->size() * sizeof(Cdfa::Cell);
    }

    /// Moves of the minimal set as moves of this one; valid until the next call.
    const std::vector<Move>& translate(std::span<const Move> moves)
    {
        m_translated.clear();
        for (const Move move : moves) {
            const CdfaId home = m_homeOf[move.cdfa];
            const Product& product = m_products[home];
            if (product.parts.size() == 1) {
                keepHighest(m_translated, {home, move.state});
            } else if (!std::ranges::binary_search(m_translated, home, {}, &Move::cdfa)) {
                m_tuple.assign(product.parts.size(), kResting);
                raise(product, moves, m_tuple, true);
                keepHighest(m_translated, {home, product.tuples.find(m_tuple).value()});
            }
        }
        return m_translated;
    }

    Cdfa tabulate(CdfaId id, CellWriter& writer)
    {
        const Product& product = m_products[id];
        const std::size_t classes = m_minimal.alphabet->size();
        const std::size_t bytes = tableBytes(stateCount());
        Cdfa cdfa{product.parts};
        if (product.parts.size() > 1)
            cdfa.tuples = product.tuples;
        cdfa.cells.reserve(product.tuples.size() * classes);
        // Most cells are inherited, so the same cells of the parts come together again and again.
        Interner<MoveListId, Cdfa::Cell> known;
        IdVector<MoveListId, Cdfa::Cell> results;
        std::vector<Cdfa::Cell> key(product.parts.size());
        for (const StateId state : product.states()) {
            m_control.check(0, bytes + writer.bytes() + known.bytes());
            const std::span<const StateId> tuple = product.tuples[state];
            for (const ClassId symbol : m_minimal.alphabet->classes()) {
                for (std::size_t i = 0; i < tuple.size(); ++i)
                    key[i] = m_minimal.cdfas[product.parts[i]].cells[raw(tuple[i]) * classes + raw(symbol)];
                const auto [entry, isNew] = known.intern(key);
                if (isNew)
                    results.push_back(writer.cellFor(id, translate(movesOf(product, tuple, symbol))));
                cdfa.cells.push_back(results[entry]);
            }
            describe(product, tuple, cdfa);
        }
        return cdfa;
    }

    [[nodiscard]] std::vector<Move> movesOf(const Product& product, std::span<const StateId> tuple,
                                            ClassId symbol) const
    {
        std::vector<Move> merged;
        std::vector<Move> moves;
        for (std::size_t i = 0; i < tuple.size(); ++i) {
            m_minimal.movesOf({product.parts[i], tuple[i]}, symbol, moves);
            for (const Move move : moves)
                keepHighest(merged, move);
        }
        return merged;
    }

    /// Appends the accepts and members of a tuple.
    void describe(const Product& product, std::span<const StateId> tuple, Cdfa& cdfa) const
    {
        std::vector<Accept> accepts;
        std::vector<StateId> members;
        for (std::size_t i = 0; i < tuple.size(); ++i) {
            const Cdfa& part = m_minimal.cdfas[product.parts[i]];
            accepts.insert(accepts.end(), part.accepts[tuple[i]].begin(), part.accepts[tuple[i]].end());
            if (tuple[i] != kResting)
                members.push_back(part.members[tuple[i]].front());
        }
        if (members.empty() && m_minimal.rest == CdfaSet::Rest::InitialState)
            members.push_back(kStart);
        normalize(accepts);
        std::ranges::sort(members);
        cdfa.accepts.add(accepts);
        cdfa.members.add(members);
    }

    const Partition& m_partition;
    const CdfaSet& m_minimal;
    const Control& m_control;
    /// For each NFA state, the highest state of each c-DFA that it convolves to.
    Rows<StateId, Move> m_implied;
    IdVector<CdfaId, Product> m_products;
    IdVector<CdfaId, CdfaId> m_homeOf;
    std::vector<Move> m_translated;
    std::vector<StateId> m_tuple;
};

/// The reachable tuples of the product of all c-DFAs are the reachable sets of NFA states.
CdfaSet productOfAll(const Partition& partition, const Control& control)
{
    const SubsetDfa subsets = determinize(*partition.nfa, control).whole();
    MinimalDfa minimal = minimize(subsets.dfa, control);
    Cdfa cdfa;
    for (const CdfaId part : partition.minimal->cdfas.ids())
        cdfa.parts.push_back(part);
    for (const StateId target : minimal.dfa.table)
        cdfa.cells.push_back(raw(target));
    IdVector<StateId, StateId> example(minimal.dfa.size(), kNoState);
    for (const StateId state : subsets.dfa.states())
        example[minimal.mergedInto[state]] = std::min(example[minimal.mergedInto[state]], state);
    for (const StateId state : example)
        cdfa.members.add(subsets.subsets[state]);
    cdfa.accepts = std::move(minimal.dfa.accepts);

    CdfaSet set{.alphabet = partition.nfa->alphabet, .rest = CdfaSet::Rest::Ordinary, .start = {kStart}};
    set.cdfas.push_back(std::move(cdfa));
    if (minimal.dfa.dead)
        set.dead = std::vector{*minimal.dfa.dead};
    return set;
}

} // namespace

std::shared_ptr<const CdfaSet> combineCdfas(const Partition& partition, std::size_t constituents,
                                            const Control& control)
{
    if (constituents == 0 || constituents >= partition.minimal->cdfas.size())
        return partition.minimal;
    if (constituents == 1)
        return std::make_shared<const CdfaSet>(productOfAll(partition, control));
    Combiner combiner(partition, control);
    while (combiner.size() > constituents)
        combiner.combineSmallest();
    return std::make_shared<const CdfaSet>(combiner.build());
}

std::vector<TradeOff> tradeOffs(const Partition& partition, const Control& control)
{
    const std::size_t most = partition.minimal->cdfas.size();
    if (control.progress != nullptr)
        control.progress->restart(most - 1);
    const Control silent{control.budget, control.threads, control.stop};
    std::vector<TradeOff> positions{{partition.minimal->cost(control)}};
    Combiner combiner(partition, silent);
    for (std::size_t count = most - 1; count > 0; --count) {
        // Each product builds on the one before, except the last, which may well be smaller.
        TradeOff position{{count}, count > 1 ? positions.back().halt : std::nullopt};
        try {
            if (count == 1) {
                position.cost = productOfAll(partition, silent).cost(control);
            } else if (!position.halt) {
                combiner.combineSmallest();
                position.cost = combiner.build().cost(control);
            }
        } catch (const Halted& halted) {
            control.check();
            position.halt = halted.why;
        }
        positions.push_back(position);
        control.advance(1);
    }
    return positions;
}

} // namespace automata
