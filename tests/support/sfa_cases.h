#pragma once

#include "core/sfa/sfa.h"
#include "core/syntax/language.h"

namespace automata::testing {

/// The minimal DFA of a language. Throws Halted.
[[nodiscard]] std::shared_ptr<const Dfa> minimalDfaOf(const Language& language, const Control& control = {});
/// The same for a pattern over an alphabet, or over all characters.
[[nodiscard]] std::shared_ptr<const Dfa> minimalDfaOf(const std::string& pattern,
                                                      std::optional<std::string> alphabet = {});

/// Sin'ya et al.'s `([0-4]{n}[5-9]{n})*`, whose SFA has 4n² + 2n states.
[[nodiscard]] std::shared_ptr<const Dfa> repeatsDfa(int n);
/// Their DFA of n states whose SFA has all n^n mappings.
[[nodiscard]] std::shared_ptr<const Dfa> allMappingsDfa(int n);
/// A PROSITE pattern P as `.*P.*` over the 20 amino acids; an anchored end gets no `.*`. Throws Halted.
[[nodiscard]] std::shared_ptr<const Dfa> prositeDfa(std::string pattern, const Control& control = {});

/// The transition table of the SFA, built the plain way: dense mappings in a std::unordered_map, on one
/// thread. It is the tests' oracle and the benchmark's baseline. The DFA has at most 65,536 states.
[[nodiscard]] std::vector<MappingId> plainSfaTable(const Dfa& dfa);

} // namespace automata::testing
