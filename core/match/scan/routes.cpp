#include "core/match/scan/routes.h"

#include "core/support/translation.h"
#include "core/support/wording.h"

#include <algorithm>

namespace automata {

Routes::Routes(std::vector<Route> routes, Picture picture, std::optional<Config> dead)
    : m_routes(std::move(routes)), m_picture(std::move(picture)), m_dead(std::move(dead))
{
}

SummaryPtr Routes::single(Route route, bool guessed)
{
    return std::make_shared<Routes>(
        std::vector{std::move(route)},
        Picture{.title = guessed ? translated("guess") : translated("start"), .guessed = guessed});
}

std::optional<Passage> Routes::pass(const Config& entry) const
{
    if (entry == m_dead)
        return Passage{entry};
    const auto found = std::ranges::lower_bound(m_routes, entry, {}, &Route::entry);
    if (found == m_routes.end() || found->entry != entry)
        return std::nullopt;
    return found->passage;
}

SummaryPtr Routes::then(const Summary& next) const
{
    std::vector<Route> joined;
    for (const Route& route : m_routes)
        if (auto onward = next.pass(route.passage.exit))
            joined.push_back({route.entry, {std::move(onward->exit)}});
    Picture picture{.title = counted(joined.size(), "route")};
    // Only the second of two chunks in a row can have a guess where the first has none.
    picture.guessed = static_cast<const Routes&>(next).m_picture.guessed;
    if (picture.guessed)
        picture.title = joined.empty() ? translated("guesses disagree") : translated("guesses agree");
    return std::make_shared<Routes>(std::move(joined), std::move(picture), m_dead);
}

Picture Routes::picture() const
{
    Picture picture = m_picture;
    for (const Route& route : m_routes)
        if (route.passage.exit != m_dead && picture.arrowCount++ < Picture::kMaxArrows)
            picture.arrows.push_back({route.entry, route.passage.exit});
    return picture;
}

} // namespace automata
