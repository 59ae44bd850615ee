#pragma once

// Graphs, tables and traces of plain NFAs and DFAs, from which the views of the stages are put together.

#include "core/automata/dfa.h"
#include "core/automata/nfa.h"
#include "core/view/table.h"
#include "core/view/trace.h"

namespace automata {

/// Anything deterministic over classes of symbols. `next` may give kNoState for a transition never built.
struct Deterministic {
    std::shared_ptr<const Alphabet> alphabet;
    std::size_t states = 0;
    std::optional<StateId> dead;
    std::function<StateId(StateId, ClassId)> next;
    std::function<bool(StateId)> isAccepting;
    std::function<std::string(StateId)> name = [](StateId state) { return std::to_string(raw(state)); };
};

[[nodiscard]] Deterministic deterministic(const std::shared_ptr<const Dfa>& dfa);

/// Replace or wrap the result's functions to add groups, clusters or styles, then call diagramOf().
[[nodiscard]] GraphSource graphOf(const Deterministic& automaton);
[[nodiscard]] GraphSource graphOf(const std::shared_ptr<const Nfa>& nfa);

/// A column for each class of symbols, and for an NFA with ε-edges one more.
[[nodiscard]] Columns transitionColumns(const Deterministic& automaton);
[[nodiscard]] Columns transitionColumns(const std::shared_ptr<const Nfa>& nfa);
/// The transitions, and then `more`.
[[nodiscard]] std::shared_ptr<const Table> tableOf(const Deterministic& automaton,
                                                   std::vector<Columns> more = {});
[[nodiscard]] std::shared_ptr<const Table> tableOf(const std::shared_ptr<const Nfa>& nfa,
                                                   std::vector<Columns> more = {});

[[nodiscard]] Trace traceOf(const Deterministic& automaton, std::u32string_view word);
/// A step lists at most a few thousand states and edges; the verdict is exact all the same.
[[nodiscard]] Trace traceOf(const Nfa& nfa, std::u32string_view word, const Control& control = {});

/// The first of the shortest words that lead from the start to a state. Linear in the states below it if
/// they are numbered breadth first; nothing if no state below it leads there. Throws Halted when cancelled.
[[nodiscard]] std::optional<std::u32string> shortestWordTo(const Deterministic& automaton, StateId target,
                                                           const Control& control = {});

} // namespace automata
