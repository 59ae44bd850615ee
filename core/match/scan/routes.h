#pragma once

#include "core/match/scan/summary.h"

namespace automata {

/// The summary of a chunk that was run from some entries, one after another.
class Routes final : public Summary {
public:
    struct Route {
        Config entry;
        Passage passage;
    };

    /// `routes` ascend by entry. `picture` gives everything but the arrows, which leave out routes into
    /// `dead`.
    Routes(std::vector<Route> routes, Picture picture, std::optional<Config> dead = {});
    /// The summary of one walk, from an entry that was guessed or is the start of the text.
    [[nodiscard]] static SummaryPtr single(Route route, bool guessed);

    [[nodiscard]] std::optional<Passage> pass(const Config& entry) const override;
    [[nodiscard]] SummaryPtr then(const Summary& next) const override;
    [[nodiscard]] Picture picture() const override;

private:
    std::vector<Route> m_routes;
    Picture m_picture;
    std::optional<Config> m_dead;
};

} // namespace automata
