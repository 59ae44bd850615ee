#pragma once

#include "core/layout/diagram.h"

namespace automata {

/// Unknown: the word left the part of the automaton that was built.
enum class WordVerdict { Accepted, Rejected, Unknown };

/// A word's way through an automaton: one step before the first symbol, and one after each.
struct Trace {
    struct Step {
        std::vector<StateId> active;
        /// The edges just taken.
        std::vector<Link> taken;
        /// One plain sentence.
        std::string note;
    };

    std::vector<Step> steps;
    WordVerdict verdict = WordVerdict::Rejected;
};

} // namespace automata
