#pragma once

#include "core/csdfa/csdfa.h"

namespace automata {

/// The step of a search that has not yet seen a segment, and so may turn out to be of any pattern.
inline constexpr StepId kNoStep{0xFFFF'FFFF};

/// A match under way.
struct SearchState {
    StepId step = kNoStep;
    /// How often the step's segment was seen before.
    std::uint32_t round = 0;
    StateId state{};
    auto operator<=>(const SearchState&) const = default;
};

/// The paper's slist: the matches under way between two bytes. Equal search states are merged, so their
/// number depends on the patterns alone, and a scan is linear in the text. The CSDFA must outlive it.
class SearchList {
public:
    explicit SearchList(const Csdfa& csdfa);

    /// Ascending and distinct after move().
    std::vector<SearchState> searches;
    /// Where a search that begins here starts.
    StateId root = kStart;

    /// Begins a search at this position.
    void begin() { searches.push_back({.state = root}); }
    /// Starts the next step for each segment that ends here, given what follows; the search that saw it goes
    /// on as well. Gives the patterns that end here, ascending, valid until the next call.
    const std::vector<PatternId>& handOver(After next);
    /// Moves every search over a byte, and drops those that fail.
    void move(std::uint8_t byte);

private:
    void complete(StepId id, std::uint32_t round);

    const Csdfa& m_csdfa;
    std::vector<PatternId> m_ended;
    /// The call of handOver() that last went past each step.
    IdVector<StepId, std::uint64_t> m_passedIn;
    std::uint64_t m_call = 0;
};

} // namespace automata
