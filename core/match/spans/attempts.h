#pragma once

#include "core/match/spans/program.h"

namespace automata::spans {

/// The attempts at a match that are under way at a position: NFA states, the preferred first.
///
/// A match is not final while a preferred attempt lives. Instead of reading on and coming back, the next
/// search starts at once, behind a divider. A match in one search cancels the searches behind it and the
/// matches they found. No state occurs twice: if it ever accepts, its later copy is cancelled anyway. So the
/// text is read once, whatever the pattern.
///
/// Item 0 is the Before of the position. The others are states and dividers.
using Attempts = std::vector<std::uint32_t>;

/// Ends a search that has found a match. Its low bits are left to the DFA.
inline constexpr std::uint32_t kDivider = 1U << 31;
/// Marks a state that began at the same place as the one before it, in a pattern that prefers the longest.
inline constexpr std::uint32_t kTied = 1U << 30;

/// For each divider, how many matches are still open to that search and to none behind it.
using Held = std::vector<std::uint64_t>;

/// What one column does to the searches.
struct Effect {
    /// A match ends before the column, and this search found it.
    std::optional<PatternId> pattern;
    std::uint32_t search = 0;
    /// The searches that have no attempt left, ascending.
    std::vector<std::uint32_t> ended;

    /// Updates `held`, and gives the number of matches that are cancelled.
    std::uint64_t apply(Held& held) const;
};

/// Holds scratch space, so each thread needs its own. The program must outlive it.
class AttemptStepper {
public:
    /// The attempts that begin at a position, after their first byte, down to the first empty match.
    struct Opening {
        std::vector<std::uint32_t> attempts;
        std::optional<PatternId> emptyMatch;
    };

    /// What one column does to one search.
    struct Fate {
        bool matches = false;
        bool ends = false;
    };

    explicit AttemptStepper(const Program& program);

    [[nodiscard]] const Opening& opening(Before before, Column column);
    /// Takes time in proportion to the attempts and their ε-closures. The dividers of `to` are bare.
    Effect step(std::span<const std::uint32_t> from, Column column, Attempts& to);
    /// Moves one search, which ends in a bare divider, and begins none behind it. One that ends is not moved.
    Fate stepAlone(Attempts& search, Column column);
    /// Whether a match that ends before this column is empty, or may overlap or end with another.
    [[nodiscard]] bool isContested(std::span<const std::uint32_t> from, Column column);

private:
    enum class AtMatch { Stop, GoOn };

    void begin(Before before, Column column);
    /// Follows ε-edges in order of preference, adding the states that the column leads to.
    void follow(StateId state, AtMatch atMatch, Attempts& to);
    void add(StateId state, Attempts& to);
    [[nodiscard]] AtMatch policyOf(StateId state) const;

    const Program& m_program;
    std::vector<std::optional<Opening>> m_openings;
    Before m_before = Before::Start;
    Column m_column{};
    std::uint64_t m_round = 0;
    IdVector<StateId, std::uint64_t> m_followedIn;
    IdVector<StateId, std::uint64_t> m_addedIn;
    std::vector<StateId> m_stack;
    Attempts m_next;
    /// The patterns accepted in this round.
    std::vector<PatternId> m_accepted;
    /// A state was added for the present run of tied attempts.
    bool m_ties = false;
};

} // namespace automata::spans
