#pragma once

#include "core/formats/source.h"

namespace automata {

/// Gathers the transitions of a JFLAP file under two readings of their labels: JFLAP's, where `a,b` is three
/// characters and `λ` a letter, and the one their authors usually mean.
class JflapLabels {
public:
    /// `label` is valid UTF-8. Throws Error past the limit on transitions, where each symbol counts as one.
    void add(StateId from, StateId to, std::string_view label);
    /// Gives `drawing` its edges, and warns of what JFLAP reads in a surprising way.
    [[nodiscard]] Source finish(Drawing drawing, const ParseOptions& defaults) &&;

private:
    /// The labels that earn one kind of warning.
    struct Suspects {
        std::size_t count = 0;
        std::string first;

        void add(std::string_view label);
        /// The first in quotes, and how many more there are.
        [[nodiscard]] std::string quoted() const;
    };

    std::vector<Drawing::Edge> m_asJflap;
    std::vector<Drawing::Edge> m_asMeant;
    std::size_t m_symbols = 0;
    Suspects m_lists;
    Suspects m_lambdas;
    Suspects m_brackets;
};

} // namespace automata
