#pragma once

#include "core/drawing/edits.h"

namespace automata {

/// Something about a drawing that its author should know.
struct Finding {
    enum class Kind { NoInitial, NoAccepting, OutsideAlphabet, Unreachable, Nondeterministic, Missing };
    Kind kind{};
    std::string sentence;
    /// A few words to put under each of its states; may be empty.
    std::string tag;
    std::set<StateId> states;
    std::set<Link> edges;
};

struct Review {
    /// "A complete DFA over a,b"
    std::string summary;
    /// At most one initial state, and from each state at most one edge for a symbol, each reading one.
    bool deterministic = true;
    /// In the order of their kinds.
    std::vector<Finding> findings;
};

// Without an alphabet, these take the symbols that some edge reads.

/// Linear in the states and edges, but quadratic in the edges of one state. Throws Halted when cancelled.
[[nodiscard]] Review review(const Drawing& drawing, const std::optional<SymbolSet>& alphabet,
                            const Control& control = {});
/// Sends every missing edge to a new state that accepts nothing, which keeps the language.
void addTrapState(Drawing& drawing, const std::optional<SymbolSet>& alphabet);

[[nodiscard]] std::set<StateId> unreachableStates(const Drawing& drawing);
/// The states that the word can lead to. Throws Halted when cancelled.
[[nodiscard]] std::set<StateId> statesAfter(const Drawing& drawing, std::u32string_view word,
                                            const Control& control = {});

} // namespace automata
