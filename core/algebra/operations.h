#pragma once

#include "core/automata/dfa.h"
#include "core/support/control.h"
#include "core/syntax/language.h"

namespace automata {

// Here a Language is the set of words that some pattern matches as a whole. Everything throws Halted.

enum class Operation { Union, Intersection, Difference, Complement, Reversal };
template <>
struct Names<Operation> {
    static constexpr std::array list{"union", "intersection", "difference", "complement", "reversal"};
};

[[nodiscard]] constexpr bool takesTwo(Operation operation)
{
    return operation < Operation::Complement;
}

/// The minimal DFA of the words, which does not tell the patterns apart.
[[nodiscard]] Dfa minimalDfaOf(const Language& language, const Control& control = {});

/// The minimal DFA of the result. `second` is used only if the operation takes two. The complement is within
/// the language's alphabet, or else all symbols.
[[nodiscard]] Dfa apply(Operation operation, const Language& first, const Language& second,
                        const Control& control = {});

/// Which symbol stands for a class of symbols in a word that is given as an example.
enum class Spelling { Lowest, Readable };

struct Comparison {
    Unit unit = Unit::Character;
    /// For each side, the first of the shortest words that only it accepts.
    std::array<std::optional<std::u32string>, 2> only;
    /// The search stopped at its budget, so a side without a word may have one all the same.
    std::optional<Halt> halt;

    [[nodiscard]] bool isEqual() const { return !halt && !only[0] && !only[1]; }
    /// The side with the shorter word, or the earlier of two as long.
    [[nodiscard]] std::optional<std::size_t> witnessSide() const;
};

/// Explores the product of the two subset automata breadth first, only as far as the answer needs.
/// Throws Halted only when cancelled.
[[nodiscard]] Comparison compare(const Language& first, const Language& second,
                                 Spelling spelling = Spelling::Lowest, const Control& control = {});

/// The answer in a sentence, such as "The first language is a proper subset of the second."
[[nodiscard]] std::string relationText(const Comparison& comparison);

} // namespace automata
