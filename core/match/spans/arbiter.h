#pragma once

#include "core/match/scan/method.h"
#include "core/match/spans/start_finder.h"

namespace automata::spans {

/// Picks the spans from a list of all ends, looking only at the pattern that each end belongs to. That serves
/// where so many patterns have attempts under way that no state of the lazy DFA is met twice. The program's
/// matches must be bounded and never empty. For one thread.
class Arbiter {
public:
    /// The arguments must outlive it.
    Arbiter(const Program& program, StartFinder& starts);

    /// The bytes at either end of a stretch that are left to the lazy DFA.
    [[nodiscard]] static std::size_t marginOf(const Program& program)
    {
        return program.longestMatch.value() + 2;
    }

    /// Finds the spans that begin from `floor` on and before the last margin of the bytes, which stand at
    /// `at` in the text. `floor` is past `at`. Gives the place where a fresh search takes over. Throws as
    /// StartFinder does.
    [[nodiscard]] Offset pick(Bytes bytes, Offset at, std::span<const Hit> ends, Offset floor, Tally& tally);

private:
    /// An end with its leftmost start. They are ordered as they are preferred, but for the end.
    struct Claim {
        Offset start = 0;
        PatternId pattern{};
        Offset end = 0;
        auto operator<=>(const Claim&) const = default;
    };

    /// Enters the end with its leftmost start from `floor` on, if it has one.
    void enter(Offset end, PatternId pattern, Offset floor);
    /// The length of the match that the pattern prefers at `start` in the bytes, where it has one.
    [[nodiscard]] std::size_t preferredLength(PatternId pattern, Bytes bytes, std::size_t start);

    const Program& m_program;
    StartFinder& m_starts;
    AttemptStepper m_stepper;
    /// A heap, the least first.
    std::vector<Claim> m_claims;
};

} // namespace automata::spans
