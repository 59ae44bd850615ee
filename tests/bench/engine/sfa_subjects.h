#pragma once

#include "core/document/read_source.h"
#include "tests/bench/engine/bench.h"
#include "tests/support/sfa_cases.h"

namespace automata::bench {

/// Wide enough for t8; what a case really takes is measured.
inline constexpr Budget kSfaBenchBudget{.maxStates = 1U << 30, .maxBytes = 4096 * kMiB};

/// The corpus's PROSITE patterns; none if there is no corpus.
inline std::vector<Rule> prositeRules()
{
    const auto corpus = corpusFolder();
    return corpus ? readSource(*corpus / "proteins/prosite-1309.dat").rules : std::vector<Rule>();
}

/// The DFA of "r50", "t7" or a PROSITE accession; null for an accession if there is no corpus.
inline std::shared_ptr<const Dfa> subjectDfa(const std::string& name)
{
    if (name.starts_with('r'))
        return testing::repeatsDfa(std::stoi(name.substr(1)));
    if (name.starts_with('t'))
        return testing::allMappingsDfa(std::stoi(name.substr(1)));
    for (const Rule& rule : prositeRules())
        if (rule.name.find(name) != std::string::npos)
            return testing::prositeDfa(rule.text);
    return nullptr;
}

} // namespace automata::bench
