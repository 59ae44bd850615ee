#include "core/automata/minimize.h"

#include "core/automata/observed.h"
#include "core/support/interner.h"

#include <algorithm>
#include <numeric>

namespace automata {
namespace {

/// A partition of the states in which each block is a stretch of one array, its marked members first.
class Blocks {
public:
    explicit Blocks(std::size_t states) : m_members(states), m_places(states), m_blockOf(states)
    {
        for (const StateId state : m_places.ids()) {
            m_members[raw(state)] = state;
            m_places[state] = raw(state);
        }
        m_blocks.push_back({0, 0, static_cast<std::uint32_t>(states)});
    }

    [[nodiscard]] std::size_t size() const { return m_blocks.size(); }
    [[nodiscard]] BlockId blockOf(StateId state) const { return m_blockOf[state]; }
    [[nodiscard]] const IdVector<StateId, BlockId>& assignment() const { return m_blockOf; }
    [[nodiscard]] std::span<const StateId> members(BlockId id) const
    {
        return {m_members.data() + m_blocks[id].begin, m_members.data() + m_blocks[id].end};
    }

    /// At most once for a state between two splits.
    void mark(StateId state)
    {
        Block& block = m_blocks[m_blockOf[state]];
        if (block.marked == block.begin)
            m_touched.push_back(m_blockOf[state]);
        const StateId displaced = m_members[block.marked++];
        std::swap(m_members[m_places[state]], m_members[m_places[displaced]]);
        std::swap(m_places[state], m_places[displaced]);
    }

    /// Parts the marked members of each block from the others; the smaller part becomes a new block.
    /// Tells whether there is one.
    bool split()
    {
        const std::size_t before = size();
        for (const BlockId id : m_touched) {
            const auto [begin, marked, end] = m_blocks[id];
            Block kept{begin, begin, marked};
            Block parted{marked, marked, end};
            if (marked - begin < end - marked)
                std::swap(kept, parted);
            m_blocks[id] = kept;
            if (parted.begin == parted.end)
                continue;
            const BlockId added = m_blocks.add(parted);
            for (const StateId state : members(added))
                m_blockOf[state] = added;
        }
        m_touched.clear();
        return size() > before;
    }

private:
    struct Block {
        std::uint32_t begin, marked, end;
    };

    std::vector<StateId> m_members;
    IdVector<StateId, std::uint32_t> m_places;
    IdVector<StateId, BlockId> m_blockOf;
    IdVector<BlockId, Block> m_blocks;
    std::vector<BlockId> m_touched;
};

/// The transition table read backwards.
class Predecessors {
public:
    Predecessors(const Dfa& dfa, const Control& control)
        : m_classes(dfa.alphabet->size()), m_starts(dfa.table.size() + 2, 0), m_sources(dfa.table.size())
    {
        const auto forEachTransition = [&](auto visit) {
            for (const StateId from : dfa.states()) {
                control.check();
                for (const ClassId symbol : dfa.alphabet->classes())
                    visit(from, slot(dfa.next(from, symbol), symbol));
            }
        };
        forEachTransition([&](StateId, std::size_t at) { ++m_starts[at + 2]; });
        std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
        forEachTransition([&](StateId from, std::size_t at) { m_sources[m_starts[at + 1]++] = from; });
    }

    [[nodiscard]] std::span<const StateId> of(StateId to, ClassId symbol) const
    {
        return {m_sources.data() + m_starts[slot(to, symbol)],
                m_sources.data() + m_starts[slot(to, symbol) + 1]};
    }

private:
    [[nodiscard]] std::size_t slot(StateId to, ClassId symbol) const
    {
        return raw(to) * m_classes + raw(symbol);
    }

    std::size_t m_classes;
    std::vector<std::uint32_t> m_starts;
    std::vector<StateId> m_sources;
};

void splitByAcceptance(const Dfa& dfa, Blocks& blocks, const RefinementObserver& observe)
{
    Interner<BlockId, Accept> kinds;
    IdVector<BlockId, std::vector<StateId>> alike;
    for (const StateId state : dfa.states()) {
        const auto [kind, isNew] = kinds.intern(dfa.accepts[state]);
        if (isNew)
            alike.emplace_back();
        alike[kind].push_back(state);
    }
    for (const std::vector<StateId>& states : alike) {
        for (const StateId state : states)
            blocks.mark(state);
        if (blocks.split() && observe)
            observe({std::nullopt, states, blocks.assignment()});
    }
}

MinimalDfa quotient(const Dfa& dfa, const Blocks& blocks)
{
    MinimalDfa minimal{{dfa.alphabet}, {}};
    IdVector<BlockId, StateId> numberOf(blocks.size(), kNoState);
    std::vector<StateId> representatives;
    const auto number = [&](StateId old) {
        StateId& assigned = numberOf[blocks.blockOf(old)];
        if (assigned == kNoState) {
            assigned = static_cast<StateId>(representatives.size());
            representatives.push_back(old);
        }
        return assigned;
    };
    number(kStart);
    while (minimal.dfa.size() < representatives.size()) {
        const StateId old = representatives[minimal.dfa.size()];
        const StateId state = minimal.dfa.accepts.add(dfa.accepts[old]);
        bool dead = dfa.accepts[old].empty();
        for (const ClassId symbol : dfa.alphabet->classes()) {
            minimal.dfa.table.push_back(number(dfa.next(old, symbol)));
            dead = dead && minimal.dfa.table.back() == state;
        }
        if (dead)
            minimal.dfa.dead = state;
    }
    for (const StateId old : dfa.states())
        minimal.mergedInto.push_back(numberOf[blocks.blockOf(old)]);
    return minimal;
}

} // namespace

MinimalDfa minimize(const Dfa& dfa, const Control& control)
{
    return minimize(dfa, control, {});
}

MinimalDfa minimize(const Dfa& dfa, const Control& control, const RefinementObserver& observe)
{
    Blocks blocks(dfa.size());
    splitByAcceptance(dfa, blocks, observe);
    const Predecessors predecessors(dfa, control);

    // A new block is the smaller part of a split, so taking each once as a splitter is Hopcroft's work list.
    std::vector<StateId> splitter;
    for (std::size_t id = 1; id < blocks.size(); ++id) {
        const auto members = blocks.members(static_cast<BlockId>(id));
        splitter.assign(members.begin(), members.end());
        for (const ClassId symbol : dfa.alphabet->classes()) {
            control.check();
            for (const StateId to : splitter)
                for (const StateId from : predecessors.of(to, symbol))
                    blocks.mark(from);
            if (blocks.split() && observe)
                observe({symbol, splitter, blocks.assignment()});
        }
    }
    return quotient(dfa, blocks);
}

} // namespace automata
