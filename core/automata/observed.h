#pragma once

#include "core/automata/determinize.h"
#include "core/automata/draft.h"
#include "core/automata/minimize.h"

#include <functional>

// The constructions, with an observer that is told of each step as it is taken. The plain overloads call
// these with an empty one, for which nothing is collected.
namespace automata {

/// The draft holds the step's states and edges when the observer is called.
struct ThompsonStep {
    enum class Kind {
        Opened,   ///< `to` is where a branch of a union, or the body of a repeat, will begin
        Finished, ///< the node's automaton leads from `from` to `to`
    };

    Kind kind{};
    NodeId node{};
    StateId from{};
    StateId to{};
};

using ThompsonObserver = std::function<void(const ThompsonStep&)>;

void addThompson(Draft& draft, const Tree& tree, PatternId pattern, StateId from, const Control& control,
                 const ThompsonObserver& observe);

/// The draft holds the step's states and edges when the observer is called.
struct GlushkovStep {
    enum class Kind {
        Part,    ///< the node is built, and these are its sets
        Joined,  ///< within the node, `first` follows `last`
        Looped,  ///< the same, round a repeat
        Started, ///< the same, from the initial state
    };

    Kind kind{};
    NodeId node{};
    std::vector<StateId> first;
    std::vector<StateId> last;
    bool nullable = false;
};

using GlushkovObserver = std::function<void(const GlushkovStep&)>;

void addGlushkov(Draft& draft, const Tree& tree, PatternId pattern, const Control& control,
                 const GlushkovObserver& observe);

/// Is told of each transition as it is found; `to` is kNoState past the budget.
using SubsetObserver = std::function<void(StateId from, ClassId symbol, StateId to)>;

[[nodiscard]] Built<SubsetDfa> determinize(const Nfa& nfa, const Control& control,
                                           const SubsetObserver& observe);

enum class BlockId : std::uint32_t {};

/// Some blocks were split in two. One part of each keeps its number, and the other has a new one.
struct Refinement {
    /// The states were parted by whether this leads into the splitter; without it, by what they accept.
    std::optional<ClassId> symbol;
    std::vector<StateId> splitter;
    IdVector<StateId, BlockId> blockOf;
};

using RefinementObserver = std::function<void(const Refinement&)>;

[[nodiscard]] MinimalDfa minimize(const Dfa& dfa, const Control& control, const RefinementObserver& observe);

} // namespace automata
