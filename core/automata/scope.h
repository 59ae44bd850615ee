#pragma once

#include "core/automata/nfa.h"
#include "core/support/control.h"

namespace automata {

/// The question an automaton answers. Every mode of matching is one of these, so that an engine only ever
/// counts the patterns accepted before each byte and at the end.
enum class Goal {
    /// The textbook automaton: a state accepts a pattern if the word so far is in its language.
    Language,
    /// The initial state loops, and a pattern is accepted wherever one of its matches ends.
    Search,
    /// Pattern 0 is accepted at the end of each frame that is, as a whole, a word of some pattern.
    Whole,
    /// Pattern 0 is accepted at the end of each frame that holds a match of some pattern. Needs frames.
    AnyMatch,
};

/// How a file falls into frames, each of which the patterns see as a text of its own.
enum class Framing {
    Text,    ///< one frame
    Lines,   ///< ended by LF or CR LF; a line is accepted just before its LF
    Records, ///< ended by LF
};

struct Scope {
    Goal goal = Goal::Language;
    Framing framing = Framing::Text;
    /// For a Search in a Text whose matches all begin at its start: the initial state does not loop, so a run
    /// dies once nothing can match any more.
    bool anchored = false;

    [[nodiscard]] bool isWholeText() const { return goal == Goal::Whole && framing == Framing::Text; }
};

/// What a state of a compiled NFA stands for.
struct StateSource {
    StateId draftState{};
    /// What may follow, by the guards that were passed since the last symbol.
    AfterSet next = AfterSet::all();
};

/// Compiles the guards away by splitting states by the symbol before and the symbols that may follow, where
/// that matters. A draft without guards keeps its reachable states, in order. All labels must be in `unit`.
/// `start` is the initial state, which may differ from 0 only for Goal::Language. Throws Halted.
[[nodiscard]] Nfa compile(const Draft& draft, Scope scope, Unit unit, const SymbolSet& universe,
                          const Control& control, StateId start = kStart,
                          IdVector<StateId, StateSource>* sources = nullptr);

} // namespace automata
