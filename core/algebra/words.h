#pragma once

#include "core/automata/dfa.h"
#include "core/automata/nfa.h"
#include "core/support/control.h"

namespace automata {

enum class Verdict { Rejected, Accepted };

/// Up to `count` of the shortest words with a verdict, by length and then by symbol. A class of more than ten
/// symbols appears as one readable member. Throws Halted when cancelled.
[[nodiscard]] std::vector<std::u32string> shortestWords(const Dfa& dfa, Verdict verdict, std::size_t count,
                                                        const Control& control = {});

/// By simulating the NFA, so it works however large the DFA is. Throws Halted when cancelled.
[[nodiscard]] Verdict verdictOn(const Nfa& nfa, std::u32string_view word, const Control& control = {});

} // namespace automata
