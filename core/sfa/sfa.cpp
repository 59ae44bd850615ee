#include "core/sfa/sfa.h"

#include <algorithm>

namespace automata {

Mapping Sfa::mapping(MappingId state) const
{
    const auto images = m_parts.mappings[state];
    return {images.begin(), images.end()};
}

StateId Sfa::image(MappingId state, StateId from) const
{
    return m_parts.mappings[state][raw(from)];
}

std::vector<ClassId> Sfa::shortestWord(MappingId state) const
{
    std::vector<ClassId> word;
    while (state != kIdentity) {
        const MappingId parent = m_parts.parents[raw(state)];
        std::uint32_t symbol = 0;
        while (next(parent, ClassId{symbol}) != state)
            ++symbol;
        word.push_back(ClassId{symbol});
        state = parent;
    }
    std::ranges::reverse(word);
    return word;
}

std::optional<MappingId> Sfa::find(const Mapping& mapping) const
{
    return m_parts.mappings.find(mapping);
}

std::optional<MappingId> Sfa::dead() const
{
    return dfa().dead ? find(Mapping(dfa().size(), *dfa().dead)) : std::nullopt;
}

std::size_t Sfa::transitionCount() const
{
    return m_parts.table.size() - static_cast<std::size_t>(std::ranges::count(m_parts.table, kNoMapping));
}

std::size_t Sfa::bytes() const
{
    return (m_parts.table.size() + size()) * sizeof(MappingId) + m_parts.mappings.bytes();
}

Built<Sfa> buildSfa(std::shared_ptr<const Dfa> dfa, Construction, const Control& control)
{
    Sfa::Parts parts{dfa, {}, {kIdentity}};
    Mapping product;
    for (const StateId state : dfa->states())
        product.add(state);
    parts.mappings.intern(product);
    const std::size_t classes = dfa->alphabet->size();
    std::optional<Halt> halt;
    for (std::size_t edge = 0; edge < parts.parents.size() * classes && !halt; ++edge) {
        const auto from = static_cast<MappingId>(edge / classes);
        for (const StateId state : dfa->states())
            product[state] =
                dfa->next(parts.mappings[from][raw(state)], static_cast<ClassId>(edge % classes));
        auto to = parts.mappings.find(product);
        if (!to)
            halt = control.halt(parts.parents.size() + 1, parts.mappings.bytes() + edge * sizeof(MappingId));
        if (!to && !halt) {
            to = parts.mappings.intern(product).id;
            parts.parents.push_back(from);
            control.advance(1);
        }
        parts.table.push_back(to.value_or(kNoMapping));
    }
    parts.table.resize(parts.parents.size() * classes, kNoMapping);
    return {Sfa(std::move(parts)), halt};
}

} // namespace automata
