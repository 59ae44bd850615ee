#pragma once

#include "core/syntax/tree.h"

namespace automata {

struct Pattern {
    /// The rule's name where its source gives one, such as a Snort sid and message.
    std::string name;
    /// The text that the tree's spans point into; empty for a drawn automaton.
    std::string text;
    Tree tree;
};

/// A pattern of a file that could not be loaded.
struct SkippedPattern {
    std::size_t line = 0;
    std::string reason;
    std::string name;
};

/// What every automaton is built from: parsed patterns over one alphabet.
struct Language {
    IdVector<PatternId, Pattern> patterns;
    /// The only symbols there are; without it, all. It is in the unit that unit() gives.
    std::optional<SymbolSet> alphabet;
    std::vector<SkippedPattern> skipped;
    /// Sentences for the user about how the source was read.
    std::vector<std::string> notices;

    /// Bytes as soon as one pattern is over bytes; the others are then taken as UTF-8.
    [[nodiscard]] Unit unit() const
    {
        for (const Pattern& pattern : patterns)
            if (pattern.tree.unit == Unit::Byte)
                return Unit::Byte;
        return Unit::Character;
    }
};

} // namespace automata
