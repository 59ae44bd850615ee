#include "core/sfa/nsfa.h"

#include "core/sfa/shortest_word.h"

#include <algorithm>

namespace automata {

/// Each distinct image is stored once and moved once, so a product costs a lookup for each live state.
class NsfaBuilder {
public:
    NsfaBuilder(std::shared_ptr<const Nfa> nfa, const Control& control)
        : m_control(control), m_stepper(*nfa), m_classes(nfa->alphabet->size())
    {
        m_nsfa.m_nfa = std::move(nfa);
        m_nsfa.m_sets.intern({});
    }

    Built<Nsfa> run() &&
    {
        addIdentity();
        try {
            for (std::size_t state = 0; state < m_nsfa.size(); ++state)
                for (const ClassId symbol : m_nsfa.nfa().alphabet->classes())
                    addTransition(static_cast<MappingId>(state), symbol);
        } catch (const Halted& halted) {
            return {std::move(m_nsfa), halted.why};
        }
        return {std::move(m_nsfa)};
    }

private:
    using SetId = Nsfa::SetId;
    static constexpr SetId kEmptySet{0};
    static constexpr SetId kNotMoved{0xFFFF'FFFF};

    void addIdentity()
    {
        for (const StateId state : m_nsfa.nfa().states()) {
            m_set = {state};
            m_stepper.close(m_set);
            m_product.push_back({state, m_nsfa.m_sets.intern(m_set).id});
        }
        addProduct(kIdentity);
    }

    void addTransition(MappingId state, ClassId symbol)
    {
        m_product.clear();
        for (const Nsfa::Arrow& arrow : m_nsfa.m_mappings[state])
            if (const SetId to = moved(arrow.to, symbol); to != kEmptySet)
                m_product.push_back({arrow.from, to});
        const auto known = m_nsfa.m_mappings.find(m_product);
        m_control.check(m_nsfa.size() + (known ? 0 : 1), bytes());
        m_nsfa.m_table.push_back(known ? *known : addProduct(state));
    }

    MappingId addProduct(MappingId parent)
    {
        m_nsfa.m_parents.push_back(parent);
        m_control.advance(1);
        return m_nsfa.m_mappings.intern(m_product).id;
    }

    SetId moved(SetId set, ClassId symbol)
    {
        const std::size_t edge = raw(set) * m_classes + raw(symbol);
        if (edge >= m_moves.size()) {
            m_control.check(0, m_nsfa.bytes() + edge * sizeof(SetId));
            m_moves.resize(edge + m_classes, kNotMoved);
        }
        if (m_moves[edge] == kNotMoved) {
            m_control.check(0, bytes());
            m_stepper.step(m_nsfa.m_sets[set], symbol, m_set);
            m_moves[edge] = m_nsfa.m_sets.intern(m_set).id;
        }
        return m_moves[edge];
    }

    [[nodiscard]] std::size_t bytes() const { return m_nsfa.bytes() + m_moves.size() * sizeof(SetId); }

    const Control& m_control;
    Nsfa m_nsfa;
    SubsetStepper m_stepper;
    std::size_t m_classes;
    /// The successor of a set on a class, at set * classes + class.
    std::vector<SetId> m_moves;
    StateSet m_set;
    std::vector<Nsfa::Arrow> m_product;
};

Built<Nsfa> buildNsfa(std::shared_ptr<const Nfa> nfa, const Control& control)
{
    return NsfaBuilder(std::move(nfa), control).run();
}

std::span<const StateId> Nsfa::image(MappingId state, StateId from) const
{
    const auto arrows = m_mappings[state];
    const auto found = std::ranges::lower_bound(arrows, from, {}, &Arrow::from);
    return found != arrows.end() && found->from == from ? m_sets[found->to] : std::span<const StateId>();
}

BooleanMatrix Nsfa::matrix(MappingId state) const
{
    std::vector<BooleanMatrix::Row> rows;
    for (const Arrow& arrow : m_mappings[state])
        rows.push_back({arrow.from, {m_sets[arrow.to].begin(), m_sets[arrow.to].end()}});
    return {m_nfa->size(), std::move(rows)};
}

bool Nsfa::isAccepting(MappingId state) const
{
    return std::ranges::any_of(image(state, kStart), [this](StateId to) { return m_nfa->isAccepting(to); });
}

std::vector<ClassId> Nsfa::shortestWord(MappingId state) const
{
    return wordAlongParents(*this, m_parents, state);
}

std::optional<MappingId> Nsfa::find(const BooleanMatrix& wanted) const
{
    std::vector<Arrow> arrows;
    for (const BooleanMatrix::Row& row : wanted.rows()) {
        const auto set = m_sets.find(row.to);
        if (!set)
            return std::nullopt;
        arrows.push_back({row.from, *set});
    }
    return m_mappings.find(arrows);
}

std::size_t Nsfa::bytes() const
{
    return m_sets.bytes() + m_mappings.bytes() + (m_parents.size() + m_table.size()) * sizeof(MappingId);
}

} // namespace automata
