#pragma once

#include "core/match/matcher.h"
#include "core/race/race.h"

namespace automata {

// Work that takes milliseconds is repeated a few times, and the least time counts. All of these throw Halted
// only when the control is cancelled, and need a control that has a progress.

/// An engine made ready for a race, or the reason why it could not be.
class Entrant {
public:
    /// `limit` is the seconds that the construction, and later each scan, may take.
    Entrant(const std::shared_ptr<const Language>& language, const MatchOptions& options, const Input& like,
            double limit, const Control& control);

    /// Throws Error if the input cannot be read.
    [[nodiscard]] Lap run(const Input& input, const Control& control) const;

private:
    void scan(const Input& input, const Control& control, Lap& lap) const;

    std::optional<Matcher> m_matcher;
    double m_limit;
    /// What all its laps have in common.
    Lap m_built;
};

[[nodiscard]] Rung timeRung(const std::shared_ptr<const Dfa>& dfa, Construction construction, double limit,
                            const Control& control);

/// Reads a file once, for at most `limit` seconds, so that the first engine does not pay for the disk alone.
void warmUp(const Text& text, double limit, const Control& control);

} // namespace automata
