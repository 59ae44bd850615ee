#pragma once

#include "core/support/ids.h"
#include "core/syntax/symbol_set.h"

#include <optional>
#include <string>

namespace automata {

/// A place on a canvas, in points, with y growing downwards.
struct Point {
    double x = 0;
    double y = 0;
    bool operator==(const Point&) const = default;
};

/// An automaton over characters as somebody drew it, here or in JFLAP or Grail. It may be nondeterministic
/// and incomplete, and may have any number of initial states, or no state at all.
struct Drawing {
    struct State {
        std::string name;
        bool initial = false;
        bool accepting = false;
        std::optional<Point> position;
        std::string label; ///< a remark shown under the state
        bool operator==(const State&) const = default;
    };
    struct Edge {
        StateId from{};
        StateId to{};
        /// What the edge reads, one set a symbol; empty for ε.
        std::vector<SymbolSet> reads;
        bool operator==(const Edge&) const = default;
    };
    struct Note {
        std::string text;
        Point position;
        bool operator==(const Note&) const = default;
    };

    IdVector<StateId, State> states;
    std::vector<Edge> edges;
    std::vector<Note> notes;
    bool operator==(const Drawing&) const = default;
};

} // namespace automata
