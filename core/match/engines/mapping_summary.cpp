#include "core/match/engines/mapping_summary.h"

#include "core/support/wording.h"

namespace automata {

std::optional<Passage> MappingSummary::pass(const Config& entry) const
{
    return Passage{{image(entry.front())}, reachesTail(entry.front()) ? m_tail->count : 0, m_uncounted};
}

SummaryPtr MappingSummary::then(const Summary& next) const
{
    const auto& second = static_cast<const MappingSummary&>(next);
    Mapping both(m_dfa.size());
    for (const StateId state : m_dfa.states())
        both[state] = second.image(image(state));
    return std::make_shared<MappingSummary>(m_dfa, m_sfa, std::move(both));
}

Picture MappingSummary::picture() const
{
    Picture picture;
    Mapping whole(m_dfa.size());
    for (const StateId state : m_dfa.states()) {
        whole[state] = image(state);
        if (whole[state] != m_dfa.dead && picture.arrowCount++ < Picture::kMaxArrows)
            picture.arrows.push_back({{state}, {whole[state]}});
    }
    const auto id = m_sfa != nullptr ? m_sfa->find(whole) : std::nullopt;
    picture.title = id ? "f" + std::to_string(raw(*id)) : counted(picture.arrowCount, "arrow");
    if (id) {
        picture.mapping = {raw(*id)};
        for (const ClassId symbol : m_sfa->shortestWord(*id))
            picture.mapping->word += static_cast<char>(m_dfa.alphabet->example(symbol));
    }
    return picture;
}

} // namespace automata
