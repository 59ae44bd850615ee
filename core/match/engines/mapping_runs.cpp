#include "core/match/engines/mapping_runs.h"

#include "core/support/interner.h"

namespace automata {
namespace {

/// The part of a mapping that does not end in the dead state.
struct LiveArrow {
    StateId from;
    StateId to;
};

StateId soleImage(std::span<const LiveArrow> arrows, const Dfa& dfa)
{
    for (const LiveArrow& arrow : arrows)
        if (arrow.to != arrows.front().to)
            return kNoState;
    return arrows.empty() ? *dfa.dead : arrows.front().to;
}

class EagerRun final : public MappingRun {
public:
    explicit EagerRun(const Sfa& sfa)
        : m_sfa(sfa), m_classOf(sfa.dfa().alphabet->byteClasses()), m_images(sfa.size(), kNotAsked)
    {
    }

    Stop run(MappingId from, Bytes bytes, const Control&) override
    {
        Stop stop{from};
        while ((stop.image = imageOf(stop.mapping)) == kNoState && stop.walked < bytes.size())
            stop.mapping = m_sfa.next(stop.mapping, ClassId{m_classOf[bytes[stop.walked++]]});
        return stop;
    }

    [[nodiscard]] Mapping mapping(MappingId id) const override { return m_sfa.mapping(id); }

private:
    static constexpr StateId kNotAsked{raw(kNoState) - 1};

    StateId imageOf(MappingId id)
    {
        if (m_images[id] == kNotAsked) [[unlikely]] {
            std::vector<LiveArrow> arrows;
            for (const StateId to : m_sfa.mapping(id))
                if (to != m_sfa.dfa().dead)
                    arrows.push_back({{}, to});
            m_images[id] = soleImage(arrows, m_sfa.dfa());
        }
        return m_images[id];
    }

    const Sfa& m_sfa;
    std::array<std::uint8_t, 256> m_classOf;
    IdVector<MappingId, StateId> m_images;
};

class LazyRun final : public MappingRun {
public:
    LazyRun(const Dfa& dfa, std::size_t cacheBytes)
        : m_dfa(dfa), m_classOf(dfa.alphabet->byteClasses()), m_classes(dfa.alphabet->size()),
          m_cacheBytes(cacheBytes)
    {
        empty();
    }

    Stop run(MappingId from, Bytes bytes, const Control& control) override
    {
        Stop stop{from};
        while ((stop.image = m_images[stop.mapping]) == kNoState && stop.walked < bytes.size()) {
            const ClassId symbol{m_classOf[bytes[stop.walked++]]};
            const MappingId next = m_next[raw(stop.mapping) * m_classes + raw(symbol)];
            stop.mapping = next != kNoMapping ? next : discover(stop.mapping, symbol, control);
        }
        return stop;
    }

    [[nodiscard]] Mapping mapping(MappingId id) const override
    {
        Mapping dense(m_dfa.size(), m_dfa.dead.value_or(kNoState));
        for (const LiveArrow& arrow : m_mappings[id])
            dense[arrow.from] = arrow.to;
        return dense;
    }

private:
    MappingId discover(MappingId from, ClassId symbol, const Control& control)
    {
        control.check();
        const StateId dead = m_dfa.dead.value_or(kNoState);
        const StateId* const column = m_dfa.table.data() + raw(symbol);
        m_successor.resize(m_mappings[from].size());
        std::size_t live = 0;
        for (const LiveArrow& arrow : m_mappings[from]) {
            m_successor[live] = {arrow.from, column[raw(arrow.to) * m_classes]};
            live += m_successor[live].to != dead ? 1 : 0;
        }
        m_successor.resize(live);
        if (m_mappings.bytes() + m_next.size() * sizeof(MappingId) > m_cacheBytes) {
            empty();
            return add(m_successor);
        }
        const MappingId to = add(m_successor);
        return m_next[raw(from) * m_classes + raw(symbol)] = to;
    }

    MappingId add(std::span<const LiveArrow> arrows)
    {
        const auto [id, isNew] = m_mappings.intern(arrows);
        if (isNew) {
            m_next.resize(m_next.size() + m_classes, kNoMapping);
            m_images.push_back(soleImage(arrows, m_dfa));
        }
        return id;
    }

    /// Leaves only the identity.
    void empty()
    {
        m_mappings = {};
        m_next.clear();
        m_images.clear();
        std::vector<LiveArrow> identity;
        for (const StateId state : m_dfa.states())
            if (state != m_dfa.dead)
                identity.push_back({state, state});
        add(identity);
    }

    const Dfa& m_dfa;
    std::array<std::uint8_t, 256> m_classOf;
    std::size_t m_classes;
    std::size_t m_cacheBytes;
    Interner<MappingId, LiveArrow> m_mappings;
    std::vector<MappingId> m_next;
    IdVector<MappingId, StateId> m_images;
    std::vector<LiveArrow> m_successor;
};

} // namespace

std::unique_ptr<MappingRun> runOf(const Sfa& sfa)
{
    return std::make_unique<EagerRun>(sfa);
}

std::unique_ptr<MappingRun> lazyRunOf(const Dfa& dfa, std::size_t cacheBytes)
{
    return std::make_unique<LazyRun>(dfa, cacheBytes);
}

} // namespace automata
