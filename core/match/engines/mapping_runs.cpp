#include "core/match/engines/mapping_runs.h"

#include "core/support/interner.h"

namespace automata {
namespace {

/// Neighbouring states whose images are alive, and are either one state or neighbours too. Mappings of
/// searches and of counted repeats are a few such bundles, however many states there are.
struct Bundle {
    std::uint32_t from;
    std::uint32_t to;
    std::uint32_t length;
    /// 0 or 1.
    std::uint32_t step;
};

/// Arrows must come in ascending order of `from`; equal mappings then get equal bundles.
void addArrow(std::vector<Bundle>& bundles, std::uint32_t from, StateId image, const Dfa& dfa)
{
    if (image == dfa.dead)
        return;
    if (!bundles.empty() && from == bundles.back().from + bundles.back().length) {
        Bundle& last = bundles.back();
        if (last.length == 1 && raw(image) == last.to + 1)
            last.step = 1;
        if (raw(image) == last.to + last.length * last.step) {
            ++last.length;
            return;
        }
    }
    bundles.push_back({from, raw(image), 1, 0});
}

StateId soleImage(std::span<const Bundle> bundles, const Dfa& dfa)
{
    for (const Bundle& bundle : bundles)
        if (bundle.step != 0 || bundle.to != bundles.front().to)
            return kNoState;
    return bundles.empty() ? *dfa.dead : StateId{bundles.front().to};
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
            const Mapping mapping = m_sfa.mapping(id);
            std::vector<Bundle> bundles;
            for (const StateId state : mapping.ids())
                addArrow(bundles, raw(state), mapping[state], m_sfa.dfa());
            m_images[id] = soleImage(bundles, m_sfa.dfa());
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
        for (const Bundle& bundle : m_mappings[id])
            for (std::uint32_t i = 0; i < bundle.length; ++i)
                dense[StateId{bundle.from + i}] = StateId{bundle.to + i * bundle.step};
        return dense;
    }

private:
    MappingId discover(MappingId from, ClassId symbol, const Control& control)
    {
        control.check();
        const StateId* const column = m_dfa.table.data() + raw(symbol);
        m_successor.clear();
        for (const Bundle& bundle : m_mappings[from])
            for (std::uint32_t i = 0; i < bundle.length; ++i)
                addArrow(m_successor, bundle.from + i, column[(bundle.to + i * bundle.step) * m_classes],
                         m_dfa);
        if (m_mappings.bytes() + m_next.size() * sizeof(MappingId) > m_cacheBytes) {
            empty();
            return add(m_successor);
        }
        const MappingId to = add(m_successor);
        return m_next[raw(from) * m_classes + raw(symbol)] = to;
    }

    MappingId add(std::span<const Bundle> bundles)
    {
        const auto [id, isNew] = m_mappings.intern(bundles);
        if (isNew) {
            m_next.resize(m_next.size() + m_classes, kNoMapping);
            m_images.push_back(soleImage(bundles, m_dfa));
        }
        return id;
    }

    /// Leaves only the identity.
    void empty()
    {
        m_mappings = {};
        m_next.clear();
        m_images.clear();
        std::vector<Bundle> identity;
        for (const StateId state : m_dfa.states())
            addArrow(identity, raw(state), state, m_dfa);
        add(identity);
    }

    const Dfa& m_dfa;
    std::array<std::uint8_t, 256> m_classOf;
    std::size_t m_classes;
    std::size_t m_cacheBytes;
    Interner<MappingId, Bundle> m_mappings;
    std::vector<MappingId> m_next;
    IdVector<MappingId, StateId> m_images;
    std::vector<Bundle> m_successor;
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
