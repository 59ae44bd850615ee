#pragma once

#include "core/algebra/operations.h"
#include "core/formats/source.h"
#include "core/layout/diagram.h"

namespace automata {

/// The result of an operation on languages, as people look at it.
struct Combination {
    /// Of the minimal DFA, leaving out the dead state; none for the empty language.
    std::size_t states = 0;
    bool hasDead = false;
    Diagram diagram;
    /// In the perl notation, if state elimination finds a short one.
    std::optional<std::string> pattern;
    /// The minimal DFA as a drawing, or else why it cannot be one.
    std::optional<Rule> rule;
    std::string whyNoRule;
};

/// Throws Halted, and Error as apply() does.
[[nodiscard]] Combination combinationOf(Operation operation, const Language& first, const Language& second,
                                        const Control& control = {});

} // namespace automata
