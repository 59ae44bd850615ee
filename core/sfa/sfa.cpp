#include "core/sfa/sfa.h"

#include "core/sfa/sfa_store.h"
#include "core/sfa/shortest_word.h"
#include "core/support/utf8.h"

#include <algorithm>

namespace automata {

Sfa::Sfa(std::shared_ptr<const SfaStore> store)
    : m_store(std::move(store)), m_table(m_store->transitions()), m_classes(m_store->classes())
{
}

const Dfa& Sfa::dfa() const
{
    return m_store->dfa();
}

std::size_t Sfa::size() const
{
    return m_store->size();
}

Mapping Sfa::mapping(MappingId state) const
{
    return m_store->coding().decode(m_store->code(state));
}

StateId Sfa::image(MappingId state, StateId from) const
{
    return m_store->coding().image(m_store->code(state), from);
}

std::vector<ClassId> Sfa::shortestWord(MappingId state) const
{
    return wordAlongParents(*this, m_store->parents(), state);
}

std::optional<MappingId> Sfa::find(const Mapping& mapping) const
{
    const std::size_t states = dfa().size();
    if (mapping.size() != states ||
        std::ranges::any_of(mapping, [&](StateId to) { return raw(to) >= states; }))
        return std::nullopt;
    const auto code = m_store->coding().encode(mapping);
    return code ? m_store->find(*code) : std::nullopt;
}

std::optional<MappingId> Sfa::mappingOf(std::string_view text) const
{
    const Alphabet& alphabet = *dfa().alphabet;
    MappingId state = kIdentity;
    for (std::size_t at = 0; at < text.size();) {
        const std::optional<char32_t> symbol =
            alphabet.unit() == Unit::Byte ? static_cast<std::uint8_t>(text[at++]) : nextUtf8(text, at);
        const std::optional<ClassId> known = symbol ? alphabet.classOf(*symbol) : std::nullopt;
        state = known ? next(state, *known) : kNoMapping;
        if (state == kNoMapping)
            return std::nullopt;
    }
    return state;
}

std::optional<MappingId> Sfa::dead() const
{
    return dfa().dead ? find(Mapping(dfa().size(), *dfa().dead)) : std::nullopt;
}

std::size_t Sfa::bytes() const
{
    return m_store->bytes();
}

} // namespace automata
