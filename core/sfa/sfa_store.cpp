#include "core/sfa/sfa_store.h"

#include <algorithm>

namespace automata {

SfaStore::SfaStore(std::shared_ptr<const Dfa> dfa, std::unique_ptr<Coding> coding,
                   const ConstructionOptions& options)
    : m_dfa(std::move(dfa)), m_coding(std::move(coding)), m_classes(m_dfa->alphabet->size()),
      m_fixedSize(m_coding->fixedSize()), m_fingerprint(options.isa),
      m_keyMask(static_cast<MappingTable::Key>(~std::uint64_t{0} << (32 - options.fingerprintBits)))
{
    Mapping identity(m_dfa->size());
    for (const StateId state : m_dfa->states())
        identity[state] = state;
    add(*m_coding->encode(identity), kIdentity);
}

void SfaStore::prefetchCodes(IndexRange states, std::size_t mostBytes) const
{
    if (hasPlaces())
        prefetchAll(std::as_bytes(std::span(m_places.as<Place>() + states.begin, states.size())));
    const std::byte* begin = code(static_cast<MappingId>(states.begin)).data();
    const std::byte* last = code(static_cast<MappingId>(states.end - 1)).data();
    prefetchAll({begin, std::min(mostBytes, static_cast<std::size_t>(last - begin))});
}

std::optional<MappingId> SfaStore::find(MappingCode wanted) const
{
    const auto found = m_table.find(keyOf(wanted), [&](std::uint32_t state) {
        return state < size() && equalCodes(code(MappingId{state}), wanted);
    });
    return found ? std::optional(MappingId{*found}) : std::nullopt;
}

std::size_t SfaStore::bytesFor(const Extent& extent) const
{
    return extent.codeBytes + (extent.states + extent.transitions) * sizeof(MappingId) +
           (hasPlaces() ? extent.states * sizeof(Place) : 0) + m_table.bytesFor(extent.states) +
           m_coding->sharedBytes();
}

void SfaStore::reserve(const Extent& extent)
{
    m_codes.reserve(extent.codeBytes);
    m_places.reserve(hasPlaces() ? extent.states * sizeof(Place) : 0);
    m_parents.reserve(extent.states * sizeof(MappingId));
    m_transitions.reserve(extent.transitions * sizeof(MappingId));
}

MappingId SfaStore::add(MappingCode mapping, MappingId parent)
{
    const auto state = static_cast<MappingId>(size());
    const Extent larger{size() + 1, m_extent.codeBytes + mapping.size(), m_extent.transitions};
    reserve(larger);
    m_table.reserve(larger.states, 1);
    setState(state, mapping, m_extent.codeBytes, parent);
    m_table.insert(MappingTable::Entry::of(keyOf(mapping), raw(state)));
    extend(larger);
    return state;
}

} // namespace automata
