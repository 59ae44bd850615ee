#include "core/view/mapping_picture.h"

#include <map>

namespace automata {

MappingPicture pictureOf(const Dfa& dfa, std::span<const TitledMapping> chain, std::size_t most)
{
    std::map<StateId, std::size_t> places;
    for (const StateId source : dfa.states()) {
        std::vector<StateId> way{source};
        for (const TitledMapping& step : chain)
            way.push_back(step.mapping[way.back()]);
        if (dfa.size() > most && source != kStart && way.back() == dfa.dead)
            continue;
        auto grown = places;
        for (const StateId state : way)
            grown.emplace(state, 0);
        if (source != kStart && grown.size() > most)
            break;
        places = std::move(grown);
    }

    MappingPicture picture{.omitted = dfa.size() - places.size()};
    for (auto& [state, place] : places) {
        place = picture.states.size();
        picture.states.push_back(
            {std::to_string(raw(state)), state == kStart, dfa.isAccepting(state), state == dfa.dead});
    }
    for (const TitledMapping& step : chain) {
        MappingPicture::Layer layer{step.title};
        for (const auto& [state, place] : places)
            if (const auto target = places.find(step.mapping[state]); target != places.end())
                layer.arrows.emplace_back(place, target->second);
        picture.layers.push_back(std::move(layer));
    }
    return picture;
}

} // namespace automata
